// Shows any function's result: a picture as a picture, a list of numbers as bars, and the rest as tables.
import { html, svg } from "../dom.js";
import { label, line } from "../figure.js";
import { round } from "../numbers.js";

/** @import { Child } from "../dom.js" */

const MOST_ROWS = 200;
const MOST_COLUMNS = 64;
const MOST_BARS = 2048;
const [LEFT, WIDTH, HEIGHT] = [56, 600, 160];

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isNested = (value) => typeof value === "object" && value !== null;

/** @param {unknown} value */
const text = (value) => (typeof value === "number" ? `${round(value, 6)}` : `${value}`);

/** @param {unknown} result @returns {Child[]} */
export function present(result) {
  // In an image, nothing in the SVG can run or reach the page.
  if (typeof result === "string" && /^<(svg|\?xml)/.test(result)) {
    return [html("img", { alt: "The plot", src: `data:image/svg+xml,${encodeURIComponent(result)}` })];
  }
  const isSeries = Array.isArray(result) && result.length > 1 && result.every((item) => typeof item === "number");
  return isSeries && result.length <= MOST_BARS ? [bars(result), shown(result)] : [shown(result)];
}

/** @param {unknown} value @returns {Child} */
function shown(value) {
  if (!isNested(value)) return html("p", {}, text(value));
  if (!Array.isArray(value))
    return table(
      [],
      Object.entries(value).map(([name, field]) => [name, field]),
    );
  if (!value.some(isNested)) return html("p", {}, value.length > 0 ? value.map(text).join(",  ") : "empty");
  const names = Array.isArray(value[0]) || !isNested(value[0]) ? [] : Object.keys(value[0]);
  return table(
    names,
    value.map((row, index) => [`${index + 1}`, ...(isNested(row) ? Object.values(row) : [row])]),
  );
}

/** @param {string[]} names @param {[string, ...unknown[]][]} rows Each begins with its heading. */
function table(names, rows) {
  const isCut = rows.length > MOST_ROWS || rows.some((row) => row.length > 1 + MOST_COLUMNS);
  return html(
    "table",
    {},
    ...(isCut
      ? [html("caption", { class: "soft" }, `At most ${MOST_ROWS} of ${rows.length} rows, and ${MOST_COLUMNS} columns`)]
      : []),
    ...(names.length > 0
      ? [html("tr", {}, html("td"), ...names.map((name) => html("th", { scope: "col" }, name)))]
      : []),
    ...rows
      .slice(0, MOST_ROWS)
      .map(([heading, ...cells]) =>
        html(
          "tr",
          {},
          html("th", { scope: "row" }, heading),
          ...cells.slice(0, MOST_COLUMNS).map((cell) => html("td", {}, shown(cell))),
        ),
      ),
  );
}

/** @param {number[]} values */
function bars(values) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const y = (/** @type {number} */ value) => 10 + ((high - value) / (high - low || 1)) * (HEIGHT - 20);
  const pitch = Math.min((WIDTH - LEFT) / values.length, 48);
  const d = values
    .map((value, index) => `M${LEFT + (index + 0.15) * pitch} ${y(0)}V${y(value)}h${0.7 * pitch}V${y(0)}z`)
    .join("");
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": true },
    ...[...new Set([low, high])].flatMap((value) => [
      line([LEFT, y(value)], [WIDTH, y(value)], "grid"),
      label([LEFT - 8, y(value)], `${Number(value.toPrecision(4))}`, "end"),
    ]),
    svg("path", { class: "bar", d }),
  );
}
