import { settings } from "../live.js";

/**
 * The numbers that a vowel or an envelope was defined with, if it was.
 * @param {string} address The one that defines it.
 * @param {unknown} name
 */
export function defined(address, name) {
  const isWanted = (/** @type {unknown} */ other) => String(other).toLowerCase() === String(name).toLowerCase();
  return settings.value.controls
    .find((control) => control[0] === address && isWanted(control[1]))
    ?.slice(2)
    .map(Number);
}
