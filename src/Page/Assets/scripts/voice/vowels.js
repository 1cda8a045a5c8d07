import { byId, svg, write } from "../dom.js";
import { cursor, Figure, label, line } from "../figure.js";
import { catalogue, noteParameters, sendToChosenPart, settings } from "../live.js";
import { clamp, fold, range, round } from "../numbers.js";
import { defined } from "./defined.js";

/** @import { Point } from "../figure.js" */

const SIDE = 5;
const MARGIN = { left: 124, right: 34, top: 50, bottom: 30 };
const [LOWEST_HZ, HIGHEST_HZ] = [200, 5000];

/** Within this much of a preset the pad takes the preset itself. */
const SNAP = 0.08;
const ARROW_STEP = 0.25;

const figure = new Figure("vowels", draw);

/** A preset's name is its register and then its vowel's letter, as in `tenorO`. @param {number} preset */
const presetName = (preset) => noteParameters.value.vowel?.choices[preset].toLowerCase() ?? "";
/** @param {number} column */
const vowelLetter = (column) => presetName(column).slice(-1);
/** @param {number} row */
const registerName = (row) => presetName(row * SIDE).slice(0, -1);

/**
 * Where the default vowel lies, in vowels across and registers down; nowhere for a custom one.
 * @returns {Point | undefined}
 */
function position() {
  const { vowel, vowelShift, registerShift } = settings.value.defaults;
  const number = typeof vowel === "number" ? vowel : catalogue.value.vowels.findIndex(({ name }) => name === vowel);
  if (number < 0) return undefined;
  return [
    fold(number + Number(vowelShift), SIDE),
    clamp(Math.floor(number / SIDE) + Number(registerShift), 0, SIDE - 1),
  ];
}

/** The centres of the default vowel's formants, blended between presets as the engine blends them. */
export function formantsHz() {
  const [at, presets] = [position(), catalogue.value.vowels];
  if (settings.value.defaults.voice !== "formant" || presets.length === 0) return [];
  if (!at) return defined("/formant/set", settings.value.defaults.vowel)?.slice(0, SIDE) ?? [];
  const nearness = (/** @type {number} */ apart) => Math.max(1 - Math.abs(apart), 0);
  const weights = presets.map(
    (_, preset) => nearness(fold(preset - at[0] + 1, SIDE) - 1) * nearness(Math.floor(preset / SIDE) - at[1]),
  );
  return range(SIDE).map((formant) => presets.reduce((sum, { hz }, preset) => sum + weights[preset] * hz[formant], 0));
}

/** @returns {Point} */
const cell = () => [
  (figure.width - MARGIN.left - MARGIN.right) / (SIDE - 1),
  (figure.height - MARGIN.top - MARGIN.bottom) / (SIDE - 1),
];

/** @param {number} vowel @param {number} register @returns {Point} */
const place = (vowel, register) => [MARGIN.left + vowel * cell()[0], MARGIN.top + register * cell()[1]];

/** A preset, with its formants as bars from low to high. @param {Point} centre @param {number[]} formants */
function tile([x, y], formants) {
  const [width, height] = [Math.min(cell()[0] - 14, 64), Math.min(cell()[1] - 12, 40)];
  const bars = formants.map((hz) => {
    const share = Math.log(hz / LOWEST_HZ) / Math.log(HIGHEST_HZ / LOWEST_HZ);
    return `M${x + (share - 0.5) * (width - 14)} ${y - height / 5}v${0.4 * height}`;
  });
  return svg(
    "g",
    { class: "preset" },
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 7 }),
    svg("path", { d: bars.join("") }),
  );
}

function draw() {
  const at = position();
  figure.node.replaceChildren(
    ...range(SIDE).flatMap((index) => [
      line(place(index, 0), place(index, SIDE - 1), "grid"),
      line(place(0, index), place(SIDE - 1, index), "grid"),
      label([place(index, 0)[0], 12], vowelLetter(index), "strong"),
      label([MARGIN.left - 42, place(0, index)[1]], registerName(index), "end"),
    ]),
    ...catalogue.value.vowels.map(({ hz }, preset) => tile(place(preset % SIDE, Math.floor(preset / SIDE)), hz)),
    // Past u the vowel is on its way round to a, for which the pad has no room.
    ...(at ? cursor(place(Math.min(at[0], SIDE - 1), at[1]), 9) : []),
  );
  const name = at
    ? `${registerName(Math.round(at[1]))} ${vowelLetter(Math.round(at[0]) % SIDE)}`
    : (settings.value.defaults.vowel ?? "");
  write(byId("vowel-name"), `${at?.every(Number.isInteger) === false ? "near " : ""}${name}`);
}

/**
 * It sends the nearest preset and the small rest, so that a later `/set vowel` lands near where it says.
 * @param {number[]} to
 */
function sing(to) {
  const [vowel, register] = to.map((value) => clamp(value, 0, SIDE - 1));
  const rest = (/** @type {number} */ value, shift = value - Math.round(value)) =>
    Math.abs(shift) < SNAP ? 0 : round(shift, 3);
  sendToChosenPart(
    "/set",
    "vowel",
    SIDE * Math.round(register) + Math.round(vowel),
    "vowelShift",
    rest(vowel),
    "registerShift",
    rest(register),
  );
}

figure.onDrag((start) => {
  const move = (/** @type {Point} */ [x, y]) => sing([(x - MARGIN.left) / cell()[0], (y - MARGIN.top) / cell()[1]]);
  move(start);
  return { move };
});
figure.onArrow((direction) => sing((position() ?? [0, 0]).map((value, axis) => value + ARROW_STEP * direction[axis])));
settings.watch(figure.refresh);
catalogue.watch(figure.refresh);
noteParameters.watch(figure.refresh);
