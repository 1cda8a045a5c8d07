// What the page has to say, above whichever view is shown.
import { html } from "../vendor/lit-html.js";
import { causeOf, online, replies, SCRIPT_ADDRESSES } from "./connection.js";
import { renderOnChange } from "./drawing.js";
import { isStalled, stats } from "./live.js";
import { view } from "./navigation.js";
import { Signal } from "./signal.js";

const SHOWN_MS = 7000;
const NO_NOTICE = { text: "", style: "empty" };

const notice = new Signal(NO_NOTICE);

/** It is false until a connection has failed, so that a page which is still loading reports nothing. */
const isOffline = new Signal(false);
const isOutputLost = new Signal(false);
let timer = 0;

/** Says something for a few seconds, without taking the focus or a click. @param {string} text */
export function say(text, isFailure = false) {
  show(text, isFailure ? "failed" : "");
}

/** @param {string} text */
export const warn = (text) => show(text, "warning");

/** @param {unknown} error */
export const sayError = (error) => say(causeOf(error), true);

/** @param {string} text @param {string} style */
function show(text, style) {
  notice.set({ text, style });
  clearTimeout(timer);
  timer = window.setTimeout(() => notice.set(NO_NOTICE), SHOWN_MS);
}

function notices() {
  const isAnswering = !isOffline.value && !isStalled.value;
  return html`
    <p id="offline" class="notice failed" role="alert" ?hidden=${isAnswering}>
      The server is not answering. ${isOffline.value ? "Reconnecting…" : "Waiting for it…"}
    </p>
    <p id="no-output" class="notice failed" role="alert" ?hidden=${!isAnswering || !isOutputLost.value}>
      The sound output has gone. Waiting for it to return…
    </p>
    <p id="notice" class="notice ${notice.value.style}" role="status">${notice.value.text}</p>
  `;
}

online.watch((isOnline) => isOffline.update(!isOnline));
stats.watch((now) => isOutputLost.update(Boolean(now.output_lost)));
replies.watch(({ address, args: [about, cause] }) => {
  // The editor shows these in place.
  if (view.value === "editor" && SCRIPT_ADDRESSES.includes(about)) return;
  if (address === "/error") say(`${about}: ${cause}`, true);
  else if (address === "/warning") warn(`${about}: ${cause}`);
});
renderOnChange("notices", [notice, isOffline, isStalled, isOutputLost], notices);
