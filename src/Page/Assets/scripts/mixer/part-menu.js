// The menu in the header that chooses the part for every view. It is there once there is more than one part.
import { html, live, nothing, render, repeat } from "../../vendor/lit-html.js";
import { byId } from "../dom.js";
import { MAIN_PART } from "../link.js";
import { chosenPart, parts, requestedPart } from "../live.js";
import { say } from "../notice.js";

let previous = chosenPart.value;

function menu() {
  const choose = (/** @type {Event & { target: HTMLSelectElement }} */ event) => requestedPart.set(event.target.value);
  return html`
    <label class=${requestedPart.value === MAIN_PART ? "" : "other"}>
      <span>Part</span>
      <select id="part" aria-label="Part" @change=${choose}>
        ${repeat(
          parts.value,
          ({ name }) => name,
          ({ name }) => html`<option value=${name} .selected=${live(name === requestedPart.value)}>${name}</option>`,
        )}
      </select>
    </label>
  `;
}

function draw() {
  render(parts.value.length > 1 ? menu() : nothing, byId("part-menu"));
}

/** A slider that was being dragged would go on to edit the next part. Being disabled makes it let go. */
function letGoOfSliders() {
  for (const slider of document.querySelectorAll("main > :not(#mixer-view) input[type=range]")) {
    slider.toggleAttribute("disabled", true);
    slider.toggleAttribute("disabled", false);
  }
}

parts.watch(draw);
requestedPart.watch(draw);
chosenPart.watch((name) => {
  letGoOfSliders();
  const isRemoved = !parts.value.some((each) => each.name === previous);
  if (isRemoved) say(`The part ${previous} has gone, so the page now shows ${name}.`);
  previous = name;
});
