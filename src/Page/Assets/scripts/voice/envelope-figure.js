// The level envelope as a curve, whose nodes can be dragged and whose segments can be bent.
import { nothing, render, svg } from "../../vendor/lit-html.js";
import { drawOnChange } from "../drawing.js";
import { Figure, pathThrough, symbol } from "../figure.js";
import { chosenPart } from "../live.js";
import { circle, label, line } from "../marks.js";
import { clamp, range, ticks } from "../numbers.js";
import { Signal } from "../signal.js";
import { onTapOrDrag } from "../tap-or-drag.js";
import { currentShape, pickedNode, selectedNode, setShape } from "./level-envelope.js";
import { SOUND_SIGNALS } from "./note-defaults.js";
import { changed, curveThrough, eased, moved } from "./shape.js";

/** @import { Point } from "../figure.js" */
/** @import { Breakpoint, Shape } from "./shape.js" */

const MARGIN = { left: 44, right: 16, top: 34, bottom: 34 };
const POINTS_PER_SEGMENT = 40;
const SHORTEST_AXIS_SECONDS = 0.5;

/** The time axis is this much longer than the envelope, so that the last node can be dragged later. */
const AXIS_TO_LENGTH = 1.4;

/** Each role has the symbol of its place here. */
const ROLES = ["", "loop", "release"];

const figure = new Figure("envelope", draw);

/** While a hand is on the figure, its axes stand still. */
const isDragged = new Signal(false);
let axisSeconds = 1;
let axisLevel = 1;

const plotWidth = () => figure.width - MARGIN.left - MARGIN.right;
const plotHeight = () => figure.height - MARGIN.top - MARGIN.bottom;

/** @param {number} seconds @param {number} level @returns {Point} */
const place = (seconds, level) => [
  MARGIN.left + (seconds / axisSeconds) * plotWidth(),
  MARGIN.top + (1 - level / axisLevel) * plotHeight(),
];

/** Gives the point at a share of the time between two nodes. @param {Breakpoint[]} segment @param {number} share */
function along([from, to], share) {
  const at = from.at + (to.at - from.at) * share;
  return { at, level: from.level + (to.level - from.level) * eased(share, to.curve) };
}

function draw() {
  const shape = currentShape();
  const { nodes } = shape;
  if (!isDragged.value) {
    axisSeconds = Math.max(AXIS_TO_LENGTH * nodes[nodes.length - 1].at, SHORTEST_AXIS_SECONDS);
    axisLevel = Math.max(1, ...nodes.map(({ level }) => level));
  }
  const segments = nodes.slice(1).map((to, index) => [nodes[index], to]);
  const points = segments.flatMap((segment) =>
    range(POINTS_PER_SEGMENT + 1).map((step) => along(segment, step / POINTS_PER_SEGMENT)),
  );
  const path = pathThrough([place(0, 0), ...points.map(({ at, level }) => place(at, level))]);
  const picture = svg`
    ${axes()}
    <path class="under" d="${path}V${place(0, 0)[1]}Z" />
    <path class="curve" d=${path} />
    ${segments.map(drawBend)}
    ${nodes.map((_, index) => drawNode(shape, index))}
  `;
  render(picture, figure.node);
}

function axes() {
  const times = ticks(0, axisSeconds, Math.max(figure.width / 80, 2)).map((seconds) => [
    line(place(seconds, 0), place(seconds, axisLevel), "grid"),
    label([place(seconds, 0)[0], figure.height - 12], `${seconds} s`),
  ]);
  const levels = ticks(0, axisLevel, clamp(plotHeight() / 30, 2, 5)).map((level) => [
    line(place(0, level), place(axisSeconds, level), "grid"),
    label([MARGIN.left - 16, place(0, level)[1]], `${level}`, "end"),
  ]);
  return [times, levels];
}

/** A level segment cannot be bent. @param {Breakpoint[]} segment @param {number} index */
function drawBend(segment, index) {
  if (segment[0].level === segment[1].level) return nothing;
  const { at, level } = along(segment, 0.5);
  const centre = place(at, level);
  return svg`<g class="bend" data-bend=${index + 1}>${circle(centre, 14, "reach")}${circle(centre, 4, "dot")}</g>`;
}

/** @param {Shape} shape @param {number} index */
function roleOf({ release, loop }, index) {
  if (index === release) return "release";
  return index === loop ? "loop" : "";
}

/** @param {Shape} shape @param {number} index */
function drawNode(shape, index) {
  const { at, level } = shape.nodes[index];
  const centre = place(at, level);
  const role = roleOf(shape, index);
  const marker = [line(place(at, 0), place(at, axisLevel), "dashed"), label([centre[0], 8], role)];
  return svg`
    <g class="node ${role} ${index === selectedNode() ? "selected" : ""}" data-node=${index}>
      ${role === "" ? nothing : marker}
      ${circle(centre, 16, "reach")}
      <path d=${symbol(centre, 7.5, ROLES.indexOf(role))} />
    </g>
  `;
}

/** @param {Shape} shape @param {number} index @param {number} later @param {number} higher */
function withNodeShifted(shape, index, later, higher) {
  const { at, level } = shape.nodes[index];
  return moved(shape, index, Math.min(at + later, axisSeconds), clamp(level + higher, 0, axisLevel));
}

/** Bends the segment before a node. @param {Shape} shape @param {number} index @param {number} higher */
function withMiddleShifted(shape, index, higher) {
  const [from, to] = shape.nodes.slice(index - 1);
  const progress = eased(0.5, to.curve) + higher / (to.level - from.level);
  return changed(shape, index, { curve: curveThrough(progress) });
}

onTapOrDrag(figure, (start, target) => {
  const handle = target.closest("g")?.dataset;
  const index = Number(handle?.node ?? handle?.bend);
  if (Number.isNaN(index)) return undefined;
  const shape = currentShape();
  const pick = () => pickedNode.update(index);
  return {
    press: pick,
    hold: pick,
    tap: pick,
    drag(now) {
      isDragged.update(true);
      const later = ((now[0] - start[0]) / plotWidth()) * axisSeconds;
      const higher = ((start[1] - now[1]) / plotHeight()) * axisLevel;
      setShape(handle?.node ? withNodeShifted(shape, index, later, higher) : withMiddleShifted(shape, index, higher));
    },
    release: () => isDragged.update(false),
  };
});
chosenPart.watch(() => isDragged.update(false));
drawOnChange([...SOUND_SIGNALS, pickedNode, isDragged], figure.refresh);
