import { html } from "../../vendor/lit-html.js";
import { range, round } from "../numbers.js";

/** More marks than this would run together. */
const MOST_MARKS = 72;

/** @param {number[]} shares @param {number} top */
const marksAt = (shares, top) => shares.map((share) => `M${round(share, 4)} ${top}V1`).join("");

const TWELFTHS = range(13).map((step) => step / 12);
const RULER = `M0 1H1${marksAt(TWELFTHS, 0.7)}`;

/** Draws pitches as marks along their period, over its twelfths. @param {number[]} cents @param {number} period */
export function pitchStrip(cents, period) {
  const shares = cents.length > MOST_MARKS ? [] : cents.map((pitch) => pitch / period);
  const within = shares.filter((share) => share >= 0 && share < 1);
  return html`
    <svg class="pitch-strip" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true" ?hidden=${!shares.length}>
      <path class="rule" d=${RULER} /><path class="marks" d=${marksAt(within, 0)} />
    </svg>
  `;
}
