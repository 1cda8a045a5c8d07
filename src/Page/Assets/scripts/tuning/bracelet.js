// The scale as beads on a ring of the tuning's steps. A click adds or drops a step, and a drag retunes it.
import { guard, nothing, render, repeat, svg } from "../../vendor/lit-html.js";
import { drawOnChange } from "../drawing.js";
import { Figure, pathThrough } from "../figure.js";
import { catalogue, chosenPart, notesHz, tuning } from "../live.js";
import { circle, cursor } from "../marks.js";
import { clamp, fold, range, round } from "../numbers.js";
import { Signal } from "../signal.js";
import { degreeLabels, hub, stepLabels } from "./bracelet-labels.js";
import { Dial } from "./dial.js";
import { retune, toggle } from "./edits.js";
import { scaleTitleOf } from "./entries.js";
import { centsAboveRoot, isInScale, isRoot } from "./pitches.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

const FINE_DRAG = 0.1;
import { onTapOrDrag } from "../tap-or-drag.js";
const SEMITONE_CENTS = 100;
const MOST_SEMITONE_TICKS = 60;
const TICK_PIXELS = 7;

/** A dragged pitch stops this short of its neighbours, so that the steps keep their order. */
const CLOSEST_CENTS = 0.1;

const figure = new Figure("bracelet", draw);

/** The name of the pitch that a press would be meant for, or that is being dragged. */
const aimedAt = new Signal("");

/** @param {Tuning} now */
const dialOf = (now) => new Dial(now, figure.width, figure.height);

function draw() {
  const now = tuning.value;
  if (!now) return;
  const dial = dialOf(now);
  const aimed = dial.pitches.find((pitch) => pitch.name === aimedAt.value);
  const details = aimed ? [aimed.name.toLowerCase(), `${aimed.cents.toFixed(1)} cents`] : rootDetails(now);
  const sounding = soundingPlaces(now, dial);
  const shape = [now, figure.width, figure.height];
  const picture = svg`
    ${guard(shape, () => ring(now, dial))}
    <path class="chord" d=${sounding.length > 1 ? `${pathThrough(sounding)}Z` : ""} />
    ${hub(dial, scaleTitleOf(now), details)}
    ${guard(shape, () => beads(dial))}
    <g class="sounding">${sounding.map((at) => cursor(at, Math.max(dial.beadRadius, 6)))}</g>
    ${aimed ? aimMark(dial, aimed) : nothing}
  `;
  render(picture, figure.node);
}

/** @param {Tuning} now */
const rootDetails = (now) => [`on key ${now.root_key}`, `${round(now.root_hz, 2)} Hz`];

/** @param {Tuning} now @param {Dial} dial */
function ring(now, dial) {
  const count = Math.min(Math.ceil(dial.period / SEMITONE_CENTS), MOST_SEMITONE_TICKS);
  const semitones = range(count).map((index) => index * SEMITONE_CENTS);
  return svg`
    <path class="rule" d=${ticks(dial, semitones, dial.radius + TICK_PIXELS / 2)} />
    ${circle(dial.centre, dial.radius, "rule")}
    <path class="shape" d="${pathThrough(now.scale_cents.map((cents) => dial.at(cents)))}Z" />
    ${degreeLabels(dial, now.scale_cents)} ${stepLabels(dial, now.scale_cents)}
  `;
}

/** Gives a path of strokes across a circle. @param {Dial} dial @param {number[]} cents @param {number} radius */
function ticks(dial, cents, radius) {
  /** @param {number} pitch */
  const tick = (pitch) => [dial.at(pitch, radius - TICK_PIXELS / 2), dial.at(pitch, radius + TICK_PIXELS / 2)];
  return cents.map((pitch) => pathThrough(tick(pitch))).join("");
}

/** The beads of the scale come last, and so lie on top. @param {Dial} dial */
function beads(dial) {
  const inScale = dial.pitches.filter(isInScale);
  const others = dial.pitches.filter((pitch) => !isInScale(pitch));
  /** @param {Pitch[]} pitches */
  const beadsOf = (pitches) =>
    repeat(
      pitches,
      (pitch) => pitch.name,
      (pitch) => bead(dial, pitch),
    );
  return svg`
    ${dial.hasTrack ? track(dial) : beadsOf(others)} ${beadsOf(inScale)}
    ${circle(dial.at(0), dial.beadRadius + 3, "root-ring")}
  `;
}

/** @param {Dial} dial @param {Pitch} pitch */
function bead(dial, pitch) {
  const [x, y] = dial.at(pitch.cents);
  const radius = isInScale(pitch) ? dial.beadRadius : dial.stepRadius;
  return svg`
    <circle class=${isInScale(pitch) ? "bead chosen" : "bead"} data-step=${pitch.step ?? nothing}
      cx=${x} cy=${y} r=${radius} stroke-width=${Math.min(radius / 3.5, 3)} />
  `;
}

/** @param {Dial} dial */
function track(dial) {
  const steps = dial.pitches.filter((pitch) => pitch.step !== undefined);
  /** @param {Pitch[]} pitches */
  function pathOf(pitches) {
    const cents = pitches.map((pitch) => pitch.cents);
    return ticks(dial, cents, dial.trackRadius);
  }
  return svg`
    <path class="track" d=${pathOf(steps)} /><path class="track chosen" d=${pathOf(steps.filter(isInScale))} />
  `;
}

/** @param {Dial} dial @param {Pitch} pitch */
function aimMark(dial, pitch) {
  const radius = isInScale(pitch) ? dial.beadRadius : dial.stepRadius;
  return circle(dial.placeOf(pitch), radius + 4, "aim");
}

/** Gives a place for each sounding pitch class, in order round the ring. @param {Tuning} now @param {Dial} dial */
function soundingPlaces(now, dial) {
  const turns = notesHz.value.map((hz) => round(fold(centsAboveRoot(now, hz) / dial.period, 1), 4) % 1);
  return [...new Set(turns)].sort((a, b) => a - b).map((turn) => dial.at(turn * dial.period));
}

/** @param {Point} start */
function grip(start) {
  const now = tuning.value;
  if (!now) return undefined;
  const dial = dialOf(now);
  const pitch = dial.pitchAt(start);
  if (!pitch) return undefined;
  const { below, above } = neighboursOf(pitch, dial);
  let cents = pitch.cents;
  let last = start;
  return {
    tap: () => toggle(now.part, pitch),
    hold: () => aimedAt.update(pitch.name),
    release: () => aimedAt.update(""),
    /** @param {Point} at @param {PointerEvent} event */
    drag(at, event) {
      if (isRoot(pitch)) return;
      const half = dial.period / 2;
      const turned = fold(dial.centsToward(at) - dial.centsToward(last) + half, dial.period) - half;
      cents += turned * (event.shiftKey ? FINE_DRAG : 1);
      last = at;
      aimedAt.update(pitch.name);
      retune(now.part, pitch, round(clamp(cents, below + CLOSEST_CENTS, above - CLOSEST_CENTS), 2));
    },
  };
}

/**
 * Gives the cents that a drag stays between. A step stays between steps, and a degree that has no step between degrees.
 * @param {Pitch} pitch
 * @param {Dial} dial
 */
function neighboursOf(pitch, dial) {
  const alike = dial.pitches.filter((each) => (pitch.step === undefined ? isInScale(each) : each.step !== undefined));
  alike.sort((a, b) => a.cents - b.cents);
  const index = alike.indexOf(pitch);
  return {
    below: alike[index - 1]?.cents ?? -Infinity,
    above: alike[index + 1]?.cents ?? Math.max(dial.period, pitch.cents),
  };
}

/** @param {PointerEvent} event */
function aim(event) {
  if (!tuning.value || event.buttons !== 0) return;
  aimedAt.update(dialOf(tuning.value).pitchAt(figure.place(event))?.name ?? "");
}

onTapOrDrag(figure, grip);
figure.node.addEventListener("pointermove", aim);
figure.node.addEventListener("pointerleave", () => aimedAt.update(""));
chosenPart.watch(() => aimedAt.update(""));
drawOnChange([tuning, catalogue, notesHz, aimedAt], figure.refresh);
