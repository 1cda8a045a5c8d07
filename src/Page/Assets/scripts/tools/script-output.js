// The editor's log: the values of what is run, and whatever scripts print, warn of or fail at.
import { html, render, repeat } from "../../vendor/lit-html.js";
import { replies, SCRIPT_ADDRESSES } from "../connection.js";
import { byId } from "../dom.js";
import { drawOnChange } from "../drawing.js";
import { printed, whenOutcomeShown } from "../live.js";
import { view } from "../navigation.js";
import { Signal } from "../signal.js";
import { drawPlot, isPlot } from "./result.js";

/** @typedef {"value" | "printed" | "warning" | "failed"} EntryKind */
/** @typedef {{ number: number, kind: EntryKind, content: unknown }} Entry */

const MOST_ENTRIES = 100;

/** The server may drop some of more parts than these, so only the beginning of such a value is shown. */
const MOST_VALUE_PARTS = 128;

/** Each error or warning of a script is set here, for the editor to underline. */
export const scriptProblem = new Signal({ message: "", isWarning: false });

const entries = new Signal(/** @type {Entry[]} */ ([]));

/** A large value comes in parts, and these are the ones that have come. @type {string[]} */
let valueParts = [];

/** @param {EntryKind} kind @param {string} text */
export function addToLog(kind, text) {
  const number = (entries.value.at(-1)?.number ?? 0) + 1;
  const content = isPlot(text) ? drawPlot(text) : text;
  entries.set([...entries.value, { number, kind, content }].slice(-MOST_ENTRIES));
}

/** @param {string} message @param {boolean} isWarning */
function addProblem(message, isWarning) {
  addToLog(isWarning ? "warning" : "failed", message.replace(/^eval:(\d+):\d+:/, "Line $1:"));
  scriptProblem.set({ message, isWarning });
}

/** @param {string} line */
function addPrinted(line) {
  if (/^\S+:\d+:\d+: warning: /.test(line)) addProblem(line, true);
  else addToLog("printed", line);
}

/** @param {string} json */
function addValue(json) {
  const value = JSON.parse(json);
  if (value === null) addToLog("value", "done");
  else addToLog("value", isPlot(value) ? value : json);
}

/** @param {number} number From 1. @param {number} count @param {string[]} pieces */
function addValuePart(number, count, pieces) {
  if (number === 1) valueParts = [];
  valueParts.push(pieces.join(""));
  const isTooLarge = count > MOST_VALUE_PARTS;
  if (isTooLarge && number === 1) addToLog("value", `${valueParts[0]}…`);
  if (!isTooLarge && valueParts.length === count) addValue(valueParts.join(""));
}

/** @param {{ address: string, args: any[] }} reply */
function addReply({ address, args }) {
  const isWarning = address === "/warning";
  if (address === "/reply/eval") addValue(args[0]);
  else if (address === "/reply/eval/part") addValuePart(args[0], args[1], args.slice(2));
  else if (SCRIPT_ADDRESSES.includes(args[0])) addProblem(args[1], isWarning);
  // What a typed line sends is refused under its own address.
  else if (view.value === "editor") addToLog(isWarning ? "warning" : "failed", `${args[0]}: ${args[1]}`);
}

function draw() {
  if (view.value !== "editor") return;
  const row = (/** @type {Entry} */ { kind, content }) => html`<p class=${kind}>${content}</p>`;
  render(
    repeat(entries.value, ({ number }) => number, row),
    byId("values"),
  );
  scrollToEnd();
}

function scrollToEnd() {
  byId("values").scrollTop = byId("values").scrollHeight;
}

replies.watch(async (reply) => {
  if (!["/reply/eval", "/reply/eval/part", "/error", "/warning"].includes(reply.address)) return;
  // What the code printed comes with the next frame, and belongs before its value.
  await whenOutcomeShown();
  addReply(reply);
});
printed.watch((lines) => lines.forEach(addPrinted));
// A plot has no height until it has loaded.
byId("values").addEventListener("load", scrollToEnd, { capture: true });
drawOnChange([view, entries], draw);
