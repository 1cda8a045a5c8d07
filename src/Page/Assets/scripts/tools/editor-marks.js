// Underlines the code that an error or a warning is about. A pattern may fail long after it was run, so each run is
// kept with the edits that have been made since.
import { forEachDiagnostic, setDiagnostics } from "../../vendor/codemirror.js";

/** @import { Diagnostic } from "@codemirror/lint" */
/** @import { EditorView, ViewUpdate } from "@codemirror/view" */

/** @typedef {{ from: number, to: number }} Span */
/** @typedef {Span & { doc: ViewUpdate["state"]["doc"], edits: ViewUpdate["changes"]["desc"] }} Run */

const MOST_RUNS = 50;

/** The latest run is last. @type {Run[]} */
let runs = [];

/** Takes away the marks, and keeps a span that is about to be run. @param {EditorView} editor @param {Span} span */
export function noteRun(editor, { from, to }) {
  const { state } = editor;
  runs = [...runs, { from, to, doc: state.doc, edits: state.changes().desc }].slice(-MOST_RUNS);
  editor.dispatch(setDiagnostics(state, []));
}

/** @param {ViewUpdate} update */
export function noteEdits({ changes }) {
  for (const run of runs) run.edits = run.edits.composeDesc(changes.desc);
}

/** @param {EditorView} editor @param {{ message: string, isWarning: boolean }} problem */
export function markProblem(editor, { message, isWarning }) {
  const [place = "", row, column] = /^eval(?::(\d+):(\d+))?: /.exec(message) ?? [];
  // Any other place is in the patch's file.
  if (place === "") return;
  const cause = message.slice(place.length);
  const run = row ? runs.findLast((each) => hasRow(each, Number(row))) : runs.at(-1);
  if (!run) return;
  const { from, to } = row ? spanToBlame(run, Number(row), Number(column), cause) : run;

  /** @type {Diagnostic[]} */
  const marks = [];
  forEachDiagnostic(editor.state, (mark, markFrom, markTo) => marks.push({ ...mark, from: markFrom, to: markTo }));
  marks.push({
    from: run.edits.mapPos(from),
    to: run.edits.mapPos(to),
    message: cause,
    severity: isWarning ? "warning" : "error",
  });
  editor.dispatch(setDiagnostics(editor.state, marks));
}

/** @param {Run} run @param {number} row */
const hasRow = ({ doc, from, to }, row) => doc.lineAt(from).number <= row && row <= doc.lineAt(to).number;

/**
 * Gives the rest of the line from a place. If a pattern begins there, the key that the cause names is blamed instead.
 * @param {Run} run
 * @param {number} row
 * @param {number} column
 * @param {string} cause
 * @returns {Span}
 */
function spanToBlame({ doc, to: end }, row, column, cause) {
  const line = doc.line(row);
  const start = Math.max(Math.min(line.from + column - 1, line.to - 1), line.from);
  const code = doc.sliceString(start, Math.max(start, end));
  const from = start + (/^P[a-z]+\(/.test(code) ? offsetOfKeyNamedIn(cause, code) : 0);
  return { from, to: doc.lineAt(from).to };
}

/**
 * Finds the first word of a cause that is a key in some code, or else gives 0.
 * @param {string} cause
 * @param {string} code
 */
function offsetOfKeyNamedIn(cause, code) {
  const words = cause.replace(/^(warning|\/\S+): /, "").match(/\w+/g) ?? [];
  const offsets = words.map((word) => code.search(new RegExp(`\\b${word}\\s*:`)));
  return offsets.find((offset) => offset >= 0) ?? 0;
}
