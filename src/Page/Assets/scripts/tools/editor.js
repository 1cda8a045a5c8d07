import {
  acceptCompletion,
  autocompletion,
  bracketMatching,
  closeBrackets,
  defaultKeymap,
  EditorView,
  history,
  historyKeymap,
  javascriptLanguage,
  keymap,
  lineNumbers,
  moveCompletionSelection,
} from "../../vendor/codemirror.js";
import { online, send } from "../connection.js";
import { byId } from "../dom.js";
import { complete } from "./completion.js";
import { markProblem, noteEdits, noteRun } from "./editor-marks.js";
import { followOtherTabs, startingText, storeText } from "./editor-storage.js";
import { theme } from "./editor-theme.js";
import { addToLog, scriptProblem } from "./script-output.js";

// A shadow root takes its styles as objects, so the content security policy need not allow inline ones.
const root = byId("editor").attachShadow({ mode: "open" });
const editor = new EditorView({
  root,
  parent: root,
  doc: startingText,
  extensions: [
    keymap.of([
      { key: "Mod-Enter", run: () => run(true) },
      { key: "Ctrl-Enter", run: () => run(true) },
      { key: "Shift-Enter", run: () => run(false) },
      { key: "Tab", run: acceptOrTakeFirst },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    javascriptLanguage,
    lineNumbers(),
    history(),
    bracketMatching(),
    closeBrackets(),
    theme,
    EditorView.lineWrapping,
    // With nothing selected, Enter begins a new line.
    autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
    EditorView.contentAttributes.of({ "aria-label": "JavaScript", tabindex: "0" }),
    EditorView.updateListener.of((update) => {
      if (!update.docChanged) return;
      noteEdits(update);
      storeText(update.state.doc.toString());
    }),
  ],
});

function acceptOrTakeFirst() {
  if (acceptCompletion(editor)) return true;
  return moveCompletionSelection(true)(editor) && acceptCompletion(editor);
}

/** Gives the selection, or else the line or the lines between two blank ones. @param {boolean} isBlock */
function chosenSpan(isBlock) {
  const { doc, selection } = editor.state;
  if (!selection.main.empty) return selection.main;
  let first = doc.lineAt(selection.main.head).number;
  let last = first;
  while (isBlock && first > 1 && doc.line(first - 1).text.trim()) first--;
  while (isBlock && last < doc.lines && doc.line(last).text.trim() && doc.line(last + 1).text.trim()) last++;
  return { from: doc.line(first).from, to: doc.line(last).to };
}

/** @param {boolean} isBlock */
function run(isBlock) {
  const { from, to } = chosenSpan(isBlock);
  const { doc } = editor.state;
  const code = doc.sliceString(from, to);
  if (code.replace(/^\s*\/\/.*$/gm, "").trim() === "") {
    addToLog("printed", "There is no code at the cursor.");
  } else if (!online.value) {
    addToLog("failed", "Not run: the server is not answering.");
  } else {
    noteRun(editor, { from, to });
    // Blanks stand in for all that comes before, so that an error's line and column are the editor's own.
    const line = doc.lineAt(from);
    send("/eval", "\n".repeat(line.number - 1) + " ".repeat(from - line.from) + code, "json");
  }
  return true;
}

byId("run-line").addEventListener("click", () => run(false));
byId("run-block").addEventListener("click", () => run(true));
scriptProblem.watch((problem) => markProblem(editor, problem));
followOtherTabs(editor);
