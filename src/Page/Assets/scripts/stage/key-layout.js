// A piano for any tuning: the scale lies on the long keys, and the other steps on short keys between them.
import { clamp } from "../numbers.js";
import { centsAboveRoot, gap, periodOf } from "../tuning/pitches.js";

/** @import { Tuning } from "../live.js" */

/**
 * @typedef {object} Key
 * @property {number} key As in MIDI.
 * @property {number} hz
 * @property {number} degree -1 for a key outside the scale.
 * @property {boolean} isLong
 * @property {number} x
 * @property {number} width
 * @property {string} [code] The computer key that plays it.
 */

const NARROWEST_LONG_KEY = 54;
const NARROWEST_SHORT_KEY = 17;

/** By position, whatever the language: the home row, then the two rows above it, which lie between its keys. */
const ROWS = [
  [..."ASDFGHJKL"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote"),
  [..."WERTYUIOP"].map((letter) => `Key${letter}`).concat("BracketLeft"),
  [..."34567890"].map((digit) => `Digit${digit}`).concat("Minus", "Equal"),
];

/** Whether or not this tuning has a note for it. @param {string} code */
export const isForPlaying = (code) => ROWS.some((row) => row.includes(code));

/** @param {Tuning} tuning @param {number} hz */
function degreeOf(tuning, hz) {
  const [cents, period] = [centsAboveRoot(tuning, hz), periodOf(tuning)];
  const isAt = (/** @type {number} */ pitch) => gap(pitch, cents, period) < 0.01;
  const exact = tuning.scale_cents.findIndex(isAt);
  return exact >= 0 ? exact : tuning.steps.findIndex((step) => isAt(tuning.cents[step - 1] ?? 0));
}

/** Each long key, followed by the short ones above it. @param {Tuning} tuning */
function groupsOf(tuning) {
  const keys = tuning.keys_hz.flatMap((hz, key) => (hz ? [{ key, hz, degree: degreeOf(tuning, hz) }] : []));
  const isAllLong = keys.filter(({ degree }) => degree >= 0).length < 2;
  /** @type {(typeof keys)[]} */
  const groups = [];
  for (const key of keys) {
    if (isAllLong || key.degree >= 0) groups.push([key]);
    else groups.at(-1)?.push(key);
  }
  return groups;
}

/**
 * @param {Tuning} tuning
 * @param {number} width In pixels.
 * @param {number} shift Periods up from the root.
 * @returns {{ keys: Key[], shift: number }} The shift is kept to where there are keys.
 */
export function layKeys(tuning, width, shift) {
  const [groups, notes] = [groupsOf(tuning), tuning.scale_cents.length];
  const crowd = Math.max(1, ...groups.slice(0, -1).map((group) => group.length - 1));
  const count = Math.min(
    Math.max(Math.floor(width / Math.max(NARROWEST_LONG_KEY, NARROWEST_SHORT_KEY * crowd)), 3),
    groups.length,
  );
  const root = Math.max(
    groups.findIndex(([{ key }]) => key >= tuning.root_key),
    0,
  );
  const stride = Math.min(notes, count);
  const kept = clamp(shift, -Math.floor(root / stride), Math.floor((groups.length - 1 - root) / stride));
  const home = root + kept * stride;
  const first = clamp(
    home - (count > 2 * notes ? notes * Math.floor((count - 1) / notes / 2) : 0),
    0,
    groups.length - count,
  );
  const long = width / count;
  const keys = groups.slice(first, first + count).flatMap(([own, ...between], place) => {
    const [column, short] = [
      first + place - home,
      Math.min(0.58, (between.length > 2 ? 0.88 : 0.74) / between.length) * long,
    ];
    const start = (place + 1) * long - (short * between.length) / 2;
    return [
      { ...own, isLong: true, x: place * long, width: long, code: ROWS[0][column] },
      ...(place === count - 1 ? [] : between).map((key, index) => ({
        ...key,
        isLong: false,
        x: start + index * short,
        width: short,
        code: ROWS[1 + index]?.[column],
      })),
    ];
  });
  return { keys, shift: kept };
}
