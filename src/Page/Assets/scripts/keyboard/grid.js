// An isomorphic grid: the same move is the same number of steps everywhere, so a chord has one shape in every key.
import { clamp, range } from "../numbers.js";
import { codeAt } from "./computer-keys.js";
import { cellsOfScale, slopeOf } from "./grid-steps.js";
import { roundedBox } from "./surface.js";

/** @import { Point } from "../figure.js" */
/** @import { Cell, GridSteps } from "./grid-steps.js" */
/** @import { Notes } from "./notes.js" */
/** @import { Key, Size, Surface } from "./surface.js" */

/** Keys are so many pixels apart, and between those limits so many fit into the height. */
const SMALLEST_KEY = 36;
const LARGEST_KEY = 72;
const KEYS_IN_HEIGHT = 3.2;

/** A key whose centre is within this share of its size beyond the edge can still be seen. */
const OVERHANG = 0.45;

/** @param {number} length @param {number} angle Anticlockwise from the right. @returns {Point} */
const toward = (length, angle) => [length * Math.cos(angle), -length * Math.sin(angle)];

/** @param {Point} centre @param {number} spacing @param {number} turn */
function hexagon([x, y], spacing, turn) {
  const corners = range(6).map((corner) => toward(spacing / Math.sqrt(3), turn + ((corner + 0.5) * Math.PI) / 3));
  return `M${corners.map(([right, down]) => `${(x + right).toFixed(1)} ${(y + down).toFixed(1)}`).join("L")}z`;
}

/** @param {Point} centre @param {number} spacing */
const square = ([x, y], spacing) =>
  roundedBox([x - spacing / 2, y - spacing / 2], { width: spacing, height: spacing }, 7);

/**
 * @param {Notes} notes
 * @param {Size} size
 * @param {GridSteps} steps
 * @param {boolean} isHexagonal Hexagons are turned so that each period lies level with the last.
 * @returns {Surface}
 */
export function grid(notes, size, steps, isHexagonal) {
  const scale = notes.scaleSteps;
  const slope = isHexagonal ? slopeOf(scale, steps) : 0;
  const rowAngle = Math.PI / (isHexagonal ? 3 : 2);
  const turn = -Math.atan2(slope * Math.sin(rowAngle), 1 + slope * Math.cos(rowAngle));
  const spacing = clamp(Math.min(size.height / KEYS_IN_HEIGHT, size.width / 7.5), SMALLEST_KEY, LARGEST_KEY);
  const across = toward(spacing, turn);
  const up = toward(spacing, turn + rowAngle);

  /** @param {Cell} cell @returns {Point} */
  const offsetOf = ({ column, row }) => [column * across[0] + row * up[0], column * across[1] + row * up[1]];

  /** @param {number} home @param {number} column @param {number} row */
  const noteAt = (home, column, row) => notes.ofStep(home + column * steps.across + row * steps.up);

  /** Places the home key so that one period of the scale is in the middle, or begins at the left if it is too long. */
  function homePoint() {
    const offsets = [[0, 0], ...cellsOfScale(scale, steps, slope).map(offsetOf)];
    const middleOf = (/** @type {number[]} */ values) => (Math.min(...values) + Math.max(...values)) / 2;
    const x = size.width / 2 - middleOf(offsets.map(([right]) => right));
    const y = size.height / 2 - middleOf(offsets.map(([, down]) => down));
    return [Math.max(x, 0.6 * spacing), clamp(y, spacing / 2, size.height - spacing / 2)];
  }

  /** @param {Point} centre */
  function isInSight([x, y]) {
    const margin = OVERHANG * spacing;
    return x > -margin && x < size.width + margin && y > -margin && y < size.height + margin;
  }

  return {
    stride: notes.stepCount,
    noteAt,
    keysAround(home) {
      const [homeX, homeY] = homePoint();
      const reach = Math.ceil((size.width + size.height) / spacing);
      const places = range(2 * reach + 1).map((index) => index - reach);
      /** @type {Key[]} */
      const keys = [];
      for (const row of places) {
        for (const column of places) {
          const [right, down] = offsetOf({ column, row });
          const centre = /** @type {Point} */ ([homeX + right, homeY + down]);
          if (!isInSight(centre)) continue;
          keys.push({
            place: `cell ${column} ${row}`,
            note: noteAt(home, column, row),
            kind: "cell",
            outline: isHexagonal ? hexagon(centre, spacing, turn) : square(centre, spacing),
            centre,
            room: spacing,
            code: codeAt(column, row),
          });
        }
      }
      return keys;
    },
  };
}
