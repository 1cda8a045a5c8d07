import { svg } from "../dom.js";
import { circle, Figure, label, line, pathThrough, symbol } from "../figure.js";
import { chosenPart } from "../live.js";
import { clamp, range, ticks } from "../numbers.js";
import { play, selected, shape } from "./live-envelope.js";
import { changed, curveThrough, eased, moved } from "./shape.js";

/** @import { Point } from "../figure.js" */
/** @import { Breakpoint, Shape } from "./shape.js" */

const MARGIN = { left: 44, right: 16, top: 34, bottom: 34 };
const POINTS_PER_SEGMENT = 40;

const figure = new Figure("envelope", draw);

/** While a hand is on it the shape is drawn from here, and the axes stand still. @type {Shape | undefined} */
let dragged;
let [longest, highest] = [1, 1];

const area = () => [figure.width - MARGIN.left - MARGIN.right, figure.height - MARGIN.top - MARGIN.bottom];

/** @param {number} seconds @param {number} level @returns {Point} */
const place = (seconds, level) => [
  MARGIN.left + (seconds / longest) * area()[0],
  MARGIN.top + (1 - level / highest) * area()[1],
];

/** @param {Breakpoint} from @param {Breakpoint} to @param {number} share */
const along = (from, to, share) =>
  place(from.at + (to.at - from.at) * share, from.level + (to.level - from.level) * eased(share, to.curve));

function draw() {
  const { nodes, release, loop } = dragged ?? shape.value;
  const end = nodes[nodes.length - 1].at;
  if (!dragged) [longest, highest] = [Math.max(1.4 * end, 0.5), Math.max(1, ...nodes.map(({ level }) => level))];
  const segments = nodes.slice(1).map((to, index) => [nodes[index], to]);
  const d = pathThrough([
    place(0, 0),
    ...segments.flatMap(([from, to]) =>
      range(POINTS_PER_SEGMENT + 1).map((step) => along(from, to, step / POINTS_PER_SEGMENT)),
    ),
  ]);
  figure.node.replaceChildren(
    ...axes(),
    svg("path", { class: "under", d: `${d}V${place(0, 0)[1]}Z` }),
    svg("path", { class: "curve", d }),
    ...segments.flatMap(([from, to], index) =>
      from.level === to.level
        ? []
        : [
            svg(
              "g",
              { class: "bend", "data-bend": index + 1 },
              circle(along(from, to, 0.5), 14, "reach"),
              circle(along(from, to, 0.5), 4, "dot"),
            ),
          ],
    ),
    ...nodes.map((node, index) => drawNode(node, index, index === release ? "release" : index === loop ? "loop" : "")),
  );
}

function axes() {
  return [
    ...ticks(0, longest, figure.width / 80).flatMap((seconds) => [
      line(place(seconds, 0), place(seconds, highest), "grid"),
      label([place(seconds, 0)[0], figure.height - 12], `${seconds} s`),
    ]),
    ...ticks(0, highest, 5).flatMap((level) => [
      line(place(0, level), place(longest, level), "grid"),
      label([MARGIN.left - 16, place(0, level)[1]], `${level}`, "end"),
    ]),
  ];
}

/** @param {Breakpoint} node @param {number} index @param {"" | "loop" | "release"} role */
function drawNode({ at, level }, index, role) {
  const centre = place(at, level);
  return svg(
    "g",
    { class: `node ${role} ${index === selected.value ? "selected" : ""}`, "data-node": index },
    ...(role ? [line(place(at, 0), place(at, highest), "dashed"), label([centre[0], 8], role)] : []),
    circle(centre, 16, "reach"),
    svg("path", { d: symbol(centre, 7.5, ["", "loop", "release"].indexOf(role)) }),
  );
}

figure.onDrag((_, target) => {
  const [from, handle] = [shape.value, target.closest("g")?.dataset];
  const index = Number(handle?.node ?? handle?.bend);
  if (Number.isNaN(index)) return undefined;
  selected.set(index);
  return {
    move([x, y]) {
      const [at, level] = [((x - MARGIN.left) / area()[0]) * longest, (1 - (y - MARGIN.top) / area()[1]) * highest];
      const [before, after] = [from.nodes[index - 1]?.level, from.nodes[index].level];
      dragged = handle?.node
        ? moved(from, index, Math.min(at, longest), clamp(level, 0, highest))
        : changed(from, index, { curve: curveThrough((level - before) / (after - before)) });
      play(dragged);
      draw();
    },
    end() {
      const last = dragged;
      dragged = undefined;
      if (last) shape.set(last);
    },
  };
});
chosenPart.watch(() => {
  dragged = undefined;
  figure.refresh();
});
shape.watch(figure.refresh);
selected.watch(figure.refresh);
