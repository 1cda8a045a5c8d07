import { least } from "../numbers.js";
import { OCTAVE_CENTS } from "./pitches.js";

/** @typedef {{ text: string, cents: number }} Ratio */

// These rules are those of `scale/describe`, whose JustRatio.cs gives the reason for each number.
const EXACT_CENTS = 1e-7;
const LARGEST_EXACT_DENOMINATOR = 1024;
const ROUNDED_CENTS = 0.005;
const MOST_ROUNDED_COMPLEXITY = 13;
const NEAR_CENTS = 16;
const LARGEST_NEAR_DENOMINATOR = 128;
const CENTS_PER_BIT = 8;

/** Few ratios have only the primes 2, 3 and 5, so the best of them may be this far away. */
const NEAR_FIVE_LIMIT_CENTS = 60;

/** Beyond twelve octaves a whole number is near enough, and finding its primes would be slow. */
const WIDEST_CENTS = 14400;

/** @param {number} number */
function largestPrime(number) {
  let rest = number;
  for (let factor = 2; factor * factor <= rest; factor++) {
    while (rest % factor === 0 && rest > factor) rest /= factor;
  }
  return rest;
}

/**
 * The nearest ratio with each denominator in turn, if it is within a tolerance.
 * @param {number} cents
 * @param {number} toleranceCents
 * @param {number} largestDenominator
 */
function candidates(cents, toleranceCents, largestDenominator) {
  const wanted = 2 ** (cents / OCTAVE_CENTS);
  const tolerance = 2 ** (toleranceCents / OCTAVE_CENTS);
  const found = [];
  for (let under = 1; under <= largestDenominator; under++) {
    const exact = under * wanted;
    const over = Math.round(exact);
    if (over > exact * tolerance || exact > over * tolerance) continue;
    const error = Math.abs(OCTAVE_CENTS * Math.log2(over / under) - cents);
    const prime = Math.max(largestPrime(over), largestPrime(under));
    found.push({ over, under, error, prime, complexity: Math.log2(over * under) + prime / CENTS_PER_BIT });
  }
  return found;
}

/**
 * The terms of the ratio that names a rising interval, or undefined if there is none.
 * @param {number} cents
 * @param {boolean} fiveLimit
 */
function bestTerms(cents, fiveLimit) {
  if (!(cents <= WIDEST_CENTS)) return undefined;
  const exact = candidates(cents, ROUNDED_CENTS, LARGEST_EXACT_DENOMINATOR).find(
    ({ error, complexity }) => error < EXACT_CENTS || complexity <= MOST_ROUNDED_COMPLEXITY,
  );
  if (exact) return exact;
  const near = candidates(cents, fiveLimit ? NEAR_FIVE_LIMIT_CENTS : NEAR_CENTS, LARGEST_NEAR_DENOMINATOR);
  return least(near, ({ error, prime, complexity }) =>
    fiveLimit && prime > 5 ? Infinity : complexity + error / CENTS_PER_BIT,
  );
}

/**
 * The ratio that a pitch is, or else the simplest that is near it.
 * @param {number} cents
 * @param {boolean} fiveLimit Only products of 2, 3 and 5.
 * @returns {Ratio}
 */
export function nearestRatio(cents, fiveLimit = false) {
  const size = Math.abs(cents);
  const { over, under } = bestTerms(size, fiveLimit) ?? { over: Math.round(2 ** (size / OCTAVE_CENTS)), under: 1 };
  const sizeOfRatio = OCTAVE_CENTS * Math.log2(over / under);
  if (cents < 0) return { text: `${under}/${over}`, cents: -sizeOfRatio };
  return { text: `${over}/${under}`, cents: sizeOfRatio };
}
