import { least, range } from "../numbers.js";
import { OCTAVE_CENTS } from "./pitches.js";

/** @typedef {{ text: string, cents: number }} Ratio */

const EXACT_CENTS = 0.0005;
const EXACT_DENOMINATORS = range(256).map((index) => index + 1);
const NEAR_DENOMINATORS = EXACT_DENOMINATORS.slice(0, 32);

/** What a doubling of numerator times denominator costs, in cents of error. At this price 400 cents is near 5/4. */
const CENTS_PER_BIT = 4;

/** @param {number} number */
function isFiveLimit(number) {
  let rest = number;
  for (const prime of [2, 3, 5]) {
    while (rest % prime === 0) rest /= prime;
  }
  return rest === 1;
}

/**
 * The ratio that a pitch is, or else the simplest that is near it.
 * @param {number} cents
 * @param {boolean} fiveLimit Only products of 2, 3 and 5.
 * @returns {Ratio}
 */
export function nearestRatio(cents, fiveLimit = false) {
  const ratio = 2 ** (cents / OCTAVE_CENTS);
  const numeratorOver = (/** @type {number} */ under) => Math.max(Math.round(under * ratio), 1);
  const centsOver = (/** @type {number} */ under) => OCTAVE_CENTS * Math.log2(numeratorOver(under) / under);
  const errorOver = (/** @type {number} */ under) => Math.abs(centsOver(under) - cents);

  /** @param {number} under */
  function costOver(under) {
    const product = numeratorOver(under) * under;
    return fiveLimit && !isFiveLimit(product) ? Infinity : errorOver(under) + CENTS_PER_BIT * Math.log2(product);
  }

  const exact = EXACT_DENOMINATORS.find((under) => errorOver(under) < EXACT_CENTS);
  const denominator = exact ?? least(NEAR_DENOMINATORS, costOver) ?? 1;
  return { text: `${numeratorOver(denominator)}/${denominator}`, cents: centsOver(denominator) };
}
