// What stands round the bracelet: the tuning's name and description, and the morph slider.
import { html, live, nothing } from "../../vendor/lit-html.js";
import { MAIN_PART } from "../connection.js";
import { renderOnChange } from "../drawing.js";
import { dragFader } from "../fader-drag.js";
import { catalogue, chosenPart, hostActivity, sendToChosenPart, tuning } from "../live.js";
import { counted, round } from "../numbers.js";
import { Signal } from "../signal.js";
import { showUntilConfirmed, unconfirmed, unconfirmedOr } from "../unconfirmed.js";
import { tuningEntryOf, tuningTitleOf } from "./entries.js";
import { OCTAVE_CENTS, periodOf } from "./pitches.js";
import { resetButtonIfMoved } from "./root.js";

/** @import { Tuning } from "../live.js" */

const morphPosition = new Signal(1);

const morphControl = () => `morph of ${chosenPart.value}`;

function heading() {
  const now = tuning.value;
  if (!now) return html`<div class="head"><h2 id="tuning-title">Connecting</h2></div>`;
  const title = tuningTitleOf(now);
  const description = descriptionOf(now);
  return html`
    <div class="head">
      <h2 id="tuning-title" title=${title}>
        ${title === now.name ? nothing : html`<span class="full-name">${title}</span>`}
        <span id="tuning-name">${now.name}</span>
      </h2>
      <span id="tuning-owner" class="soft">${ownerOf(now)}</span>
      ${resetButtonIfMoved(now)}
    </div>
    <p id="tuning-description" class="soft" title=${description}>${description}</p>
  `;
}

/** @param {Tuning} now */
function descriptionOf(now) {
  const period = round(periodOf(now), 1);
  const periodName = period === OCTAVE_CENTS ? "the octave" : `${period} cents`;
  const facts = `${counted(now.cents.length, "step")} to ${periodName}.`;
  return now.description || (tuningEntryOf(now)?.description ?? facts);
}

/** Says whose tuning is shown, unless it is main's. @param {Tuning} now */
function ownerOf(now) {
  if (now.part === MAIN_PART) return "";
  return now.follows.tuning ? `in ${now.part}, which follows main` : `in ${now.part} alone`;
}

function morphSlider() {
  const position = unconfirmedOr(morphControl(), morphPosition.value);
  const drag = (/** @type {Parameters<typeof dragFader>[0]} */ event) => dragFader(event, morphTo);
  const follow = (/** @type {{ target: HTMLInputElement }} */ event) => morphTo(event.target.valueAsNumber);
  return html`
    <label class="fader soft" @pointerdown=${drag}>
      <span>Morph from the previous tuning</span>
      <input id="morph" type="range" min="0" max="1" step="0.005" .valueAsNumber=${live(position)} @input=${follow}>
    </label>
  `;
}

/** @param {number} position */
function morphTo(position) {
  sendToChosenPart("/tuning/morph", position);
  showUntilConfirmed(morphControl(), position);
}

hostActivity.watch((now) => morphPosition.update(now?.morph ?? 1));
renderOnChange("tuning-heading", [tuning, catalogue], heading);
renderOnChange("morph-slider", [morphPosition, chosenPart, unconfirmed], morphSlider);
