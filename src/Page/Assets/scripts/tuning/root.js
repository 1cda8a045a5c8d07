// The root's key and frequency. They outlast the tuning or the file that set them, so they are shown and can be reset.
import { html, nothing } from "../../vendor/lit-html.js";
import { sendToPart } from "../connection.js";
import { catalogue } from "../live.js";
import { round } from "../numbers.js";
import { textField } from "../text-field.js";
import { showUntilConfirmed, unconfirmedOr } from "../unconfirmed.js";

/** @import { Tuning } from "../live.js" */

/** @typedef {{ key: number | string, hz: number | string }} Root Each is a number, or what was typed for it. */

const HZ_PLACES = 3;

/** @param {Tuning} now */
const controlOf = (now) => `root of ${now.part}`;

/** @param {Tuning} now @returns {Root} */
const rootOf = (now) => unconfirmedOr(controlOf(now), { key: now.root_key, hz: now.root_hz });

/** @param {Tuning} now @param {Partial<Root>} change */
function setRoot(now, change) {
  const root = { ...rootOf(now), ...change };
  sendToPart(now.part, "/tuning/root", root.key, root.hz);
  showUntilConfirmed(controlOf(now), root);
}

/** @param {Tuning} now */
function isRootMoved(now) {
  const { key, hz } = catalogue.value.starting_root;
  return now.root_key !== key || round(now.root_hz, HZ_PLACES) !== round(hz, HZ_PLACES);
}

/** @param {Tuning} now @param {string} text */
function resetButton(now, text) {
  const start = catalogue.value.starting_root;
  return html`
    <button title="Put the root back on key ${start.key}, at ${round(start.hz, 2)} Hz" ?disabled=${!isRootMoved(now)}
      @click=${() => setRoot(now, start)}>${text}</button>
  `;
}

/** @param {Tuning} now */
export const resetButtonIfMoved = (now) => (isRootMoved(now) ? resetButton(now, "Reset root") : nothing);

/** @param {Tuning} now */
export function rootFields(now) {
  const { key, hz } = rootOf(now);
  const shownHz = typeof hz === "number" ? round(hz, HZ_PLACES) : hz;
  return html`
    <div class="row">
      <label>Root key <input type="text" ${textField(`${key}`, (text) => setRoot(now, { key: text }))}></label>
      <label>Root in Hz <input type="text" ${textField(`${shownHz}`, (text) => setRoot(now, { hz: text }))}></label>
      ${resetButton(now, "Reset")}
    </div>
  `;
}
