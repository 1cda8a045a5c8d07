// The brightness graph. An edge joins two modes if one is at least as high as the other on every degree.
import { render, repeat, svg } from "../../vendor/lit-html.js";
import { drawOnChange } from "../drawing.js";
import { Figure } from "../figure.js";
import { catalogue, sendToChosenPart, tuning } from "../live.js";
import { label, line } from "../marks.js";
import { range, round } from "../numbers.js";
import { RowFocus } from "../tuning/row-focus.js";
import { fitGraph } from "./graph-fit.js";
import { arrangement, centsOfMode, firstModeOf, isArranged, nameModes } from "./modes.js";

/** @import { Point } from "../figure.js" */

/**
 * @typedef {object} ModeNode
 * @property {number} mode From 0.
 * @property {string} name
 * @property {number[]} cents
 * @property {number} period
 * @property {Point} centre
 * @property {number} width
 * @property {number} height
 * @property {boolean} isCurrent
 * @property {boolean} isTabStop
 */

const NARROWEST_MARKED_NODE = 190;
const NARROWEST_NAMED_NODE = 58;
const NAME_ROOM = 122;
const LETTER_PIXELS = 7;

const figure = new Figure("brightness", draw);
const rowFocus = new RowFocus();

/** The nodes keep their places until the scale is arranged again, and meanwhile show its modes as they now are. */
function draw() {
  const now = tuning.value;
  const arranged = arrangement.value;
  if (!now || !arranged?.graph) return;
  const hasSameSize = now.scale_cents.length === arranged.scale.cents.length;
  const scale = hasSameSize ? firstModeOf(now) : arranged.scale;
  const { width, height, centres } = fitGraph(arranged.graph, figure);
  const names = nameModes(scale, range(centres.length), now.scale_name);
  const current = now.mode - 1;
  const tabStop = rowFocus.tabStop(arranged.order.map(String), `${current}`);
  const edges = arranged.graph.edges.map(({ from, to }) =>
    line(centres[from], centres[to], from === current || to === current ? "near" : "rule"),
  );
  /** @param {number} mode */
  const nodeOf = (mode) =>
    node({
      mode,
      name: names[mode],
      cents: centsOfMode(scale, mode),
      period: scale.period,
      centre: centres[mode],
      width,
      height,
      isCurrent: mode === current,
      isTabStop: `${mode}` === tabStop,
    });
  render(svg`<g class="edges">${edges}</g>${repeat(arranged.order, (mode) => mode, nodeOf)}`, figure.node);
}

/** @param {ModeNode} shown */
function node(shown) {
  const { mode, name, cents, centre, width, height } = shown;
  const go = () => sendToChosenPart("/scale/mode", mode + 1);

  /** @param {KeyboardEvent} event */
  function goByKey(event) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    go();
  }

  return svg`
    <g class="mode" role="button" data-row=${mode} aria-pressed=${shown.isCurrent} tabindex=${shown.isTabStop ? 0 : -1}
      @click=${go} @keydown=${goByKey}>
      <title>${name}: ${cents.map((pitch) => round(pitch, 1)).join(", ")}</title>
      <rect x=${centre[0] - width / 2} y=${centre[1] - height / 2} width=${width} height=${height} rx=${height / 2}
        @pointerdown=${holdPointer} />
      ${width >= NARROWEST_MARKED_NODE ? nameAndMarks(shown) : label(centre, shortName(shown, width))}
    </g>
  `;
}

/** A node that moves while it is pressed still gets its click. @param {PointerEvent & { target: Element }} event */
function holdPointer(event) {
  event.target.setPointerCapture(event.pointerId);
}

/** @param {ModeNode} shown @param {number} room */
function shortName({ mode, name }, room) {
  if (room < NARROWEST_NAMED_NODE) return `${mode + 1}`;
  const letters = Math.floor((room - 10) / LETTER_PIXELS);
  if (name.length <= letters) return name;
  const ownName = name.replace(/^(Maqam|Raga) /, "");
  return ownName.length <= letters ? ownName : `${ownName.slice(0, letters - 1)}…`;
}

/** The marks are the mode's degrees, which lean to the right as it brightens. @param {ModeNode} shown */
function nameAndMarks(shown) {
  const { cents, period, width } = shown;
  const [x, y] = shown.centre;
  const left = x - width / 2;
  const length = width - NAME_ROOM - 26;
  const marks = [...cents, period].map((pitch) => `M${left + NAME_ROOM + 12 + (length * pitch) / period} ${y - 4}v8`);
  return svg`${label([left + 14, y], shortName(shown, NAME_ROOM), "start")}<path class="marks" d=${marks.join("")} />`;
}

function showOrHide() {
  const arranged = arrangement.value;
  figure.node.toggleAttribute("hidden", arranged !== undefined && !arranged.graph);
  figure.node.classList.toggle("stale", tuning.value !== undefined && !isArranged(firstModeOf(tuning.value)));
  figure.refresh();
}

figure.node.addEventListener("focusin", rowFocus);
figure.node.addEventListener("keydown", rowFocus);
drawOnChange([tuning, catalogue, arrangement, rowFocus.lastRow], showOrHide);
