// What a piano and a grid have in common.

/** @import { Point } from "../figure.js" */
/** @import { Note } from "./notes.js" */

/**
 * @typedef {object} Key
 * @property {string} place Names its place on the surface, so that its node is kept while its note changes.
 * @property {Note} note
 * @property {"long" | "short" | "cell"} kind
 * @property {string} outline An SVG path.
 * @property {Point} centre Where its labels go.
 * @property {number} room How wide a label may be, in pixels.
 * @property {string} [code] The computer key that plays it.
 */

/**
 * A surface counts its notes in units of its own: degrees on a piano, and steps on a grid. Its home is the number of
 * the note that the first key of the computer's home row plays.
 * @typedef {object} Surface
 * @property {number} stride By how many units a move to higher or lower keys goes: a period, where that skips no key.
 * @property {(home: number, column: number, row: number) => Note | undefined} noteAt What a computer key plays.
 * @property {(home: number) => Key[]} keysAround The keys to draw. Later ones lie on top.
 */

/** @typedef {{ width: number, height: number }} Size */

/**
 * Gives the outline of a rectangle with round corners.
 * @param {Point} corner The top left one.
 * @param {Size} size
 * @param {number} largestRadius
 */
export function roundedBox([x, y], { width, height }, largestRadius) {
  const radius = Math.min(largestRadius, width / 2, height / 2);
  const across = width - 2 * radius;
  const down = height - 2 * radius;
  const turn = (/** @type {number} */ right, /** @type {number} */ lower) =>
    `a${radius} ${radius} 0 0 1 ${right * radius} ${lower * radius}`;
  const edges = `h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
  return `M${x + radius} ${y}${edges}z`;
}
