// A control shows what the server holds, except until the server has dealt with what the control last sent. Frames that
// were already on their way would otherwise pull a fader back, and make a second quick edit undo the first.
import { whenOutcomeShown } from "./live.js";
import { Signal } from "./signal.js";

/** The values whose outcome is not yet known, by a key that names the control. */
export const unconfirmed = new Signal(/** @type {Map<string, { value: any }>} */ (new Map()));

/**
 * Has a value that was just sent stand in for the server's, until the server has taken or refused it. While the page is
 * offline that is no time at all.
 * @param {string} key
 * @param {unknown} value
 */
export async function showUntilConfirmed(key, value) {
  const sent = { value };
  unconfirmed.set(new Map(unconfirmed.value).set(key, sent));
  await whenOutcomeShown();
  if (unconfirmed.value.get(key) !== sent) return;
  const rest = new Map(unconfirmed.value);
  rest.delete(key);
  unconfirmed.set(rest);
}

/**
 * Gives what a control should show, and what its next edit should start from.
 * @template T
 * @param {string} key
 * @param {T} serverValue
 * @returns {T}
 */
export function unconfirmedOr(key, serverValue) {
  const sent = unconfirmed.value.get(key);
  return sent ? sent.value : serverValue;
}
