import { redraw, svg } from "../dom.js";
import { Figure, label, line } from "../figure.js";
import { ask, causeOf, oneAtATime, online } from "../link.js";
import { catalogue, sendToChosenPart, tuning } from "../live.js";
import { clamp, fold, least, round } from "../numbers.js";
import { namedScale, periodOf, spoken } from "../tuning/pitches.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */

/** @typedef {{ modes: number[][], places: Point[], edges: { from: number, to: number }[] }} Graph */

const WIDEST_NODE = 290;
const NARROWEST_MARKED_NODE = 180;
const NAME_ROOM = 112;
const NARROWEST_NAMED_NODE = 70;
const TALLEST_NODE = 32;

/** A layout takes a tenth of a second, so a scale that is being dragged is laid out only so often. */
const REST_MS = 150;

const figure = new Figure("brightness", draw);

/** @type {Graph | undefined} */
let graph;
let [laidOut, failure] = ["", ""];

/** The scale as it was set, so that the graph stands still while the mode changes. @param {Tuning} now */
function firstMode(now) {
  const { scale_cents: cents, mode } = now;
  const first = fold(1 - mode, cents.length);
  const turned = [...cents.slice(first), ...cents.slice(0, first).map((pitch) => pitch + periodOf(now))];
  return turned.map((pitch) => pitch - turned[0]);
}

const layOut = oneAtATime(async () => {
  if (!tuning.value) return;
  const request = { cents: firstMode(tuning.value), period: periodOf(tuning.value) };
  const key = String([...request.cents, request.period].map((cents) => round(cents, 4)));
  if (key === laidOut) return;
  figure.node.classList.add("stale");
  try {
    [graph, laidOut] = [await ask("page/brightness", request), key];
  } catch (error) {
    [graph, laidOut, failure] = [undefined, "", causeOf(error)];
  }
  figure.node.classList.remove("stale");
  figure.refresh();
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
});

/**
 * How far across it is from each edge to the nodes that it passes, in the units of `xs`.
 * @param {Graph["edges"]} edges
 * @param {number[]} xs
 * @param {number[]} ys
 */
const clearances = (edges, xs, ys) =>
  edges.flatMap(({ from, to }) =>
    xs.flatMap((x, node) => {
      const along = (ys[node] - ys[from]) / (ys[to] - ys[from]);
      return along > 0 && along < 1 ? [Math.abs(xs[from] + along * (xs[to] - xs[from]) - x)] : [];
    }),
  );

/** Stretches the layout over the figure, with nodes as large as fit side by side. @param {Graph} layout */
function fit({ places, edges }) {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = places.map((place) => place[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (high - low < 1 ? 0.5 : (value - low) / (high - low)));
  });
  const height = clamp(figure.height / Math.min(places.length, 12) - 10, 18, TALLEST_NODE);
  const rise = Math.min(figure.height - height - 4, 3 * height * (places.length - 1));
  const abreast = xs.flatMap((x, a) =>
    xs
      .slice(0, a)
      .filter((_, b) => Math.abs(ys[a] - ys[b]) * rise < height)
      .map((other) => Math.abs(x - other)),
  );
  const nearest = Math.min(1, ...abreast);
  const isChain = xs.every((x) => x === 0.5) && abreast.length === 0;
  const widthWithin = (/** @type {number} */ apart) => (figure.width * apart) / (1 + apart) - 8;
  // An edge that ran behind a node would seem to end there; but the names matter more.
  const clear = Math.max(
    widthWithin(2 * Math.min(1, least(clearances(edges, xs, ys), Number) ?? 1)),
    1.3 * NARROWEST_NAMED_NODE,
  );
  const width = clamp(isChain ? figure.width - 8 : Math.min(widthWithin(nearest), clear), 22, WIDEST_NODE);
  const run = figure.width - width - 4;
  /** @type {Point[]} */
  const centres = xs.map((x, mode) => [
    figure.width / 2 + (x - 0.5) * run,
    figure.height / 2 + (ys[mode] - 0.5) * rise,
  ]);
  return { width, height, centres };
}

/**
 * A mode's degrees along the period. They lean to the right as it brightens.
 * @param {number[]} cents
 * @param {number} period
 * @param {Point} start
 * @param {number} length
 */
const marks = (cents, period, [x, y], length) =>
  svg("path", {
    class: "marks",
    d: [...cents, period].map((pitch) => `M${x + (length * pitch) / period} ${y - 4}v8`).join(""),
  });

function draw() {
  const now = tuning.value;
  if (!now || !graph) return figure.node.replaceChildren(label([figure.width / 2, figure.height / 2], failure));
  const { width, height, centres } = fit(graph);
  const edges = graph.edges.map(({ from, to }) =>
    line(centres[from], centres[to], [from, to].includes(now.mode - 1) ? "near" : "rule"),
  );
  const names = graph.modes.map((cents) => namedScale(cents, periodOf(now))?.name);
  const nodes = graph.modes.map((cents, index) => {
    const [[x, y], mode, named] = [centres[index], index + 1, names[index]];
    // A name that several modes are near tells nothing about any of them.
    const name = named && names.indexOf(named) === names.lastIndexOf(named) ? spoken(named) : `Mode ${mode}`;
    const isMarked = width >= NARROWEST_MARKED_NODE;
    const letters = Math.floor(((isMarked ? NAME_ROOM : width) - 10) / 7);
    const text =
      width < NARROWEST_NAMED_NODE ? `${mode}` : name.length > letters ? `${name.slice(0, letters - 1)}…` : name;
    const go = () => sendToChosenPart("/scale/mode", mode);
    return svg(
      "g",
      {
        class: "mode",
        role: "button",
        tabindex: 0,
        "data-key": mode,
        "aria-pressed": mode === now.mode,
        click: go,
        keydown: (event) => ["Enter", " "].includes(event.key) && go(),
      },
      svg("title", {}, `${name}: ${cents.map((pitch) => round(pitch, 1)).join(", ")}`),
      svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 }),
      ...(isMarked
        ? [
            label([x - width / 2 + 14, y], text, "start"),
            marks(cents, periodOf(now), [x - width / 2 + NAME_ROOM + 12, y], width - NAME_ROOM - 26),
          ]
        : [label([x, y], text)]),
    );
  });
  redraw(figure.node, [...edges, ...nodes]);
}

tuning.watch(layOut);
online.watch((isOnline) => isOnline && layOut());
tuning.watch(figure.refresh);
catalogue.watch(figure.refresh);
