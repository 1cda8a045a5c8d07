// The note parameters that the chosen part has been given with `/set`.
import { chosenPart, noteParameters, sendToChosenPart, settings } from "../live.js";
import { showUntilConfirmed, unconfirmed, unconfirmedOr } from "../unconfirmed.js";

/** Whatever shows the defaults must be drawn again when one of these changes. */
export const SOUND_SIGNALS = [chosenPart, noteParameters, settings, unconfirmed];

/** @param {string} name */
const keyOf = (name) => `/part/${chosenPart.value}/set ${name}`;

/** @param {string} name @returns {number | string} */
export function defaultOf(name) {
  return unconfirmedOr(keyOf(name), settings.value.defaults[name] ?? noteParameters.value[name]?.default ?? 0);
}

/** @param {Record<string, number | string>} values */
export function setDefaults(values) {
  sendToChosenPart("/set", ...Object.entries(values).flat());
  for (const [name, value] of Object.entries(values)) showUntilConfirmed(keyOf(name), value);
}

/** Lists the names that a parameter takes, with its present value even if that is a number. @param {string} name */
export function choicesOf(name) {
  const builtIn = noteParameters.value[name]?.choices ?? [];
  return [...new Set([...builtIn, ...(settings.value.choices[name] ?? []), `${defaultOf(name)}`])];
}
