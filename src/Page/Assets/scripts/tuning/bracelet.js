import { svg } from "../dom.js";
import { circle, cursor, distance, Figure, label, line, pathThrough } from "../figure.js";
import { catalogue, notesHz, tuning } from "../live.js";
import { clamp, counted, fold, least, range, round } from "../numbers.js";
import { retune, toggle } from "./edits.js";
import { centsAboveRoot, namedScale, periodOf, pitchesOf, spoken } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */

const LABEL_ROOM = 62;
const GRAB_PIXELS = 22;
const CLICK_PIXELS = 4;
const FINE_DRAG = 0.1;

/** A dragged pitch stops this short of its neighbours, so that the steps keep their order. */
const CLOSEST_CENTS = 0.1;

const figure = new Figure("bracelet", draw);
const [ring, chord, beads, lights] = ["", "sounding", "", "sounding"].map((name) => figure.layer(name));

const radius = () => Math.max(Math.min(figure.width, figure.height) / 2 - LABEL_ROOM, 30);

/** @param {number} turns Clockwise from the top. @returns {Point} */
const onDial = (turns, out = 0, reach = radius() + out) => [
  figure.width / 2 + reach * Math.sin(turns * 2 * Math.PI),
  figure.height / 2 - reach * Math.cos(turns * 2 * Math.PI),
];

/** @param {Point} at */
const turnsAt = ([x, y]) => Math.atan2(x - figure.width / 2, figure.height / 2 - y) / (2 * Math.PI);

/** @param {Tuning} now */
const beadSize = (now) => clamp((2.4 * radius()) / now.scale_cents.length, 3, clamp(radius() / 19, 8, 15));

function draw() {
  const now = tuning.value;
  if (!now) return;
  const [period, pitches, size] = [periodOf(now), pitchesOf(now), beadSize(now)];
  const semitones = range(Math.min(Math.ceil(period / 100), 60)).map((index) => (index * 100) / period);
  ring.replaceChildren(
    ...semitones.map((turns) => line(onDial(turns), onDial(turns, 7), "rule")),
    circle(onDial(0, -radius()), radius(), "rule"),
    svg("path", { class: "shape", d: `${pathThrough(now.scale_cents.map((cents) => onDial(cents / period)))}Z` }),
    ...degreeLabels(now),
    ...stepLabels(now),
  );
  beads.replaceChildren(
    ...pitches.map(({ cents, step, degree }) => {
      const at = onDial(cents / period);
      return svg(
        "g",
        { class: degree === undefined ? "bead" : "bead chosen", "data-step": step },
        circle(at, GRAB_PIXELS, "reach"),
        circle(at, degree === undefined ? clamp((1.8 * radius()) / pitches.length, 1, size / 2) : size, "dot"),
      );
    }),
    circle(onDial(0), size + 3, "root-ring"),
    ...centre(now),
  );
  light();
}

/** Each degree's cents and ratio outside the ring, unless the one before is in the way. @param {Tuning} now */
function degreeLabels(now) {
  /** @type {Point[]} */
  const taken = [];
  return now.scale_cents.flatMap((cents) => {
    const turns = cents / periodOf(now);
    // A label is wider than it is tall, so it stands further out at the sides.
    const [x, y] = onDial(turns, beadSize(now) + 30 + 9 * Math.abs(Math.sin(turns * 2 * Math.PI)));
    if (taken.some((other) => Math.abs(other[0] - x) < 44 && Math.abs(other[1] - y) < 32)) return [];
    taken.push([x, y]);
    const ratio = nearestRatio(cents);
    const text = Math.abs(ratio.cents - cents) < 0.01 ? ratio.text : `~${ratio.text}`;
    return [label([x, y - 8], `${round(cents, 1)}`, "strong"), label([x, y + 9], text)];
  });
}

/**
 * The cents from each degree to the next, inside the side that joins them if that is long enough.
 * @param {Tuning} now
 */
function stepLabels(now) {
  const period = periodOf(now);
  return now.scale_cents.flatMap((cents, degree) => {
    const step = (now.scale_cents[degree + 1] ?? period) - cents;
    const reach = radius() * Math.cos((Math.PI * step) / period) - 19;
    const isClear = reach > radius() / 2 && (2 * Math.PI * reach * step) / period > 34;
    return isClear ? [label(onDial((cents + step / 2) / period, 0, reach), `${round(step, 0)}`, "step")] : [];
  });
}

/** @param {Tuning} now */
function centre(now) {
  const [x, y] = onDial(0, -radius());
  const [named, notes] = [namedScale(now.scale_cents, periodOf(now)), counted(now.scale_cents.length, "note")];
  const title = named ? spoken(named.name) : notes;
  const size = Math.min(radius() / 6, (1.6 * radius()) / title.length);
  figure.node.style.setProperty("--title-size", `${size}px`);
  return [
    circle([x, y], Math.max(0.42 * radius(), 0.31 * size * title.length), "hub"),
    label([x, y - size / 4], title, "title"),
    label([x, y + size / 2 + 8], `on ${round(now.root_hz, 2)} Hz`),
  ];
}

function light() {
  const now = tuning.value;
  if (!now) return;
  const turns = notesHz.value.map((hz) => round(fold(centsAboveRoot(now, hz) / periodOf(now), 1), 4) % 1);
  const places = [...new Set(turns)].sort((a, b) => a - b).map((turn) => onDial(turn));
  chord.replaceChildren(svg("path", { class: "chord", d: places.length > 1 ? `${pathThrough(places)}Z` : "" }));
  lights.replaceChildren(...places.flatMap((at) => cursor(at, Math.max(beadSize(now), 6))));
}

figure.onDrag((start) => {
  const from = tuning.value;
  if (!from) return undefined;
  const [period, pitches] = [periodOf(from), pitchesOf(from)];
  const away = (/** @type {{ cents: number }} */ { cents }) => distance(start, onDial(cents / period));
  const pitch = least(pitches, away);
  if (!pitch || away(pitch) > GRAB_PIXELS) return undefined;
  const index = pitches.indexOf(pitch);
  const [below, above] = [
    pitches[index - 1]?.cents ?? -Infinity,
    pitches[index + 1]?.cents ?? Math.max(period, pitch.cents),
  ];
  let [cents, last, isDragged] = [pitch.cents, start, false];
  return {
    move(at, event) {
      if (pitch.step === 0 || (!isDragged && distance(at, start) < CLICK_PIXELS)) return;
      cents += (fold(turnsAt(at) - turnsAt(last) + 0.5, 1) - 0.5) * period * (event.shiftKey ? FINE_DRAG : 1);
      [last, isDragged] = [at, true];
      retune(from, pitch, round(clamp(cents, below + CLOSEST_CENTS, above - CLOSEST_CENTS), 2));
    },
    end: () => isDragged || toggle(from, pitch),
  };
});

tuning.watch(figure.refresh);
catalogue.watch(figure.refresh);
notesHz.watch(light);
