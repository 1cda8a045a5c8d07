// Every interval of the scale: a row for the degree that it rises from, and a column for the degrees that it spans.
import { byId, html, select } from "../dom.js";
import { notesHz, tuning } from "../live.js";
import { range, round } from "../numbers.js";
import { centsAboveRoot, gap, litBy, periodOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

const MOST_NOTES = 31;

/** An interval this much wider than the average of its column has the deepest tint, and one as much narrower none. */
const TINT_CENTS = 90;

const table = byId("intervals");

/** @type {{ node: HTMLElement, ends: number[] }[]} */
let cells = [];

/** @param {number[]} scale @param {number} period @param {number} from @param {number} span */
function cell(scale, period, from, span) {
  const to = (from + span) % scale.length;
  const cents = scale[to] - scale[from] + (to < from ? period : 0);
  const node = html("td", {}, `${round(cents, 0)}`);
  node.addEventListener("pointerenter", () => (node.title = `near ${nearestRatio(cents).text}`));
  node.style.setProperty("--wide", `${0.5 + (cents - (span * period) / scale.length) / (2 * TINT_CENTS)}`);
  cells.push({ node, ends: [from, to] });
  return node;
}

function draw() {
  const now = tuning.value;
  cells = [];
  if (!now || table.hidden) return;
  const [scale, degrees] = [now.scale_cents, range(now.scale_cents.length)];
  if (scale.length < 2 || scale.length > MOST_NOTES) {
    return table.replaceChildren(html("caption", { class: "soft" }, `Shown for 2 to ${MOST_NOTES} notes.`));
  }
  const spans = degrees.slice(1);
  table.replaceChildren(
    html(
      "tr",
      {},
      html("th", { scope: "col" }, "From"),
      ...spans.map((span) => html("th", { scope: "col" }, `+${span}`)),
    ),
    ...degrees.map((from) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, `${from + 1}`),
        ...spans.map((span) => cell(scale, periodOf(now), from, span)),
      ),
    ),
  );
  light();
}

function light() {
  const now = tuning.value;
  if (!now || table.hidden) return;
  const lit = litBy(range(now.scale_cents.length), notesHz.value, (degree, hz) =>
    gap(now.scale_cents[degree], centsAboveRoot(now, hz), periodOf(now)),
  );
  for (const { node, ends } of cells)
    node.classList.toggle(
      "lit",
      ends.every((degree) => lit.has(degree)),
    );
}

select("listed").addEventListener("change", () => {
  table.hidden = select("listed").value !== "intervals";
  byId("degrees").hidden = !table.hidden;
  draw();
});
tuning.watch(draw);
notesHz.watch(light);
