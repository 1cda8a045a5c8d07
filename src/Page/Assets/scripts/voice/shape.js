// A breakpoint envelope as `/envelope/set` has it, and the edits that keep it valid.
import { clamp, range, round } from "../numbers.js";

/** @typedef {{ level: number, at: number, curve: number }} Breakpoint At so many seconds, reached along that curve. */
/** @typedef {{ nodes: Breakpoint[], release: number, loop: number }} Shape */

export const NO_NODE = -1;
export const MOST_NODES = 64;

/** @param {number[]} values As they follow the name in the message. @returns {Shape} */
export function read([release, loop, first, ...rest]) {
  const nodes = [{ level: first, at: 0, curve: 0 }];
  for (const index of range(rest.length / 3)) {
    const [level, seconds, curve] = rest.slice(3 * index);
    nodes.push({ level, at: nodes[index].at + seconds, curve });
  }
  return { nodes, release, loop };
}

/** @param {Shape} shape */
export function written({ nodes, release, loop }) {
  const segments = nodes
    .slice(1)
    .flatMap(({ level, at, curve }, index) => [level, Math.max(at - nodes[index].at, 0), curve]);
  return [release, loop < release ? loop : NO_NODE, nodes[0].level, ...segments].map((value) => round(value, 4));
}

/**
 * How far from one level to the next, at a share of the time between them.
 * @param {number} share
 * @param {number} curve
 */
export const eased = (share, curve) =>
  Math.abs(curve) > 0.001 ? Math.expm1(curve * share) / Math.expm1(curve) : share;

/** The curve that is this far along at half time. @param {number} progress */
export const curveThrough = (progress) => round(2 * Math.log(1 / clamp(progress, 0.005, 0.995) - 1), 1);

/** @param {Shape} shape @param {number} index @param {Partial<Breakpoint>} changes @returns {Shape} */
export const changed = (shape, index, changes) => ({
  ...shape,
  nodes: shape.nodes.with(index, { ...shape.nodes[index], ...changes }),
});

/**
 * A node trades time between its two segments and stops at its neighbours. The last changes the length, and the first
 * stays at the note's start.
 * @param {Shape} shape
 * @param {number} index
 * @param {number} at
 * @param {number} level
 */
export function moved(shape, index, at, level) {
  if (index === 0) return changed(shape, index, { level });
  const kept = clamp(at, shape.nodes[index - 1].at, shape.nodes[index + 1]?.at ?? Infinity);
  return changed(shape, index, { at: kept, level });
}

/**
 * Sets the length of the segment before a node; those after it keep theirs.
 * @param {Shape} shape
 * @param {number} index
 * @param {number} seconds
 */
export function lengthened(shape, index, seconds) {
  const later = shape.nodes[index - 1].at + seconds - shape.nodes[index].at;
  return { ...shape, nodes: shape.nodes.map((node, each) => (each < index ? node : { ...node, at: node.at + later })) };
}

/**
 * Adds a node half way along the segment before this one, without changing the shape.
 * @param {Shape} shape
 * @param {number} index
 */
export function split({ nodes, release, loop }, index) {
  const [from, to] = nodes.slice(index - 1);
  const middle = { level: from.level + (to.level - from.level) * eased(0.5, to.curve), at: (from.at + to.at) / 2 };
  const halves = [middle, to].map((node) => ({ ...node, curve: to.curve / 2 }));
  const follow = (/** @type {number} */ marked) => (marked >= index ? marked + 1 : marked);
  return { nodes: nodes.toSpliced(index, 1, ...halves), release: follow(release), loop: follow(loop) };
}

/** @param {Shape} shape @param {number} index */
export function without({ nodes, release, loop }, index) {
  /** @param {number} marked */
  function follow(marked) {
    if (marked === index) return NO_NODE;
    return marked > index ? marked - 1 : marked;
  }

  return { nodes: nodes.toSpliced(index, 1), release: follow(release), loop: follow(loop) };
}
