import { fold, least } from "../numbers.js";

/** @import { Tuning } from "../live.js" */

/**
 * A step of the tuning, a degree of the scale, or both.
 * @typedef {object} Pitch
 * @property {string} name It stays the same while the pitch is retuned, so views use it as a key.
 * @property {number} cents
 * @property {number} [step]
 * @property {number} [degree] From 0.
 */

export const OCTAVE_CENTS = 1200;

/** A bent or adapted note still lights the pitch that it came from. */
const LIT_WITHIN_CENTS = 25;

/** @param {{ cents: number[] }} tuning */
export const periodOf = (tuning) => tuning.cents[tuning.cents.length - 1];

/** @param {Tuning} tuning @param {number} hz */
export const centsAboveRoot = (tuning, hz) => OCTAVE_CENTS * Math.log2(hz / tuning.root_hz);

/** The shorter way round the period. @param {number} a @param {number} b @param {number} period */
export const gap = (a, b, period) => Math.abs(fold(a - b + period / 2, period) - period / 2);

/** @param {Pitch} pitch */
export const isInScale = (pitch) => pitch.degree !== undefined;

/** @param {Pitch} pitch */
export const isRoot = (pitch) => pitch.step === 0 || pitch.degree === 0;

/**
 * Lists the steps in their own order, with any degrees that lie between them. They are not sorted by pitch, so a
 * mistyped one stays where it was typed.
 * @param {Tuning} tuning
 * @returns {Pitch[]}
 */
export function pitchesOf(tuning) {
  /** @type {Pitch[]} */
  const steps = [0, ...tuning.cents.slice(0, -1)].map((cents, step) => ({ name: `Step ${step}`, cents, step }));
  const afterEachStep = steps.map((step) => [step]);
  let place = 0;
  for (const [degree, cents] of tuning.scale_cents.entries()) {
    const nearest = tuning.steps[degree];
    if (tuning.on_steps[degree] && !isInScale(steps[nearest])) {
      Object.assign(steps[nearest], { cents, degree });
      place = nearest;
      continue;
    }
    if (isInOrder(tuning, degree)) place = stepBelow(tuning, degree);
    afterEachStep[place].push({ name: `Degree ${degree + 1}`, cents, degree });
  }
  return afterEachStep.flat();
}

/** @param {Tuning} tuning @param {number} degree */
function isInOrder(tuning, degree) {
  const cents = tuning.scale_cents;
  return cents[degree] >= (cents[degree - 1] ?? 0) && cents[degree] <= (cents[degree + 1] ?? periodOf(tuning));
}

/** @param {Tuning} tuning @param {number} degree */
function stepBelow(tuning, degree) {
  const cents = tuning.scale_cents[degree];
  const nearest = tuning.steps[degree];
  if (nearest > 0) return tuning.cents[nearest - 1] > cents ? nearest - 1 : nearest;
  // The period counts as step 0.
  return cents > periodOf(tuning) / 2 ? tuning.cents.length - 1 : 0;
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
