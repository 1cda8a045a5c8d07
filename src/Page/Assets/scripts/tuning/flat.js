import { byId, html, input, select, svg, write } from "../dom.js";
import { cursor, distance, Figure, label, line, symbol } from "../figure.js";
import { ask, causeOf, oneAtATime, online } from "../link.js";
import { sendToChosenPart, tuning } from "../live.js";
import { view } from "../navigation.js";
import { least, range, round, ticks } from "../numbers.js";
import { audition } from "./audition.js";
import { periodOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */

const HUES = 6;
const MARGIN = { left: 62, right: 8, top: 8, bottom: 44 };

/** The server counts a flat's pitches in twelfths of the period. */
const UNITS = 12;

const figure = new Figure("flat", draw);
const [chart, mark] = [figure.layer(), figure.layer()];
const [target, across, up] = ["flat-target", "flat-x", "flat-y"].map(select);

/**
 * The scales by colour; hyperplanes as a point and a heading; the two degrees shown, from 0; and the scale it grew
 * from.
 */
let flat = { colours: /** @type {number[][][]} */ ([]), borders: /** @type {number[][]} */ ([]), x: 1, y: 2, set: [0] };
let failure = "";

/** @type {(x: number, y: number) => Point} */
let place = (x, y) => [x, y];

/** @param {number[]} scale */
const spot = (scale) => place(scale[flat.x], scale[flat.y]);

/** @param {Tuning} now */
const scaleOf = (now, cents = now.scale_cents) => cents.map((pitch) => (pitch * UNITS) / periodOf(now));

const scatter = oneAtATime(async () => {
  const now = tuning.value;
  if (!now) return;
  const set = scaleOf(now);
  for (const [menu, usual] of /** @type {const} */ ([
    [across, 1],
    [up, 2],
  ])) {
    const chosen = menu.value && Number(menu.value) < set.length ? Number(menu.value) : usual;
    menu.replaceChildren(
      ...range(set.length)
        .slice(1)
        .map((degree) => html("option", { value: degree }, `degree ${degree + 1}`)),
    );
    menu.value = `${chosen}`;
  }
  const [x, y] = [Number(across.value), Number(up.value)];
  const just = scaleOf(
    now,
    now.scale_cents.map((cents) => nearestRatio(cents, true).cents),
  );
  try {
    if (set.length < 3 || x === y) throw new Error("A flat needs two different degrees above the root.");
    flat = {
      x,
      y,
      set,
      ...(await ask("page/flat", { set, x: x + 1, y: y + 1, target: { just, own: set }[target.value] })),
    };
    failure = "";
  } catch (error) {
    [flat, failure] = [{ x, y, set, colours: [], borders: [] }, causeOf(error)];
  }
  figure.refresh();
});

function draw() {
  const [now, { width, height }] = [tuning.value, figure];
  mark.replaceChildren();
  if (!now || flat.colours.length === 0) return chart.replaceChildren(label([width / 2, height / 2], failure));
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const [xs, ys] = [flat.x, flat.y].map((degree) => {
    const pitches = [flat.set, ...flat.colours.flat()].map((scale) => scale[degree]);
    const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
    const room = 0.05 * (high - low) + 0.02;
    return { low: low - room, span: high - low + 2 * room };
  });
  place = (x, y) => [
    left + ((x - xs.low) / xs.span) * (right - left),
    bottom - ((y - ys.low) / ys.span) * (bottom - top),
  ];
  const unit = periodOf(now) / UNITS;
  const [xTicks, yTicks] = [xs, ys].map(({ low, span }) => ticks(low * unit, (low + span) * unit, 8));
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  chart.replaceChildren(
    ...xTicks.flatMap((cents) => {
      const [x] = place(cents / unit, 0);
      return [line([x, top], [x, bottom], "grid"), label([x, bottom + 13], `${cents}`)];
    }),
    ...yTicks.flatMap((cents) => {
      const [, y] = place(0, cents / unit);
      return [line([left, y], [right, y], "grid"), label([left - 8, y], `${cents}`, "end")];
    }),
    label([(left + right) / 2, height - 7], `Degree ${flat.x + 1} in cents`),
    svg(
      "g",
      { transform: `translate(7 ${(top + bottom) / 2}) rotate(-90)` },
      label([0, 0], `Degree ${flat.y + 1} in cents`),
    ),
    svg("clipPath", { id: "flat-area" }, svg("rect", box)),
    svg(
      "g",
      { "clip-path": "url(#flat-area)" },
      ...flat.borders.map(([x, y, dx, dy]) =>
        line(place(x - UNITS * dx, y - UNITS * dy), place(x + UNITS * dx, y + UNITS * dy), "rule dashed"),
      ),
    ),
    ...flat.colours.map((scales, colour) =>
      svg("path", {
        class: `spots hue${colour % HUES}`,
        d: scales.map((scale) => symbol(spot(scale), 2.8, colour + Math.floor(colour / HUES))).join(""),
      }),
    ),
  );
  showCurrent();
}

/** The scatter stays put while the scale moves about in it, and is drawn afresh when the scale comes from elsewhere. */
function showCurrent() {
  const now = tuning.value;
  if (!now || view.value !== "flat") return;
  const current = scaleOf(now);
  const isCurrent = (/** @type {number[]} */ scale) =>
    scale.length === current.length && scale.every((pitch, degree) => Math.abs(pitch - current[degree]) < 1e-6);
  write(byId("flat-cents"), `Now ${now.scale_cents.map((cents) => round(cents, 1)).join(", ")} cents.`);
  if (!isCurrent(flat.set) && !flat.colours.some((scales) => scales.some(isCurrent))) scatter();
  else if (flat.colours.length > 0) mark.replaceChildren(...cursor(spot(current), 9));
}

/** @param {(at: Point) => number} cost */
function goToBest(cost) {
  const [scale, size] = [least(flat.colours.flat(), (each) => cost(spot(each))), tuning.value?.cents.length];
  if (!scale || !size) return;
  sendToChosenPart("/scale/pitches", ...scale.map((pitch) => (pitch * size) / UNITS));
  if (input("flat-audition").checked) audition();
}

figure.onDrag((start) => {
  const move = (/** @type {Point} */ to) => goToBest((at) => distance(at, to));
  move(start);
  return { move };
});
figure.onArrow(([dx, dy]) => {
  if (!tuning.value) return;
  const [x, y] = spot(scaleOf(tuning.value));
  goToBest((at) => ((at[0] - x) * dx + (at[1] - y) * dy > 4 ? distance(at, [x + 20 * dx, y + 20 * dy]) : Infinity));
});
for (const menu of [target, across, up]) menu.addEventListener("change", scatter);
byId("flat-again").addEventListener("click", scatter);
tuning.watch(showCurrent);
view.watch(showCurrent);
online.watch((isOnline) => {
  if (!isOnline || !failure) return;
  // The scatter may have failed only because the connection did.
  flat.set = [];
  showCurrent();
});
