// The notes that the page's keys play. A note of the scale is sent as its degree and any other as its step, so the
// server gives each the pitch that the bracelet shows, in any mode, tuning or morph.
import { fold, least, range } from "../numbers.js";

/** @import { Tuning } from "../live.js" */

/**
 * @typedef {object} Note
 * @property {string} id
 * @property {number} step The step that it is on or nearest to, from 0 at the root and through all periods.
 * @property {number} [degree] If it is in the scale, its degree, from 0 at the root and through all periods.
 * @property {number} hz
 */

const LOWEST_HZ = 8;
const HIGHEST_HZ = 20000;

/** A bent or adapted note still lights the key that it came from. */
const LIT_WITHIN_CENTS = 25;

/** @param {Note} note */
export const isAudible = ({ hz }) => hz >= LOWEST_HZ && hz <= HIGHEST_HZ;

/** Finds the notes of one tuning and scale. */
export class Notes {
  /** For each degree of the first period, its step. @type {number[]} */
  #steps;

  /** For each step of the first period that has a degree, that degree. @type {Map<number, number>} */
  #degrees = new Map();

  /** @param {Tuning} tuning */
  constructor(tuning) {
    this.tuning = tuning;
    this.stepCount = tuning.cents.length;
    this.degreeCount = tuning.scale_cents.length;
    this.periodCents = tuning.cents[this.stepCount - 1];

    // A degree between the steps may be nearest to a step of another period.
    this.#steps = tuning.steps.map((step, degree) => {
      const periods = Math.round((tuning.scale_cents[degree] - this.#centsOfStep(step)) / this.periodCents);
      return step + periods * this.stepCount;
    });
    this.#steps.forEach((step, degree) => {
      const periods = Math.floor(step / this.stepCount);
      const within = fold(step, this.stepCount);
      if (!this.#degrees.has(within)) this.#degrees.set(within, degree - periods * this.degreeCount);
    });
  }

  /** The steps of the scale's degrees in the first period, and then that of the period. */
  get scaleSteps() {
    return range(this.degreeCount + 1).map((degree) => this.ofDegree(degree).step);
  }

  /** @param {number} degree @returns {Note} */
  ofDegree(degree) {
    const periods = Math.floor(degree / this.degreeCount);
    const within = fold(degree, this.degreeCount);
    const hz = this.#hzOf(periods * this.periodCents + this.tuning.scale_cents[within]);
    return { id: `degree ${degree}`, step: periods * this.stepCount + this.#steps[within], degree, hz };
  }

  /** Gives the degree that is on or nearest to a step, or else the step itself. @param {number} step @returns {Note} */
  ofStep(step) {
    const degree = this.#degrees.get(fold(step, this.stepCount));
    if (degree !== undefined) return this.ofDegree(degree + Math.floor(step / this.stepCount) * this.degreeCount);
    return { id: `step ${step}`, step, hz: this.#hzOf(this.#centsOfStep(step)) };
  }

  /** Gives the notes outside the scale that lie between a degree and the next. @param {number} degree */
  above(degree) {
    const from = this.ofDegree(degree).step + 1;
    const count = Math.max(this.ofDegree(degree + 1).step - from, 0);
    return range(count)
      .map((index) => this.ofStep(from + index))
      .filter((note) => note.degree === undefined);
  }

  /** Gives the ids of the notes that are sounding, whether or not their keys are drawn. @param {number[]} notesHz */
  idsOf(notesHz) {
    if (notesHz.length === 0) return new Set();
    const period = [
      ...range(this.degreeCount).map((degree) => this.ofDegree(degree)),
      ...range(this.stepCount).map((step) => this.ofStep(step)),
    ];
    return new Set(notesHz.map((hz) => this.#nearest(period, hz)?.id));
  }

  /** @param {Note[]} period The notes of one period. @param {number} hz */
  #nearest(period, hz) {
    const centsAbove = (/** @type {Note} */ note) => 1200 * Math.log2(hz / note.hz);
    const periodsAbove = (/** @type {Note} */ note) => Math.round(centsAbove(note) / this.periodCents);
    const nearest = least(period, (note) => {
      const cents = Math.abs(centsAbove(note) - periodsAbove(note) * this.periodCents);
      return cents <= LIT_WITHIN_CENTS ? cents : Infinity;
    });
    if (!nearest) return undefined;
    if (nearest.degree === undefined) return this.ofStep(nearest.step + periodsAbove(nearest) * this.stepCount);
    return this.ofDegree(nearest.degree + periodsAbove(nearest) * this.degreeCount);
  }

  /** @param {number} step */
  #centsOfStep(step) {
    const within = fold(step, this.stepCount);
    return Math.floor(step / this.stepCount) * this.periodCents + (within === 0 ? 0 : this.tuning.cents[within - 1]);
  }

  /** @param {number} cents */
  #hzOf(cents) {
    return this.tuning.root_hz * 2 ** (cents / 1200);
  }
}
