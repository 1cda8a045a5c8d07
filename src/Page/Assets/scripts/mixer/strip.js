// One part's row of the mixer.
import { html, live, nothing } from "../../vendor/lit-html.js";
import { MAIN_PART, send } from "../connection.js";
import { dragFader } from "../fader-drag.js";
import { hostActivity, requestedPart } from "../live.js";
import { onChoice, options } from "../menu.js";
import { range } from "../numbers.js";
import { FADER_DB, faderPositionOf, levelAtFader, levelText, meterShare } from "./levels.js";
import { sendValue, withUnconfirmed } from "./part-values.js";
import { zoneBar, zoneFields, zoneText } from "./zone.js";

/** @import { Mix, Part } from "../live.js" */

/**
 * @typedef {object} Strip
 * @property {Part} part
 * @property {number} peak
 * @property {boolean} isAnySoloed
 * @property {boolean} isOpen Whether its zone and the rest of its settings are shown.
 * @property {number} tabIndex Tab stops in one strip only, and the arrows lead to the others.
 * @property {() => void} toggleOpen
 */
/**
 * @typedef {object} MixSlider
 * @property {keyof Mix} name
 * @property {string} title
 * @property {{ min: number, max: number, step: number }} limits
 * @property {(value: number) => string} text
 * @property {(value: number) => number} [positionOf]
 * @property {(position: number) => number} [valueAt]
 */

const STEREO = 2;
const SEND_LIMITS = { min: 0, max: 1, step: 0.01 };

/** @type {MixSlider} */
const LEVEL = {
  name: "level",
  title: "Level",
  limits: FADER_DB,
  text: levelText,
  positionOf: faderPositionOf,
  valueAt: levelAtFader,
};

/** @type {MixSlider[]} */
const SMALL_SLIDERS = [
  { name: "pan", title: "Pan", limits: { min: -1, max: 1, step: 0.02 }, text: panText },
  { name: "reverb", title: "Reverb", limits: SEND_LIMITS, text: (value) => value.toFixed(2) },
  { name: "delay", title: "Delay", limits: SEND_LIMITS, text: (value) => value.toFixed(2) },
];

/** The number of output channels. The mixer has a column for them only when there are more than a pair. */
const outputChannels = () => hostActivity.value?.output_channels ?? STEREO;

export const hasOutputMenus = () => outputChannels() > STEREO;

/** @param {Strip} strip */
export function drawStrip(strip) {
  const { part, isOpen, tabIndex } = strip;
  const mix = withUnconfirmed(part.name, "mix", part.mix);
  const isSilenced = mix.mute === 1 || (strip.isAnySoloed && mix.solo === 0);
  const classes = `strip ${isOpen ? "open" : ""} ${isSilenced ? "silenced" : ""}`;
  return html`
    <div class=${classes} role="group" aria-label=${part.name} data-part=${part.name}>
      <button class="name" data-column="name" tabindex=${tabIndex} title=${part.name}
        aria-pressed=${part.name === requestedPart.value} @click=${() => requestedPart.set(part.name)}
      >${part.name}</button>
      ${mixSwitch(strip, "mute", "Mute", mix.mute)} ${mixSwitch(strip, "solo", "Solo", mix.solo)}
      ${mixSlider(strip, LEVEL, mix.level)}
      <svg class="gauge meter" aria-hidden="true">
        <rect width="${Math.round(100 * meterShare(strip.peak))}%" height="100%"></rect>
      </svg>
      ${SMALL_SLIDERS.map((slider) => mixSlider(strip, slider, mix[slider.name]))}
      ${hasOutputMenus() ? outputMenu(strip, mix.out) : nothing} ${tuningCell(strip)}
      <button class="zone" data-column="zone" tabindex=${tabIndex} aria-expanded=${isOpen}
        aria-label="Settings: ${zoneText(part)}" @click=${strip.toggleOpen}>
        <span>${zoneText(part)}</span>${zoneBar(part)}
      </button>
      ${isOpen ? details(part) : nothing}
    </div>
  `;
}

/** @param {number} pan */
function panText(pan) {
  const percent = Math.round(100 * Math.abs(pan));
  if (percent === 0) return "C";
  return `${pan < 0 ? "L" : "R"}${percent}`;
}

/** @param {Strip} strip @param {"mute" | "solo"} name @param {string} title @param {number} value */
function mixSwitch({ part, tabIndex }, name, title, value) {
  return html`
    <button class="switch ${name}" data-column=${name} tabindex=${tabIndex} title=${title} aria-label=${title}
      aria-pressed=${value === 1} @click=${() => sendValue(part.name, "mix", name, 1 - value)}>${title[0]}</button>
  `;
}

/**
 * A double click puts a slider at 0, where each of them starts.
 * @param {Strip} strip
 * @param {MixSlider} slider
 * @param {number} value
 */
function mixSlider({ part, tabIndex }, slider, value) {
  const { name, title, limits, text, positionOf = Number, valueAt = Number } = slider;
  const moveTo = (/** @type {number} */ position) => sendValue(part.name, "mix", name, valueAt(position));
  const follow = (/** @type {Event & { target: HTMLInputElement }} */ event) => moveTo(event.target.valueAsNumber);
  const drag = (/** @type {Parameters<typeof dragFader>[0]} */ event) => dragFader(event, moveTo);
  return html`
    <label class="fader ${name}" @pointerdown=${drag} @dblclick=${() => moveTo(0)}>
      <span class="title">${title}</span>
      <input type="range" data-column=${name} tabindex=${tabIndex} aria-label=${title} aria-valuetext=${text(value)}
        min=${limits.min} max=${limits.max} step=${limits.step} .value=${live(`${positionOf(value)}`)}
        @input=${follow}>
      <span class="figure" aria-hidden="true">${text(value)}</span>
    </label>
  `;
}

/** The menu has the usual pairs, and the part's own if that is another. @param {Strip} strip @param {number} out */
function outputMenu({ part, tabIndex }, out) {
  const usual = range(Math.floor(outputChannels() / STEREO)).map((pair) => STEREO * pair + 1);
  const firstChannels = [...new Set([...usual, outputChannels() - 1, out])].sort((a, b) => a - b);
  const choose = onChoice((first) => sendValue(part.name, "mix", "out", Number(first)));
  return html`
    <label class="out">
      <span class="title">Output</span>
      <select data-column="out" tabindex=${tabIndex} aria-label="Output" @change=${choose}>
        ${options(firstChannels, out, (first) => `${first}–${first + 1}`)}
      </select>
    </label>
  `;
}

/** Says what a part has of its own, or that it has nothing. @param {Part} part */
function tuningText({ tuning, follows }) {
  if (!follows.tuning) return tuning;
  const own = Object.entries(follows).filter(([, isFollowed]) => !isFollowed);
  return own.length > 0 ? `own ${own.map(([aspect]) => aspect).join(", ")}` : "follows main";
}

/** The button stays in its place while there is nothing to follow, so that it keeps the focus. @param {Strip} strip */
function tuningCell({ part, tabIndex }) {
  const followsInAll = Object.values(part.follows).every(Boolean);
  const follow = () => {
    if (followsInAll) return;
    send(`/part/${part.name}/follow`);
  };
  const button = html`
    <button data-column="follow" tabindex=${tabIndex} aria-label="Follow main" aria-disabled=${followsInAll}
      @click=${follow}>Follow</button>
  `;
  return html`
    <div class="tuning ${followsInAll ? "soft" : ""}">
      <span class="title">Tuning</span>
      <span class="state" title=${tuningText(part)}>${tuningText(part)}</span>
      ${part.name === MAIN_PART ? nothing : button}
    </div>
  `;
}

/** @param {Part} part */
function details(part) {
  const remove = html`<button class="remove" @click=${() => send("/parts/remove", part.name)}>Remove the part</button>`;
  return html`<div class="details row wrap">${zoneFields(part)} ${part.name === MAIN_PART ? nothing : remove}</div>`;
}
