// The undo and redo buttons and their keys. The server holds the steps, and says what each would take back.
import { html, render, svg } from "../vendor/lit-html.js";
import { online, replies, send } from "./connection.js";
import { byId, isTyping } from "./dom.js";
import { chosenPart, recalls, settings, tuning } from "./live.js";
import { say } from "./notice.js";

/** @typedef {"undo" | "redo"} Direction */

const ARROW = svg`<path d="M6 2.5 2.5 6 6 9.5M2.5 6H10a3.75 3.75 0 0 1 0 7.5H7" />`;
const WORDS = {
  undo: { verb: "Undo", keys: "Control+Z Meta+Z" },
  redo: { verb: "Redo", keys: "Control+Shift+Z Meta+Shift+Z Control+Y" },
};

/** What each button would do in the chosen part, or nothing. */
let steps = { undo: "", redo: "" };

/** Even main is named, since with no part the server takes the latest step of any. @param {string} address */
const sendNamingPart = (address) => send(`/part/${chosenPart.value}${address}`);

const askForSteps = () => sendNamingPart("/query/server/undo");

/** @param {Direction} direction */
function go(direction) {
  sendNamingPart(`/${direction}`);
  askForSteps();
}

/** @param {Direction} direction */
function stepButton(direction) {
  const { verb, keys } = WORDS[direction];
  const step = steps[direction];
  return html`
    <button id=${direction} class="quiet" aria-label=${verb} aria-keyshortcuts=${keys} ?disabled=${step === ""}
      title=${step === "" ? `Nothing to ${direction}` : `${verb} ${step}`} @click=${() => go(direction)}>
      <svg viewBox="0 0 16 16" aria-hidden="true">${ARROW}</svg>
    </button>
  `;
}

function draw() {
  render([stepButton("undo"), stepButton("redo")], byId("history"));
}

/** @param {KeyboardEvent} event @returns {Direction | undefined} */
function directionOf(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event)) return undefined;
  const key = event.key.toLowerCase();
  if (key === "z") return event.shiftKey ? "redo" : "undo";
  return key === "y" && event.ctrlKey ? "redo" : undefined;
}

addEventListener("keydown", (event) => {
  const direction = directionOf(event);
  if (!direction) return;
  event.preventDefault();
  go(direction);
});

replies.watch(({ address, args }) => {
  if (address === "/reply/undo") say(`Took back ${args[0]}.`);
  if (address === "/reply/redo") say(`Redid ${args[0]}.`);
  if (address !== "/reply/server/undo") return;
  steps = { undo: args[0], redo: args[1] };
  draw();
});

// Every step shows in one of these, whoever makes it.
for (const signal of [tuning, settings, recalls, chosenPart, online]) signal.watch(askForSteps);
draw();
