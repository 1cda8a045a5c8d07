/** @param {number} value @param {number} least @param {number} most */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** The remainder that is never negative. @param {number} value @param {number} period */
export const fold = (value, period) => value - period * Math.floor(value / period);

/** @param {number} count */
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** With no trailing zeros. @param {number} value @param {number} places */
export const round = (value, places) => Number(value.toFixed(places)) + 0;

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} seconds */
export function minutesAndSeconds(seconds) {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

/**
 * The item that costs least; undefined if every cost is infinite.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} cost
 */
export function least(items, cost) {
  /** @type {T | undefined} */
  let best;
  let lowest = Infinity;
  for (const item of items) {
    const price = cost(item);
    if (price < lowest) {
      best = item;
      lowest = price;
    }
  }
  return best;
}

/**
 * Round values between two others, at most about `count` of them.
 * @param {number} from
 * @param {number} to
 * @param {number} count
 */
export function ticks(from, to, count) {
  const rough = (to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return range(Math.floor(to / step) - first + 1).map((index) => round((first + index) * step, 9));
}
