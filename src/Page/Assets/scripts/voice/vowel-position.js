// Where the chosen part's vowel lies among the presets, which are five vowels in each of five registers.
import { catalogue, noteParameters } from "../live.js";
import { clamp, fold, range } from "../numbers.js";
import { definitionOf } from "./definitions.js";
import { defaultOf } from "./note-defaults.js";

/** @import { Point } from "../figure.js" */

/** There are this many vowels, and as many registers. */
export const SIDE = 5;

const FORMANTS = 5;

/** Tells whether the chosen voice model reads the vowel. */
export function singsVowels() {
  return noteParameters.value.vowel?.read_by.includes(`${defaultOf("voice")}`) ?? false;
}

/** Gives the vowel's place, in vowels across and registers down. A custom one has none. @returns {Point | undefined} */
export function vowelPosition() {
  const vowel = defaultOf("vowel");
  const number = typeof vowel === "number" ? vowel : catalogue.value.vowels.findIndex(({ name }) => name === vowel);
  if (number < 0) return undefined;
  return [
    fold(number + Number(defaultOf("vowelShift")), SIDE),
    clamp(Math.floor(number / SIDE) + Number(defaultOf("registerShift")), 0, SIDE - 1),
  ];
}

/** Gives the centres of the vowel's formants, blended between presets as the engine blends them. */
export function formantsHz() {
  const at = vowelPosition();
  const presets = catalogue.value.vowels;
  if (!singsVowels() || presets.length === 0) return [];
  if (!at) return definitionOf("/formant/set", defaultOf("vowel"))?.slice(0, FORMANTS) ?? [];
  const nearness = (/** @type {number} */ apart) => Math.max(1 - Math.abs(apart), 0);
  const weights = presets.map(
    (_, preset) => nearness(fold(preset - at[0] + 1, SIDE) - 1) * nearness(Math.floor(preset / SIDE) - at[1]),
  );
  return range(FORMANTS).map((formant) =>
    presets.reduce((sum, { hz }, preset) => sum + weights[preset] * hz[formant], 0),
  );
}
