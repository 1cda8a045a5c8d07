// Finds the Library's entries for the tuning and scale that are playing.
import { catalogue } from "../live.js";
import { counted, least } from "../numbers.js";
import { OCTAVE_CENTS, periodOf } from "./pitches.js";

/** @import { Tuning } from "../live.js" */

/** How far a degree may be from a catalogue scale's for the scale to go by that name. */
const NAMED_WITHIN_CENTS = 35;

/** The familiar twelve-tone names win unless another fits better by this much. */
const UNFAMILIAR_CENTS = NAMED_WITHIN_CENTS / 2;

/** @param {string | null} name */
export const tuningEntryNamed = (name) => catalogue.value.tunings.find((entry) => entry.name === name);

/** @param {string | null} name */
export const scaleEntryNamed = (name) => catalogue.value.scales.find((entry) => entry.name === name);

/** A file that describes itself goes by its own words, even if the catalogue has its steps. @param {Tuning} now */
export const tuningEntryOf = (now) => (now.description ? undefined : tuningEntryNamed(now.catalogue_name));

/** @param {Tuning} now */
export const tuningTitleOf = (now) => tuningEntryOf(now)?.full_name ?? now.name;

/** Many scales have several names, so the one that was chosen comes before any that fits. @param {Tuning} now */
export function scaleEntryOf(now) {
  const chosen = now.mode === 1 ? scaleEntryNamed(now.scale_name) : undefined;
  return chosen ?? nearestScaleEntry(now.scale_cents, periodOf(now));
}

/** @param {Tuning} now */
export const scaleTitleOf = (now) => scaleEntryOf(now)?.full_name ?? counted(now.scale_cents.length, "note");

/**
 * Finds the scale that these pitches are a tuning of, if any. Of those that fit alike, it is the first listed.
 * @param {number[]} cents
 * @param {number} period
 */
export function nearestScaleEntry(cents, period) {
  if (Math.abs(period - OCTAVE_CENTS) > NAMED_WITHIN_CENTS) return undefined;
  const sameSize = catalogue.value.scales.filter((entry) => entry.cents.length === cents.length);
  return least(sameSize, (entry) => {
    const worst = Math.max(...entry.cents.map((pitch, degree) => Math.abs(pitch - cents[degree])));
    if (worst > NAMED_WITHIN_CENTS) return Infinity;
    return Math.round(worst) + (entry.tuning === "et12" ? 0 : UNFAMILIAR_CENTS);
  });
}
