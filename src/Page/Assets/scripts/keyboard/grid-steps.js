// Chooses the two step sizes of an isomorphic grid, so that the scale lies in a narrow band from left to right.
import { least } from "../numbers.js";

/** @typedef {{ across: number, up: number }} GridSteps How many steps of the tuning a move to the next key is. */
/** @typedef {{ column: number, row: number }} Cell */

/** A note is looked for in these rows, the likeliest first. */
const ROWS = [0, 1, 2, -1, 3, -2, -3];

/** A grid is turned to keep its periods level, by at most this many rows in a column. */
const STEEPEST = 0.5;
const MOST_INTERVALS_TRIED = 3;

/** Costs are in rows squared. These are those of a note that is not near, and of one that no computer key plays. */
const MISSING_COST = 25;
const UNTYPED_COST = 0.5;

/** This is the cost of a grid whose keys miss some of the tuning's steps until it is moved. */
const GAP_COST = 0.4;

/** This is the cost of a grid whose pitch falls toward the top. */
const FALLING_COST = 0.3;

/** In a scale of every step the rows lie this far apart, as a guitar's strings do in twelve. */
const CHROMATIC_UP = 5;

/** @param {number} a @param {number} b @returns {number} */
const commonDivisor = (a, b) => (b === 0 ? Math.abs(a) : commonDivisor(b, a % b));

/** @param {number} step @param {GridSteps} steps @returns {Cell[]} */
const cellsOf = (step, { across, up }) =>
  ROWS.map((row) => ({ column: (step - row * up) / across, row })).filter(({ column }) => Number.isInteger(column));

/** @param {Cell} cell @param {number} slope */
const costOfCell = ({ column, row }, slope) => (row - slope * column) ** 2 + (row < 0 || row > 2 ? UNTYPED_COST : 0);

/** @param {number} step @param {GridSteps} steps @param {number} slope */
const bestCellOf = (step, steps, slope) => least(cellsOf(step, steps), (cell) => costOfCell(cell, slope));

/** Says how far the scale lies from a line through the root. @param {number[]} scale @param {GridSteps} steps */
function spreadOf(scale, steps, slope = 0) {
  const costs = scale.map((step) => {
    const cell = bestCellOf(step, steps, slope);
    return cell ? costOfCell(cell, slope) : MISSING_COST;
  });
  return costs.reduce((sum, cost) => sum + cost) / costs.length;
}

/**
 * Finds the line that the scale follows on a grid, in rows for each column. It passes through a key of the period.
 * @param {number[]} scale The steps of the degrees, and then that of the period.
 * @param {GridSteps} steps
 */
export function slopeOf(scale, steps) {
  const slopes = cellsOf(scale[scale.length - 1] - scale[0], steps)
    .map(({ column, row }) => row / column)
    .filter((slope) => Math.abs(slope) <= STEEPEST);
  return least(slopes, (slope) => spreadOf(scale, steps, slope)) ?? 0;
}

/**
 * Gives the cells where the scale is played, going up from the root.
 * @param {number[]} scale
 * @param {GridSteps} steps
 * @param {number} slope
 */
export const cellsOfScale = (scale, steps, slope) => scale.flatMap((step) => bestCellOf(step, steps, slope) ?? []);

/**
 * Chooses among the scale's own intervals and their differences. A diatonic scale gets Bosanquet's layout: a whole
 * tone across, and a semitone up.
 * @param {number[]} scale The steps of the degrees, and then that of the period.
 * @param {boolean} canTurn Whether the grid will be turned to follow the scale.
 * @returns {GridSteps}
 */
export function chooseSteps(scale, canTurn) {
  const period = scale[scale.length - 1] - scale[0];
  const intervals = commonestIntervals(scale);
  const sizes = new Set([...intervals, ...intervals.flatMap((a) => intervals.map((b) => a - b)), 1, -1]);
  const candidates = intervals.flatMap((across) =>
    [...sizes].filter((up) => up % across !== 0).map((up) => ({ across, up })),
  );

  /** @param {GridSteps} steps */
  function costOf(steps) {
    const crowding = Math.abs(Math.log2(period / steps.across / (scale.length - 1)));
    const gaps = commonDivisor(steps.across, steps.up) === 1 ? 0 : GAP_COST;
    const falling = steps.up < 0 ? FALLING_COST : 0;
    return spreadOf(scale, steps, canTurn ? slopeOf(scale, steps) : 0) + crowding + gaps + falling;
  }

  const isChromatic = scale.length - 1 > 0.75 * period;
  return (isChromatic ? undefined : least(candidates, costOf)) ?? { across: 1, up: CHROMATIC_UP };
}

/** @param {number[]} scale */
function commonestIntervals(scale) {
  const all = scale.slice(1).map((step, index) => step - scale[index]);
  const timesOf = (/** @type {number} */ interval) => all.filter((each) => each === interval).length;
  const distinct = [...new Set(all)].filter((interval) => interval > 0);
  return distinct.sort((a, b) => timesOf(b) - timesOf(a)).slice(0, MOST_INTERVALS_TRIED);
}
