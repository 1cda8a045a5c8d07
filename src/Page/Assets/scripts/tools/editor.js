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
  setDiagnostics,
} from "../../vendor/codemirror.js";
import { byId, html } from "../dom.js";
import { heard, online, send } from "../link.js";
import { recall, remember } from "../memory.js";
import { say } from "../notice.js";
import { complete } from "./completion.js";
import { look } from "./editor-look.js";

const MOST_VALUES = 100;
const FIRST_TEXT = `// Ctrl+Enter runs the block at the cursor, and Shift+Enter the line.

send("/tuning/edo", 19)

Pdef("tune", Pbind({
  degree: Pseq([0, 2, 4, 7, 6, 4], Infinity),
  dur: 0.25,
  vowel: Prand(["altoA", "altoO", "altoU"], Infinity),
})).play()

hush()
`;

// A shadow root takes its styles as objects, so the content security policy need not allow inline ones.
const root = byId("editor").attachShadow({ mode: "open" });
const editor = new EditorView({
  root,
  parent: root,
  doc: recall("patch") ?? FIRST_TEXT,
  extensions: [
    keymap.of([
      { key: "Mod-Enter", run: () => run(true) },
      { key: "Ctrl-Enter", run: () => run(true) },
      { key: "Shift-Enter", run: () => run(false) },
      { key: "Tab", run: acceptCompletion },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    javascriptLanguage,
    lineNumbers(),
    history(),
    bracketMatching(),
    closeBrackets(),
    look,
    EditorView.lineWrapping,
    autocompletion({ override: [complete], icons: false }),
    EditorView.contentAttributes.of({ "aria-label": "JavaScript", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged && !remember("patch", state.doc.toString()))
        say("This browser is not keeping what you type.", true);
    }),
  ],
});

let lastRun = { from: 0, to: 0 };

/** The selection; or the line; or the lines between two blank ones. @param {boolean} isBlock */
function chosenRange(isBlock) {
  const {
    doc,
    selection: { main },
  } = editor.state;
  if (!main.empty) return main;
  let [first, last] = [doc.lineAt(main.head).number, doc.lineAt(main.head).number];
  while (isBlock && first > 1 && doc.line(first - 1).text.trim()) first--;
  while (isBlock && last < doc.lines && doc.line(last).text.trim() && doc.line(last + 1).text.trim()) last++;
  return { from: doc.line(first).from, to: doc.line(last).to };
}

/** @param {boolean} isBlock */
function run(isBlock) {
  const [{ from, to }, { doc }] = [chosenRange(isBlock), editor.state];
  editor.dispatch(setDiagnostics(editor.state, []));
  // Blanks stand in for all that comes before, so that an error's line and column are the editor's own.
  const start = doc.lineAt(from);
  const code = "\n".repeat(start.number - 1) + " ".repeat(from - start.from) + doc.sliceString(from, to);
  lastRun = { from, to };
  if (online.value) send("/eval", code, "json");
  else log("Not run: the server is not answering.", "failed");
  return true;
}

/** Marks the place that the message names, or else all that was run. @param {string} message */
function fail(message) {
  let { from, to } = lastRun;
  const { doc } = editor.state;
  const [, row, column] = /^eval:(\d+):(\d+):/.exec(message)?.map(Number) ?? [];
  if (row <= doc.lines) {
    const line = doc.line(row);
    [from, to] = [Math.max(Math.min(line.from + column - 1, line.to - 1), line.from), line.to];
  }
  [from, to] = [from, to].map((at) => Math.min(at, doc.length));
  editor.dispatch(setDiagnostics(editor.state, [{ from, to, message, severity: "error" }]));
  log(message, "failed");
}

/** @param {string} text */
function log(text, style = "") {
  const values = byId("values");
  values.append(html("p", { class: style }, text));
  if (values.childElementCount > MOST_VALUES) values.firstElementChild?.remove();
  values.scrollTop = values.scrollHeight;
}

byId("run-line").addEventListener("click", () => run(false));
byId("run-block").addEventListener("click", () => run(true));
heard.watch(({ address, args }) => {
  if (address === "/reply/eval") log(args[0] === "null" ? "done" : args[0]);
  else if (address === "/reply/eval/part" && args[0] === 1) log(`${args[2]}…`);
  else if (address === "/error" && args[0] === "/eval") fail(args[1]);
  else if (address === "/error" && args[0] === "/patch") log(args[1], "failed");
});
