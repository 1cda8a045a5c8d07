// The words and numbers of the bracelet.
import { svg } from "../../vendor/lit-html.js";
import { circle, label } from "../marks.js";
import { least, range, round } from "../numbers.js";
import { nearestRatio } from "./ratios.js";

/** @import { Point } from "../figure.js" */
/** @import { Dial } from "./dial.js" */

const LABEL_WIDTH = 44;
const LABEL_GAP = 8;
const LINE_HEIGHT = 17;
const EXACT_CENTS = 0.01;
const NARROWEST_LABELLED_STEP = 34;
const LONGEST_TITLE_LINE = 13;
const TITLE_PIXELS = { least: 12, most: 36 };

/** A letter of the title is about this wide, for each pixel of its size. */
const LETTER_WIDTH = 0.56;

/**
 * Gives each degree's cents and ratio outside the ring, unless an earlier label is in the way.
 * @param {Dial} dial
 * @param {number[]} scale
 */
export function degreeLabels(dial, scale) {
  const height = dial.isSmall ? LINE_HEIGHT : 2 * LINE_HEIGHT;
  /** @type {Point[]} */
  const taken = [];
  return scale.flatMap((cents) => {
    // A label is wider than it is tall, so it stands further out at the sides.
    const sideways = Math.abs(Math.sin((2 * Math.PI * cents) / dial.period));
    const outside = 11 + (height + sideways * (LABEL_WIDTH + LABEL_GAP - height)) / 2;
    const [x, y] = dial.at(cents, dial.radius + dial.beadRadius + outside);
    /** @param {Point} other */
    const isInTheWay = (other) =>
      Math.abs(other[0] - x) < LABEL_WIDTH + LABEL_GAP && Math.abs(other[1] - y) < height + LABEL_GAP / 2;
    if (taken.some(isInTheWay)) return [];
    taken.push([x, y]);
    if (dial.isSmall) return [label([x, y], `${round(cents, 0)}`, "strong")];
    const ratio = nearestRatio(cents);
    const text = Math.abs(ratio.cents - cents) < EXACT_CENTS ? ratio.text : `~${ratio.text}`;
    return [label([x, y - LINE_HEIGHT / 2], `${round(cents, 1)}`, "strong"), label([x, y + LINE_HEIGHT / 2], text)];
  });
}

/**
 * Gives the cents from each degree to the next, inside the side that joins them if that is long enough.
 * @param {Dial} dial
 * @param {number[]} scale
 */
export function stepLabels(dial, scale) {
  if (dial.isSmall) return [];
  return scale.flatMap((cents, degree) => {
    const step = (scale[degree + 1] ?? dial.period) - cents;
    const share = step / dial.period;
    const radius = Math.min(dial.radius * Math.cos(Math.PI * share), dial.trackRadius - 3) - 19;
    const isClear = radius > 0.6 * dial.radius && 2 * Math.PI * radius * share > NARROWEST_LABELLED_STEP;
    return isClear ? [label(dial.at(cents + step / 2, radius), `${round(step, 0)}`, "step")] : [];
  });
}

/**
 * Draws the disc in the middle, with the scale's name and lines of detail under it.
 * @param {Dial} dial
 * @param {string} title
 * @param {string[]} details
 */
export function hub(dial, title, details) {
  const lines = splitTitle(title);
  const letters = Math.max(...lines.map((line) => line.length));
  const fitting = Math.min(dial.radius / 6, (0.82 * dial.radius) / (LETTER_WIDTH * letters), TITLE_PIXELS.most);
  const size = Math.max(fitting, TITLE_PIXELS.least);
  const titleHeight = 1.15 * size * lines.length;
  const x = dial.centre[0];
  const top = dial.centre[1] - (titleHeight + details.length * LINE_HEIGHT) / 2;
  /** @param {string} line @param {number} index */
  const titleLine = (line, index) => svg`<tspan x=${x} y=${top + 1.15 * size * (index + 0.5)}>${line}</tspan>`;
  return svg`
    ${circle(dial.centre, 0.52 * dial.radius, dial.isSmall ? "hub plain" : "hub")}
    <text class="title" .style=${`font-size: ${size}px`}>${lines.map(titleLine)}</text>
    ${details.map((detail, index) => label([x, top + titleHeight + LINE_HEIGHT * (index + 0.6)], detail, "detail"))}
  `;
}

/** Breaks a long title after the space nearest to its middle. @param {string} title */
function splitTitle(title) {
  const spaces = range(title.length).filter((index) => title[index] === " ");
  const middle = least(spaces, (index) => Math.abs(index - title.length / 2));
  if (title.length <= LONGEST_TITLE_LINE || middle === undefined) return [title];
  return [title.slice(0, middle + 1), title.slice(middle + 1)];
}
