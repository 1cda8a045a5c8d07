import { catalogue } from "../live.js";
import { fold, least } from "../numbers.js";

/** @import { Tuning } from "../live.js" */

/**
 * A step of the tuning, a degree of the scale, or both.
 * @typedef {{ cents: number, step?: number, degree?: number }} Pitch
 */

const SAME_CENTS = 1e-4;

/** A bent or adapted note still lights the pitch that it came from. */
const LIT_WITHIN_CENTS = 25;

/** How far a degree may be from a catalogue scale's for the scale to go by that name. */
const NAMED_WITHIN_CENTS = 35;

/** @param {Tuning} tuning */
export const periodOf = (tuning) => tuning.cents[tuning.cents.length - 1];

/** @param {Tuning} tuning @param {number} hz */
export const centsAboveRoot = (tuning, hz) => 1200 * Math.log2(hz / tuning.root_hz);

/** The shorter way round the period. @param {number} a @param {number} b @param {number} period */
export const gap = (a, b, period) => Math.abs(fold(a - b + period / 2, period) - period / 2);

/** The steps, and any degrees that lie between them, from low to high. @param {Tuning} tuning @returns {Pitch[]} */
export function pitchesOf(tuning) {
  /** @type {Pitch[]} */
  const pitches = [0, ...tuning.cents.slice(0, -1)].map((cents, step) => ({ cents, step }));
  tuning.scale_cents.forEach((cents, degree) => {
    const step = pitches[tuning.steps[degree]];
    if (Math.abs(step.cents - cents) < SAME_CENTS && step.degree === undefined) step.degree = degree;
    else pitches.push({ cents, degree });
  });
  return pitches.sort((a, b) => a.cents - b.cents);
}

/**
 * Those items that a note is sounding on.
 * @template T
 * @param {T[]} items
 * @param {number[]} notesHz
 * @param {(item: T, hz: number) => number} centsApart
 */
export function litBy(items, notesHz, centsApart) {
  return new Set(
    notesHz.map((hz) =>
      least(items, (item) => {
        const cents = centsApart(item, hz);
        return cents <= LIT_WITHIN_CENTS ? cents : Infinity;
      }),
    ),
  );
}

/** The catalogue scale that these pitches are a tuning of, if any. @param {number[]} cents @param {number} period */
export function namedScale(cents, period) {
  const alike = catalogue.value.scales.filter(({ degrees }) => degrees.length === cents.length);
  return least(Math.abs(period - 1200) > NAMED_WITHIN_CENTS ? [] : alike, ({ name, size, degrees }) => {
    const worst = Math.max(...degrees.map((step, degree) => Math.abs((step * 1200) / size - cents[degree])));
    // The familiar twelve-tone names win unless another fits much better, and major and minor win a tie.
    const strangeness = name === "major" || name === "minor" ? 0 : size === 12 ? 0.5 : NAMED_WITHIN_CENTS / 2;
    return worst > NAMED_WITHIN_CENTS ? Infinity : Math.round(worst) + strangeness;
  });
}

/** "harmonicMinor" as "Harmonic minor". @param {string} name */
export const spoken = (name) =>
  name
    .replace(/(?<=[a-z])[A-Z0-9]/g, (start) => ` ${start.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());
