// The modes of the scale, and how the Modes panel arranges them.
import { ask, oneAtATime, online } from "../connection.js";
import { tuning } from "../live.js";
import { view } from "../navigation.js";
import { fold, range, round } from "../numbers.js";
import { Signal } from "../signal.js";
import { nearestScaleEntry, scaleEntryNamed } from "../tuning/entries.js";
import { periodOf } from "../tuning/pitches.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */

/** @typedef {{ cents: number[], period: number }} Scale */
/** @typedef {{ places: Point[], edges: { from: number, to: number }[] }} Graph */
/**
 * @typedef {object} Arrangement
 * @property {Scale} scale The scale that was arranged.
 * @property {number[]} order The modes that differ from each other, counted from 0, with the brightest first.
 * @property {Graph} [graph] Without one, the modes are shown as a list.
 */

/** A graph of more modes than this is too small to read. */
const MOST_GRAPHED_MODES = 12;

/** Steps that differ by less than this are alike. */
const SAME_CENTS = 0.005;

/** A scale that keeps moving, as in a morph, is arranged once it has rested so long. Until then no mode moves away. */
const REST_MS = 300;

export const arrangement = new Signal(/** @type {Arrangement | undefined} */ (undefined));

/** @param {Scale} scale @param {number} mode From 0. */
export function centsOfMode({ cents, period }, mode) {
  const turned = [...cents.slice(mode), ...cents.slice(0, mode).map((pitch) => pitch + period)];
  return turned.map((pitch) => pitch - cents[mode]);
}

/** Gives the scale as it was set, which stays the same while the mode changes. @param {Tuning} now @returns {Scale} */
export function firstModeOf(now) {
  const sounding = { cents: now.scale_cents, period: periodOf(now) };
  return { ...sounding, cents: centsOfMode(sounding, fold(1 - now.mode, now.scale_cents.length)) };
}

/** @param {Scale} scale */
const keyOf = ({ cents, period }) => String([...cents, period].map((pitch) => round(pitch, 4)));

/** @param {Scale} scale */
export const isArranged = (scale) => arrangement.value !== undefined && keyOf(arrangement.value.scale) === keyOf(scale);

/**
 * Names modes after the Library's scales. A name that several are near tells nothing about any, and is left out.
 * @param {Scale} scale
 * @param {number[]} modes
 * @param {string | null} chosenName The name that the first mode was chosen by.
 */
export function nameModes(scale, modes, chosenName) {
  const entries = modes.map((mode) => {
    const chosen = mode === 0 ? scaleEntryNamed(chosenName) : undefined;
    return chosen ?? nearestScaleEntry(centsOfMode(scale, mode), scale.period);
  });
  return entries.map((entry, index) => {
    const isUnique = entries.indexOf(entry) === entries.lastIndexOf(entry);
    return entry && isUnique ? entry.full_name : `Mode ${modes[index] + 1}`;
  });
}

/** Counts the modes before the pattern of steps repeats. @param {Scale} scale */
function countDifferentModes({ cents, period }) {
  const count = cents.length;
  const steps = cents.map((pitch, degree) => (cents[degree + 1] ?? period) - pitch);
  /** @param {number} shift */
  const repeatsAfter = (shift) =>
    count % shift === 0 && steps.every((step, degree) => Math.abs(step - steps[degree % shift]) < SAME_CENTS);
  return range(count).find((shift) => shift > 0 && repeatsAfter(shift)) ?? count;
}

/** A mode's pitches add up to more, the further its first degree lies below an equal step. @param {Scale} scale */
function orderByBrightness(scale) {
  const { cents, period } = scale;
  const brightness = (/** @type {number} */ mode) => round((mode * period) / cents.length - cents[mode], 3);
  return range(countDifferentModes(scale)).sort((a, b) => brightness(b) - brightness(a));
}

async function arrangeNow() {
  if (!tuning.value) return;
  const scale = firstModeOf(tuning.value);
  const order = orderByBrightness(scale);
  const isGraphed = order.length === scale.cents.length && order.length <= MOST_GRAPHED_MODES;
  // The list needs nothing from the server, so it stands in for a graph that cannot be had.
  const graph = isGraphed ? await ask("page/brightness", scale).catch(() => undefined) : undefined;
  arrangement.set({ scale, order, graph });
}

const arrange = oneAtATime(arrangeNow);
let restTimer = 0;

function arrangeWhenDue() {
  clearTimeout(restTimer);
  const now = tuning.value;
  if (!now || view.value !== "stage" || isArranged(firstModeOf(now))) return;
  const hasOtherSize = now.scale_cents.length !== arrangement.value?.scale.cents.length;
  restTimer = window.setTimeout(arrange, hasOtherSize ? 0 : REST_MS);
}

tuning.watch(arrangeWhenDue);
view.watch(arrangeWhenDue);
// The scale may have changed again while it was being arranged.
arrangement.watch(arrangeWhenDue);
online.watch((isOnline) => {
  if (isOnline && !arrangement.value?.graph) arrange();
});
