// The menus, buttons and fields beside the keys.
import { html, keyed, live, nothing, svg } from "../../vendor/lit-html.js";
import { renderOnChange } from "../drawing.js";
import { sendToChosenPart, tuning } from "../live.js";
import { view } from "../navigation.js";
import { say } from "../notice.js";
import { textField } from "../text-field.js";
import { arrangement, moveBy, moveByStride } from "./arrangement.js";
import { chosenShape, isEnlarged, SHAPES, typedSteps } from "./choices.js";

/** @import { Shape } from "./choices.js" */
/** @import { GridSteps } from "./grid-steps.js" */
/** @typedef {Event & { target: HTMLSelectElement }} MenuEvent */

const LARGEST_GRID_STEP = 4096;

const MIDI_LAYOUTS = {
  steps: "every step",
  degrees: "the scale",
  white: "scale on white",
  nearest: "nearest to 12",
  map: "the file's map",
};

/** @param {Record<string, string>} names @param {string | undefined} chosen */
const options = (names, chosen, prefix = "") =>
  Object.entries(names).map(
    ([value, name]) => html`<option value=${value} .selected=${live(value === chosen)}>${prefix}${name}</option>`,
  );

function shapeMenu() {
  const choose = (/** @type {MenuEvent} */ event) => chosenShape.set(/** @type {Shape} */ (event.target.value));
  return html`
    <select id="keyboard-shape" aria-label="Kind of keyboard" @change=${choose}>
      ${options(SHAPES, chosenShape.value)}
    </select>
  `;
}

function layoutMenu() {
  /** The menu shows what the server has, which stays as it was if the change is refused. @param {MenuEvent} event */
  function choose(event) {
    sendToChosenPart("/keyboard/layout", event.target.value);
    event.target.value = tuning.value?.layout ?? "";
  }
  return html`
    <select id="layout" aria-label="What a MIDI keyboard plays" title="What a MIDI keyboard plays" @change=${choose}>
      ${options(MIDI_LAYOUTS, tuning.value?.layout, "MIDI: ")}
    </select>
  `;
}

function sizeButton() {
  const corners = isEnlarged.value ? "M2 9h5v5M14 7H9V2" : "M2 9v5h5M14 7V2H9";
  return html`
    <button id="keys-size" aria-label="Large keys" title="Large keys" aria-pressed=${isEnlarged.value}
      @click=${() => isEnlarged.set(!isEnlarged.value)}>
      <svg viewBox="0 0 16 16" aria-hidden="true">${svg`<path d=${corners} />`}</svg>
    </button>
  `;
}

/** @param {string} id @param {string} name @param {string} sign @param {string} key @param {() => void} move */
const moveButton = (id, name, sign, key, move) =>
  html`<button id=${id} aria-label=${name} title=${name} aria-keyshortcuts=${key} @click=${move}>${sign}</button>`;

/** @param {string} title @param {keyof GridSteps} direction @param {GridSteps} steps @param {number} stepCount */
function stepField(title, direction, steps, stepCount) {
  const lowest = direction === "across" ? 1 : -LARGEST_GRID_STEP;

  /** @param {string} text */
  function commit(text) {
    const size = Number(text.replace("−", "-"));
    if (Number.isInteger(size) && size >= lowest && size <= LARGEST_GRID_STEP)
      typedSteps.set({ ...typedSteps.value, [stepCount]: { ...steps, [direction]: size } });
    else say(`${title} takes a whole number of steps from ${lowest} to ${LARGEST_GRID_STEP}, not “${text}”.`, true);
  }

  const field = html`<input id="grid-${direction}" type="text" ${textField(`${steps[direction]}`, commit)}>`;
  return html`<label><span>${title}</span>${keyed(stepCount, field)}</label>`;
}

function gridControls() {
  if (!arrangement.value?.steps) return nothing;
  const { steps, notes } = arrangement.value;
  const forget = () => typedSteps.set({ ...typedSteps.value, [notes.stepCount]: undefined });
  return html`
    <div class="grid-controls">
      ${stepField("Across", "across", steps, notes.stepCount)} ${stepField("Up", "up", steps, notes.stepCount)}
      <button id="grid-reset" title="Choose the steps from the scale" ?disabled=${!typedSteps.value[notes.stepCount]}
        @click=${forget}>Fit to scale</button>
    </div>
  `;
}

function controls() {
  const unit = arrangement.value?.steps ? "step" : "degree";
  return html`
    <div class="surface-controls">
      ${shapeMenu()} ${sizeButton()} ${layoutMenu()}
      <div class="moves">
        ${moveButton("keys-down", "Lower keys", "«", "Z", () => moveByStride(-1))}
        ${moveButton("keys-flat", `One ${unit} lower`, "‹", "C", () => moveBy(-1))}
        ${moveButton("keys-sharp", `One ${unit} higher`, "›", "V", () => moveBy(1))}
        ${moveButton("keys-up", "Higher keys", "»", "X", () => moveByStride(1))}
      </div>
    </div>
    ${gridControls()}
  `;
}

renderOnChange("keyboard-controls", [arrangement, chosenShape, isEnlarged], controls);
view.watch(() => isEnlarged.update(false));
isEnlarged.watch((isOn) => document.body.classList.toggle("large-keys", isOn));
