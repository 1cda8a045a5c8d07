// The browser keeps the editor's text. All its tabs edit the same one, so that none can overwrite another's.
import { readStored, store, watchOtherTabs } from "../browser-storage.js";
import { say } from "../notice.js";

/** @import { EditorView } from "@codemirror/view" */

const NAME = "patch";

const FIRST_TEXT = `Pdef("tune", Pbind({ degree: Pseq([0, 2, 4, 7, 6, 4], inf), dur: 0.25 })).play()
// Shift+Enter runs the line at the cursor, and Ctrl+Enter all between two blank lines.

send("/tuning/edo", 19)

Pdef("tune", Pbind({
  degree: Pseq([0, 2, 4, 7, 6, 4], inf),
  dur: Pseq([0.5, 0.25, 0.25], inf),
  vowel: Prand(["altoA", "altoO", "altoU"], inf),
})).play()

hush()
`;

/** This is the text as it was last read or written. Writing back another tab's could undo its next letter. */
let storedText = readStored(NAME) ?? FIRST_TEXT;

export const startingText = storedText;

/** @param {string} text */
export function storeText(text) {
  if (text === storedText) return;
  storedText = text;
  if (!store(NAME, text)) say("This browser is not keeping what you type.", true);
}

/** @param {EditorView} editor */
export function followOtherTabs(editor) {
  watchOtherTabs(NAME, (text) => {
    storedText = text;
    editor.dispatch({ changes: differenceBetween(editor.state.doc.toString(), text) });
  });
}

/** Replacing only what differs leaves the cursor and the marks alone. @param {string} before @param {string} after */
function differenceBetween(before, after) {
  const shortest = Math.min(before.length, after.length);
  let sameAtStart = 0;
  while (sameAtStart < shortest && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
  let sameAtEnd = 0;
  while (sameAtStart + sameAtEnd < shortest && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  const insert = after.slice(sameAtStart, after.length - sameAtEnd);
  return { from: sameAtStart, to: before.length - sameAtEnd, insert };
}
