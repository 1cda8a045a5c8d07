// The scales that the Flat view shows. They stay put while the scale moves among them, and are scattered afresh when
// the scale comes from elsewhere.
import { ask, causeOf, oneAtATime, online } from "../connection.js";
import { sendToChosenPart, tuning } from "../live.js";
import { view } from "../navigation.js";
import { Signal } from "../signal.js";
import { audition } from "./audition.js";
import { periodOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

/** @import { Tuning } from "../live.js" */

/**
 * @typedef {object} Scatter
 * @property {number[]} start The scale that it grew from.
 * @property {number} x The degree that is shown across, from 0.
 * @property {number} y The degree that is shown upward.
 * @property {number[][][]} colours The scales, by colour.
 * @property {number[][]} borders Hyperplanes, each as a point and a heading.
 * @property {string} failure Why there are no scales, if there are none.
 */

/** The server counts a flat's pitches in twelfths of the period. */
export const UNITS_IN_PERIOD = 12;

/** A scale needs two degrees above its root to be plotted, and the server can colour none larger than this. */
const NOTES = { fewest: 3, most: 47 };

const SAME_UNITS = 1e-6;
const USUAL_AXES = { x: 1, y: 2 };

export const scatter = new Signal(/** @type {Scatter | undefined} */ (undefined));

/** What the Flat view's controls have chosen. */
export const flatOptions = new Signal({ ...USUAL_AXES, target: "just", isAuditioned: true });

/** Whether the next scatter was asked for, and so is made even if the scale is among those that are shown. */
let isRequested = false;

/** @param {Tuning} now @param {number[]} cents */
export function inUnits(now, cents = now.scale_cents) {
  return cents.map((pitch) => (pitch * UNITS_IN_PERIOD) / periodOf(now));
}

/** @param {Scatter} shown */
export const scalesOf = (shown) => [shown.start, ...shown.colours.flat()];

/** @param {number[]} a @param {number[]} b */
export function isSameScale(a, b) {
  return a.length === b.length && a.every((pitch, degree) => Math.abs(pitch - b[degree]) < SAME_UNITS);
}

/** Gives the degrees to plot, which are those chosen if the scale has them. @param {number} notes */
export function axesFor(notes) {
  const { x, y } = flatOptions.value;
  return x < notes && y < notes ? { x, y } : USUAL_AXES;
}

/** @param {number[]} scale */
export function goToScale(scale) {
  if (!tuning.value) return;
  const size = tuning.value.cents.length;
  sendToChosenPart("/scale/pitches", ...scale.map((pitch) => (pitch * size) / UNITS_IN_PERIOD));
  if (flatOptions.value.isAuditioned) audition();
}

export function scatterAgain() {
  isRequested = true;
  refresh();
}

function isScaleShown() {
  if (!tuning.value || !scatter.value) return false;
  const current = inUnits(tuning.value);
  return scalesOf(scatter.value).some((scale) => isSameScale(scale, current));
}

const refresh = oneAtATime(async () => {
  if (!tuning.value || view.value !== "flat" || (isScaleShown() && !isRequested)) return;
  const wasRequested = isRequested;
  isRequested = false;
  const fresh = await scatterAround(tuning.value);
  // A spot may have been clicked meanwhile, and the picture must not then be taken from under it.
  if (wasRequested || !isScaleShown()) scatter.set(fresh);
});

/** @param {Tuning} now @returns {Promise<Scatter>} */
async function scatterAround(now) {
  const start = inUnits(now);
  const { x, y } = axesFor(start.length);
  const empty = { start, x, y, colours: [], borders: [], failure: "" };
  if (start.length < NOTES.fewest || start.length > NOTES.most) {
    return { ...empty, failure: `A flat is shown for scales of ${NOTES.fewest} to ${NOTES.most} notes.` };
  }
  if (x === y) return { ...empty, failure: "Choose two different degrees." };
  try {
    return { ...empty, ...(await ask("page/flat", { set: start, x: x + 1, y: y + 1, target: targetFor(now) })) };
  } catch (error) {
    return { ...empty, failure: causeOf(error) };
  }
}

/** Gives a scale on the wanted flat, or nothing if no intervals are to be kept equal. @param {Tuning} now */
function targetFor(now) {
  const { target } = flatOptions.value;
  if (target === "none") return undefined;
  const justCents = now.scale_cents.map((cents) => nearestRatio(cents, true).cents);
  return inUnits(now, target === "just" ? justCents : now.scale_cents);
}

tuning.watch(refresh);
view.watch(refresh);
online.watch((isOnline) => {
  // The scatter may have failed only because the connection did.
  if (isOnline && scatter.value?.failure) scatterAgain();
});
