// The menu in the header that chooses the part for every view. It is there once there is more than one part.
import { html, nothing } from "../../vendor/lit-html.js";
import { MAIN_PART } from "../connection.js";
import { renderOnChange } from "../drawing.js";
import { chosenPart, parts, requestedPart } from "../live.js";
import { onChoice, options } from "../menu.js";
import { say } from "../notice.js";

let previous = chosenPart.value;

function menu() {
  if (parts.value.length < 2) return nothing;
  const names = parts.value.map(({ name }) => name);
  return html`
    <label class=${requestedPart.value === MAIN_PART ? "" : "other"}>
      <span>Part</span>
      <select id="part" aria-label="Part" @change=${onChoice((name) => requestedPart.set(name))}>
        ${options(names, requestedPart.value)}
      </select>
    </label>
  `;
}

/** A slider that was being dragged would go on to edit the next part. Being disabled makes it let go. */
function letGoOfSliders() {
  for (const slider of document.querySelectorAll(":not(.fader) > input[type=range]")) {
    slider.toggleAttribute("disabled", true);
    slider.toggleAttribute("disabled", false);
  }
}

renderOnChange("part-menu", [parts, requestedPart], menu);
chosenPart.watch((name) => {
  letGoOfSliders();
  const isRemoved = !parts.value.some((each) => each.name === previous);
  if (isRemoved) say(`The part ${previous} has gone, so the page now shows ${name}.`);
  previous = name;
});
