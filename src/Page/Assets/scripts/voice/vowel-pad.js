// The pad that moves between the vowels and the registers.
import { nothing, render, svg } from "../../vendor/lit-html.js";
import { drawOnChange, renderInView } from "../drawing.js";
import { Figure } from "../figure.js";
import { catalogue } from "../live.js";
import { cursor, label, line } from "../marks.js";
import { clamp, range, round } from "../numbers.js";
import { onTapOrDrag } from "../tap-or-drag.js";
import { defaultOf, setDefaults, SOUND_SIGNALS } from "./note-defaults.js";
import { SIDE, singsVowels, vowelPosition } from "./vowel-position.js";

/** @import { Point } from "../figure.js" */

const MARGIN = { left: 112, right: 30, top: 46, bottom: 26 };
const LOWEST_HZ = 200;
const HIGHEST_HZ = 5000;

/** Within this much of a preset the pad takes the preset itself. */
const SNAP = 0.08;
const ARROW_STEP = 0.25;

const figure = new Figure("vowels", draw);

/** A preset's name is its register and then its vowel's letter, as in `tenorO`. @param {number} preset */
const presetName = (preset) => catalogue.value.vowels[preset]?.name ?? "";

/** @param {number} column */
const vowelLetter = (column) => presetName(column).slice(-1).toLowerCase();

/** @param {number} row */
const registerName = (row) => presetName(row * SIDE).slice(0, -1).toLowerCase();

const cellWidth = () => (figure.width - MARGIN.left - MARGIN.right) / (SIDE - 1);
const cellHeight = () => (figure.height - MARGIN.top - MARGIN.bottom) / (SIDE - 1);

/** @param {number} vowel @param {number} register @returns {Point} */
const place = (vowel, register) => [MARGIN.left + vowel * cellWidth(), MARGIN.top + register * cellHeight()];

/**
 * Draws a preset, with its formants as bars from low to high.
 * @param {{ hz: number[] }} vowel
 * @param {number} preset
 */
function tile({ hz: formants }, preset) {
  const [x, y] = place(preset % SIDE, Math.floor(preset / SIDE));
  const width = clamp(cellWidth() - 10, 0, 56);
  const height = clamp(cellHeight() - 8, 0, 38);
  const bars = formants.map((hz) => {
    const share = Math.log(hz / LOWEST_HZ) / Math.log(HIGHEST_HZ / LOWEST_HZ);
    return `M${x + (share - 0.5) * (width - 14)} ${y - height / 5}v${0.4 * height}`;
  });
  return svg`
    <g class="preset">
      <rect x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx="7" />
      <path d=${bars.join("")} />
    </g>
  `;
}

function draw() {
  const at = vowelPosition();
  const grid = range(SIDE).map((index) => [
    line(place(index, 0), place(index, SIDE - 1), "grid"),
    line(place(0, index), place(SIDE - 1, index), "grid"),
    label([place(index, 0)[0], 12], vowelLetter(index), "strong"),
    label([MARGIN.left - 36, place(0, index)[1]], registerName(index), "end"),
  ]);
  // Past u the vowel is on its way round to a, for which the pad has no room.
  const mark = at ? cursor(place(Math.min(at[0], SIDE - 1), at[1])) : nothing;
  render([grid, catalogue.value.vowels.map(tile), mark], figure.node);
}

function vowelName() {
  if (!singsVowels()) return "";
  const at = vowelPosition();
  if (!at) return defaultOf("vowel");
  const nearest = `${registerName(Math.round(at[1]))} ${vowelLetter(Math.round(at[0]) % SIDE)}`;
  return at.every(Number.isInteger) ? nearest : `near ${nearest}`;
}

/** Gives how far a place is from the nearest preset. @param {number} value */
function shiftOf(value) {
  const shift = value - Math.round(value);
  return Math.abs(shift) < SNAP ? 0 : round(shift, 3);
}

/**
 * Sends the nearest preset and the small rest, so that a later `/set vowel` lands near where it says.
 * @param {number[]} to
 */
function moveTo(to) {
  const [vowel, register] = to.map((value) => clamp(value, 0, SIDE - 1));
  setDefaults({
    vowel: presetName(SIDE * Math.round(register) + Math.round(vowel)),
    vowelShift: shiftOf(vowel),
    registerShift: shiftOf(register),
  });
}

onTapOrDrag(figure, (start) => {
  /** @param {Point} at */
  const move = ([x, y]) => moveTo([(x - MARGIN.left) / cellWidth(), (y - MARGIN.top) / cellHeight()]);
  const moveToStart = () => move(start);
  return { press: moveToStart, hold: moveToStart, tap: moveToStart, drag: move };
});
figure.onArrow((direction) => {
  const from = vowelPosition() ?? [0, 0];
  moveTo(from.map((value, axis) => value + ARROW_STEP * direction[axis]));
});
drawOnChange([...SOUND_SIGNALS, catalogue], () => {
  figure.node.toggleAttribute("hidden", !singsVowels());
  figure.refresh();
});
renderInView("voice", "vowel-name", [...SOUND_SIGNALS, catalogue], vowelName);
