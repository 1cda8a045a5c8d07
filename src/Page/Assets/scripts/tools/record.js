// The Record button in the header, and the notices of how each take ends.
import { html } from "../../vendor/lit-html.js";
import { readStored, store } from "../browser-storage.js";
import { replies, send } from "../connection.js";
import { renderOnChange } from "../drawing.js";
import { hostActivity, takes, whenOutcomeShown } from "../live.js";
import { say } from "../notice.js";
import { minutesAndSeconds } from "../numbers.js";
import { Signal } from "../signal.js";

/** Whether the button records each part as well as the mix. */
export const recordsStems = new Signal(readStored("stems") === "true");

/** The troubles that have been seen. It is undefined until the takes have first come. @type {string[] | undefined} */
let knownTroubles;

/** Gives the name that the server would, since the stems can be named only after a file. */
function nameByTime() {
  const now = new Date();
  /** @param {number[]} numbers */
  const digits = (...numbers) => numbers.map((number) => `${number}`.padStart(2, "0")).join("");
  const date = digits(now.getFullYear(), now.getMonth() + 1, now.getDate());
  return `livescales-${date}-${digits(now.getHours(), now.getMinutes(), now.getSeconds())}`;
}

function startOrStop() {
  const name = nameByTime();
  if (hostActivity.value?.recording) send("/record/stop");
  else if (recordsStems.value) send("/record/start", `${name}.wav`, name);
  else send("/record/start");
}

function recordButton() {
  const recording = hostActivity.value?.recording;
  const text = recording ? `Stop ${minutesAndSeconds(recording.seconds)}` : "Record";
  const summary = recordsStems.value ? "Record the mix and a stem for each part" : "Record the mix";
  return html`
    <button id="record" aria-pressed=${Boolean(recording)} title=${summary} @click=${startOrStop}>${text}</button>
  `;
}

/** @param {string} path */
async function reportEnd(path) {
  await whenOutcomeShown();
  const trouble = takes.value.find(({ files }) => files[0] === path)?.trouble;
  if (trouble) say(trouble, true);
  else say(`Saved ${path}. Status lists the takes.`);
}

recordsStems.watch((isOn) => store("stems", `${isOn}`));
replies.watch(({ address, args }) => {
  if (address === "/reply/record/stop") reportEnd(args[0]);
});
takes.watch((all) => {
  const troubles = all.map(({ trouble }) => trouble).filter((trouble) => trouble !== "");
  const latest = troubles.find((trouble) => knownTroubles?.includes(trouble) === false);
  if (latest) say(latest, true);
  knownTroubles = troubles;
});
renderOnChange("record-control", [hostActivity, recordsStems], recordButton);
