// Every interval of the scale: a row for the degree that it rises from, and a column for the degrees that it spans.
import { html } from "../../vendor/lit-html.js";
import { range, round } from "../numbers.js";
import { centsAboveRoot, gap, litBy, periodOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

/** @import { Tuning } from "../live.js" */

const MOST_NOTES = 31;

/** An interval this much wider than the average of its column has the deepest tint, and one as much narrower none. */
const TINT_CENTS = 90;

/** @param {Tuning} now @param {number[]} notesHz */
export function intervalTable(now, notesHz) {
  const scale = now.scale_cents;
  if (scale.length < 2 || scale.length > MOST_NOTES) {
    return html`<p class="soft note">Intervals are shown for scales of 2 to ${MOST_NOTES} notes.</p>`;
  }
  const degrees = range(scale.length);
  const spans = degrees.slice(1);
  const lit = litBy(degrees, notesHz, (degree, hz) => gap(scale[degree], centsAboveRoot(now, hz), periodOf(now)));
  /** @param {number} from */
  const row = (from) => html`
    <tr><th scope="row">${from + 1}</th>${spans.map((span) => cell(now, from, span, lit))}</tr>
  `;
  // The table takes the focus so that the keyboard can scroll it.
  return html`
    <table id="intervals" aria-label="Intervals in cents" tabindex="0">
      <thead><tr><th scope="col">From</th>${spans.map((span) => html`<th scope="col">+${span}</th>`)}</tr></thead>
      <tbody>${degrees.map(row)}</tbody>
    </table>
  `;
}

/** @param {Tuning} now @param {number} from @param {number} span @param {Set<number | undefined>} lit */
function cell(now, from, span, lit) {
  const scale = now.scale_cents;
  const to = (from + span) % scale.length;
  const cents = scale[to] - scale[from] + (to < from ? periodOf(now) : 0);
  const average = (span * periodOf(now)) / scale.length;
  const tint = 0.5 + (cents - average) / (2 * TINT_CENTS);

  /** A ratio takes too long to find for every cell at every change. @param {{ target: HTMLElement }} event */
  function showRatio({ target }) {
    target.title = `near ${nearestRatio(cents).text}`;
  }

  return html`
    <td class=${lit.has(from) && lit.has(to) ? "lit" : ""} .style=${`--wide: ${tint}`}
      @pointerenter=${showRatio}>${round(cents, 0)}</td>
  `;
}
