// Shows any function's result: a picture as a picture, a list of numbers as bars, and the rest as tables.
import { html, nothing } from "../../vendor/lit-html.js";
import { label, line } from "../marks.js";
import { round } from "../numbers.js";

/** @typedef {[heading: string, ...cells: unknown[]]} Row */

const MOST_ROWS = 200;
const MOST_COLUMNS = 64;
const MOST_BARS = 2048;
const CHART = { left: 56, width: 600, height: 160, margin: 10, widestBar: 48 };

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isNested = (value) => typeof value === "object" && value !== null;

/** @param {unknown} value */
const textOf = (value) => (typeof value === "number" ? `${round(value, 6)}` : `${value}`);

/** @param {unknown} value @returns {value is string} */
export const isPlot = (value) => typeof value === "string" && /^<(svg|\?xml)/.test(value);

/** In an image, nothing in the SVG can run or reach the page. @param {string} plot */
export const drawPlot = (plot) => html`<img alt="The plot" src="data:image/svg+xml,${encodeURIComponent(plot)}">`;

/** @param {unknown} result */
export function drawResult(result) {
  if (isPlot(result)) return drawPlot(result);
  const isSeries = Array.isArray(result) && result.length > 1 && result.every((item) => typeof item === "number");
  return [isSeries && result.length <= MOST_BARS ? drawBars(result) : nothing, drawValue(result)];
}

/** @param {unknown} value @returns {unknown} */
function drawValue(value) {
  if (!isNested(value)) return html`<p class=${typeof value}>${textOf(value)}</p>`;
  if (!Array.isArray(value)) return drawTable([], Object.entries(value));
  if (value.length === 0) return html`<p class="list">empty</p>`;
  if (!value.some(isNested)) return html`<p class="list">${value.map(textOf).join(",  ")}</p>`;
  const names = Array.isArray(value[0]) || !isNested(value[0]) ? [] : Object.keys(value[0]);
  return drawTable(
    names,
    value.map((row, index) => [`${index + 1}`, ...(isNested(row) ? Object.values(row) : [row])]),
  );
}

/** @param {string[]} names @param {Row[]} rows */
function drawTable(names, rows) {
  const isCut = rows.length > MOST_ROWS || rows.some((row) => row.length > 1 + MOST_COLUMNS);
  const caption = html`
    <caption class="soft">At most ${MOST_ROWS} of ${rows.length} rows, and ${MOST_COLUMNS} columns</caption>
  `;
  const heads = html`<tr><td></td>${names.map((name) => html`<th scope="col">${name}</th>`)}</tr>`;
  return html`
    <table>
      ${isCut ? caption : nothing} ${names.length > 0 ? heads : nothing} ${rows.slice(0, MOST_ROWS).map(drawRow)}
    </table>
  `;
}

/** @param {Row} row */
function drawRow([heading, ...cells]) {
  const shown = cells.slice(0, MOST_COLUMNS).map((cell) => html`<td>${drawValue(cell)}</td>`);
  return html`<tr><th scope="row">${heading}</th>${shown}</tr>`;
}

/** @param {number[]} values */
function drawBars(values) {
  const { left, width, height, margin, widestBar } = CHART;
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values);
  const yOf = (/** @type {number} */ value) => margin + ((high - value) / (high - low || 1)) * (height - 2 * margin);
  const pitch = Math.min((width - left) / values.length, widestBar);
  const bars = values.map(
    (value, index) => `M${left + (index + 0.15) * pitch} ${yOf(0)}V${yOf(value)}h${0.7 * pitch}V${yOf(0)}z`,
  );
  const levels = [...new Set([low, high])].map((value) => [
    line([left, yOf(value)], [width, yOf(value)], "grid"),
    label([left - 8, yOf(value)], `${Number(value.toPrecision(4))}`, "end"),
  ]);
  return html`
    <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${levels}<path class="bar" d=${bars.join("")}></path></svg>
  `;
}
