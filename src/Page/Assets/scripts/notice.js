import { byId } from "./dom.js";
import { causeOf, heard, online } from "./link.js";
import { stats } from "./live.js";

const SHOWN_MS = 7000;

const notice = byId("notice");
let timer = 0;

/** Says something for a few seconds, without taking the focus or a click. @param {string} text */
export function say(text, isFailure = false) {
  notice.textContent = text;
  notice.classList.toggle("failed", isFailure);
  clearTimeout(timer);
  timer = window.setTimeout(() => notice.replaceChildren(), SHOWN_MS);
}

/** @param {unknown} error */
export const complain = (error) => say(causeOf(error), true);

online.watch((isOnline) => {
  byId("offline").hidden = isOnline;
  document.body.classList.toggle("offline", !isOnline);
});
stats.watch((now) => (byId("no-output").hidden = !now.output_lost));
heard.watch(({ address, args: [about, cause] }) => {
  // The editor shows its errors in place.
  if (address === "/error" && about !== "/eval") say(`${about}: ${cause}`, true);
  else if (address === "/warning") say(`${about}: ${cause}`);
});
