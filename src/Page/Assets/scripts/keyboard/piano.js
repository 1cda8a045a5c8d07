// A piano for any tuning: the scale lies on the long keys, and the other steps on short keys between them. Where there
// are many, the short keys are split into tiers, as an old harpsichord's were.
import { range } from "../numbers.js";
import { codeAt } from "./computer-keys.js";
import { roundedBox } from "./surface.js";

/** @import { Note, Notes } from "./notes.js" */
/** @import { Key, Size, Surface } from "./surface.js" */

const NARROWEST_LONG_KEY = 44;
const ROOMY_LONG_KEY = 54;
const NARROWEST_SHORT_KEY = 15;
const MOST_TIERS = 3;

/** So many short keys lie side by side before they are split into tiers. */
export const MOST_IN_ONE_TIER = 4;

/** These are the shares of a long key's length and width that the short keys take. */
const SHORT_LENGTH = 0.58;
const WIDEST_SHORT = 0.58;
const WIDEST_GROUP = 0.86;

/** Counts the short keys in the most crowded gap between two long ones. @param {Notes} notes */
export const mostShortKeys = (notes) =>
  Math.max(...range(notes.degreeCount).map((degree) => notes.above(degree).length));

/**
 * @param {Notes} notes
 * @param {Size} size
 * @param {boolean} hasShortKeys
 * @returns {Surface}
 */
export function piano(notes, size, hasShortKeys) {
  const crowd = hasShortKeys ? mostShortKeys(notes) : 0;
  const tiers = Math.min(Math.ceil(crowd / MOST_IN_ONE_TIER), MOST_TIERS) || 1;
  const mostColumns = Math.ceil(crowd / tiers);
  const needed = (NARROWEST_SHORT_KEY * mostColumns) / WIDEST_GROUP;
  const wanted = size.width > 2 * notes.degreeCount * ROOMY_LONG_KEY ? ROOMY_LONG_KEY : NARROWEST_LONG_KEY;
  const count = Math.max(Math.floor(size.width / Math.max(wanted, needed)), 2);
  const longWidth = size.width / count;
  // Two long keys have only one gap, which may take the width of both.
  const groupWidth = WIDEST_GROUP * (count === 2 ? size.width : longWidth);
  const shortWidth = Math.min(WIDEST_SHORT * longWidth, groupWidth / mostColumns);
  const above = (/** @type {number} */ degree) => (hasShortKeys ? notes.above(degree) : []);

  /** @param {number} degree @param {number} place @param {number} column @returns {Key} */
  const longKey = (degree, place, column) => ({
    place: `long ${place}`,
    note: notes.ofDegree(degree),
    kind: "long",
    outline: roundedBox([place * longWidth, 0], { width: longWidth, height: size.height }, 7),
    centre: [(place + 0.5) * longWidth, size.height - 22],
    room: longWidth,
    code: codeAt(column, 0),
  });

  /** Pitch rises up each stack, then rightwards. @param {Note[]} group @param {number} place @param {number} column */
  function shortKeys(group, place, column) {
    const left = (place + 1) * longWidth - (shortWidth * Math.ceil(group.length / tiers)) / 2;
    return group.map((note, index) => {
      const stack = Math.floor(index / tiers);
      const stacked = Math.min(tiers, group.length - stack * tiers);
      const height = (SHORT_LENGTH * size.height) / stacked;
      const x = left + stack * shortWidth;
      const y = (stacked - 1 - (index % tiers)) * height;
      return /** @type {Key} */ ({
        place: `short ${place} ${index}`,
        note,
        kind: "short",
        outline: roundedBox([x, y], { width: shortWidth, height }, 4),
        centre: [x + shortWidth / 2, y + Math.max(height - 13, height / 2)],
        room: shortWidth,
        code: codeAt(column, 1 + index),
      });
    });
  }

  return {
    stride: Math.min(notes.degreeCount, count - 1),
    noteAt: (home, column, row) => (row === 0 ? notes.ofDegree(home + column) : above(home + column)[row - 1]),
    keysAround(home) {
      const lowerPeriods = Math.floor((count - 1) / notes.degreeCount / 2);
      const first = home - lowerPeriods * notes.degreeCount;
      return [
        ...range(count).map((place) => longKey(first + place, place, first + place - home)),
        ...range(count - 1).flatMap((place) => shortKeys(above(first + place), place, first + place - home)),
      ];
    },
  };
}
