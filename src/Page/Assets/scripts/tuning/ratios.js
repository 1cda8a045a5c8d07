import { least, range } from "../numbers.js";

/** @typedef {{ text: string, cents: number }} Ratio */

const EXACT_CENTS = 0.0005;
const LARGEST_EXACT_DENOMINATOR = 256;
const LARGEST_NEAR_DENOMINATOR = 32;

/** What a doubling of numerator times denominator costs, in cents of error. At this price 400 cents is near 5/4. */
const CENTS_PER_BIT = 4;

/** @param {number} number */
function isFiveLimit(number) {
  for (const prime of [2, 3, 5]) while (number % prime === 0) number /= prime;
  return number === 1;
}

/**
 * The ratio that a pitch is, or else the simplest that is near it.
 * @param {number} cents
 * @param {boolean} fiveLimit Only products of 2, 3 and 5.
 * @returns {Ratio}
 */
export function nearestRatio(cents, fiveLimit = false) {
  const candidates = range(LARGEST_EXACT_DENOMINATOR).map((index) => {
    const [over, under] = [Math.max(Math.round((index + 1) * 2 ** (cents / 1200)), 1), index + 1];
    return { over, under, error: Math.abs(1200 * Math.log2(over / under) - cents) };
  });
  const near = candidates.slice(0, LARGEST_NEAR_DENOMINATOR);
  const { over, under } =
    candidates.find(({ error }) => error < EXACT_CENTS) ??
    least(near, ({ over, under, error }) =>
      fiveLimit && !isFiveLimit(over * under) ? Infinity : error + CENTS_PER_BIT * Math.log2(over * under),
    ) ??
    near[0];
  return { text: `${over}/${under}`, cents: 1200 * Math.log2(over / under) };
}

/**
 * The cents of a typed pitch: 386.3, 5/4, or 6\19 for steps of an octave. NaN for anything else.
 * @param {string} text
 */
export function centsOf(text) {
  const [, first, sign, second] =
    /^([+-]?[\d.]+)\s*(?:([/\\])\s*([\d.]+))?$/.exec(text.trim().replaceAll(",", ".")) ?? [];
  const quotient = Number(first) / Number(second);
  return sign === "/" ? 1200 * Math.log2(quotient) : sign ? 1200 * quotient : Number(first);
}
