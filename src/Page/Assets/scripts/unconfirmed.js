// A control shows what the server holds, except for a moment after it is worked. Frames that were already on their way
// would otherwise pull a fader back, and turn a second quick press of a switch into a repeat of the first.
import { send } from "./link.js";
import { Signal } from "./signal.js";

export const UNCONFIRMED_MS = 800;

/** @typedef {{ part: string, address: string, name: string, value: number | string, timer: number }} SentValue */

/** The values that were sent a moment ago. */
export const unconfirmed = new Signal(/** @type {SentValue[]} */ ([]));

/**
 * Sends one named value of a part's mix or zone.
 * @param {string} part
 * @param {"mix" | "keys"} address
 * @param {string} name
 * @param {number | string} value
 */
export function sendValue(part, address, name, value) {
  const isReplaced = (/** @type {SentValue} */ sent) =>
    sent.part === part && sent.address === address && sent.name === name;
  clearTimeout(unconfirmed.value.find(isReplaced)?.timer);
  const timer = window.setTimeout(() => forget(isReplaced), UNCONFIRMED_MS);
  send(`/part/${part}/${address}`, name, value);
  unconfirmed.set([...unconfirmed.value.filter((sent) => !isReplaced(sent)), { part, address, name, value, timer }]);
}

/**
 * Lays what was just sent to an address over the server's values.
 * @template {object} Values
 * @param {string} part
 * @param {"mix" | "keys"} address
 * @param {Values} values
 * @returns {Values}
 */
export function withUnconfirmed(part, address, values) {
  const recent = unconfirmed.value.filter((sent) => sent.part === part && sent.address === address);
  return { ...values, ...Object.fromEntries(recent.map(({ name, value }) => [name, value])) };
}

/** @param {(sent: SentValue) => boolean} isStale */
function forget(isStale) {
  unconfirmed.set(unconfirmed.value.filter((sent) => !isStale(sent)));
}
