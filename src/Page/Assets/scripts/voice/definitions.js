// The vowels and envelopes that have been defined by name.
import { send } from "../connection.js";
import { settings } from "../live.js";
import { showUntilConfirmed, unconfirmedOr } from "../unconfirmed.js";

/** Letter case does not matter in a name. @param {unknown} address @param {unknown} name */
const keyOf = (address, name) => `${address} ${name}`.toLowerCase();

/**
 * Gives the numbers that a name was defined with, if it was.
 * @param {string} address The one that defines it.
 * @param {unknown} name
 */
export function definitionOf(address, name) {
  const key = keyOf(address, name);
  const control = settings.value.controls.find((each) => keyOf(each[0], each[1]) === key);
  return unconfirmedOr(key, control?.slice(2).map(Number));
}

/** @param {string} address @param {string} name @param {number[]} values */
export function define(address, name, values) {
  send(address, name, ...values);
  showUntilConfirmed(keyOf(address, name), values);
}
