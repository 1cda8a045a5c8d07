// The named values of a part's mix and zone.
import { send } from "../connection.js";
import { showUntilConfirmed, unconfirmedOr } from "../unconfirmed.js";

/**
 * @param {string} part
 * @param {"mix" | "keys"} address
 * @param {string} name
 * @param {number | string} value
 */
export function sendValue(part, address, name, value) {
  send(`/part/${part}/${address}`, name, value);
  showUntilConfirmed(`/part/${part}/${address} ${name}`, value);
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
  const shown = Object.entries(values).map(([name, value]) => [
    name,
    unconfirmedOr(`/part/${part}/${address} ${name}`, value),
  ]);
  return Object.fromEntries(shown);
}
