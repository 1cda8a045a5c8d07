// A number that is shown and set by a slider, and by a field beside it.
import { html, live, nothing } from "../../vendor/lit-html.js";
import { dragFader } from "../fader-drag.js";
import { round } from "../numbers.js";
import { numberField } from "../text-field.js";

/**
 * @typedef {object} NumberControl
 * @property {string} title
 * @property {string} summary
 * @property {string | null} unit
 * @property {{ min: number, max: number, step: number } | null} limits Without them there is no slider.
 * @property {number} value
 * @property {(value: number) => void} set
 * @property {(text: string) => void} [setAsTyped] Sends text that is not a plain number, such as 3/2 or A4.
 */

const PLACES = 3;

/** Any other unit is named only to a screen reader. @type {Record<string, string | undefined>} */
const UNIT_SIGNS = { seconds: "s", hertz: "Hz", cents: "¢" };

/** @param {NumberControl} control */
export function numberControl(control) {
  const { title, summary, unit, limits, set, setAsTyped } = control;
  const value = round(control.value, PLACES);
  return html`
    <div class="control" title=${summary}>
      ${limits ? slider(control, limits) : html`<span class="title">${title}</span>`}
      <input type="text" aria-label="${title} as a number" ${numberField(value, set, setAsTyped)}>
      <span class="unit" aria-hidden="true">${UNIT_SIGNS[unit ?? ""] ?? nothing}</span>
    </div>
  `;
}

/** @param {NumberControl} control @param {NonNullable<NumberControl["limits"]>} limits */
function slider({ title, unit, value, set }, { min, max, step }) {
  const follow = (/** @type {Event & { target: HTMLInputElement }} */ event) => set(event.target.valueAsNumber);
  const drag = (/** @type {Parameters<typeof dragFader>[0]} */ event) => dragFader(event, set);
  const spoken = `${round(value, PLACES)} ${unit ?? ""}`.trim();
  return html`
    <label class="fader" @pointerdown=${drag}>
      <span class="title">${title}</span>
      <input type="range" min=${min} max=${max} step=${step} aria-valuetext=${spoken} .value=${live(`${value}`)}
        @input=${follow}>
    </label>
  `;
}
