// Stretches the layout of a brightness graph over a figure, with nodes as large as fit side by side.
import { clamp } from "../numbers.js";

/** @import { Point } from "../figure.js" */
/** @import { Graph } from "./modes.js" */

const NODE_WIDTH = { least: 22, most: 290 };
const NODE_HEIGHT = { least: 14, most: 32 };

/** A node is kept this wide, for its name, even if an edge must then run behind it. */
const NAMED_NODE_WIDTH = 91;

/** Gives one coordinate of each place, from 0 to 1. @param {Point[]} places @param {number} axis */
function sharesAlong(places, axis) {
  const values = places.map((place) => place[axis]);
  const low = Math.min(...values);
  const span = Math.max(...values) - low;
  return values.map((value) => (span < 1 ? 0.5 : (value - low) / span));
}

/**
 * Gives how far across it is from each edge to the nodes that it passes.
 * @param {Graph["edges"]} edges
 * @param {number[]} xs
 * @param {number[]} ys
 */
function clearances(edges, xs, ys) {
  return edges.flatMap(({ from, to }) =>
    xs.flatMap((x, node) => {
      const along = (ys[node] - ys[from]) / (ys[to] - ys[from]);
      return along > 0 && along < 1 ? [Math.abs(xs[from] + along * (xs[to] - xs[from]) - x)] : [];
    }),
  );
}

/**
 * Gives how far across it is between each two nodes that are nearly level.
 * @param {number[]} xs
 * @param {number[]} ys
 * @param {number} levelWithin
 */
function gapsAbreast(xs, ys, levelWithin) {
  return xs.flatMap((x, node) => {
    const abreast = xs.slice(0, node).filter((_, other) => Math.abs(ys[node] - ys[other]) < levelWithin);
    return abreast.map((otherX) => Math.abs(x - otherX));
  });
}

/** @param {Graph} graph @param {{ width: number, height: number }} figure */
export function fitGraph({ places, edges }, figure) {
  const xs = sharesAlong(places, 0);
  const ys = sharesAlong(places, 1);
  const height = clamp((0.85 * figure.height) / places.length, NODE_HEIGHT.least, NODE_HEIGHT.most);
  const rise = Math.min(figure.height - height - 4, 3 * height * (places.length - 1));
  const gaps = gapsAbreast(xs, ys, height / rise);
  const widthWithin = (/** @type {number} */ apart) => (figure.width * apart) / (1 + apart) - 8;
  // An edge that ran behind a node would seem to end there.
  const clearWidth = Math.max(widthWithin(2 * Math.min(1, ...clearances(edges, xs, ys))), NAMED_NODE_WIDTH);
  const isChain = gaps.length === 0 && xs.every((x) => x === 0.5);
  const roomy = isChain ? figure.width - 8 : Math.min(widthWithin(Math.min(1, ...gaps)), clearWidth);
  const width = clamp(roomy, NODE_WIDTH.least, NODE_WIDTH.most);
  const run = figure.width - width - 4;
  /** @type {Point[]} */
  const centres = xs.map((x, mode) => [
    figure.width / 2 + (x - 0.5) * run,
    figure.height / 2 + (ys[mode] - 0.5) * rise,
  ]);
  return { width, height, centres };
}
