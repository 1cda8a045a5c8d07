// The Library's other ways to a tuning: dividing a period, moving the root, and files.
import { html, nothing } from "../../vendor/lit-html.js";
import { input } from "../dom.js";
import { renderInView } from "../drawing.js";
import { catalogue, sendToChosenPart, tuning } from "../live.js";
import { unconfirmed } from "../unconfirmed.js";
import { exportForm, fileChooser } from "./files.js";
import { rootFields } from "./root.js";

/** The steps are a field of text, since one of numbers would drop the slash of 3/1 in silence and read 31. */
const divisionForm = () => html`
  <form class="row" @submit=${divide}>
    <label>
      Equal steps
      <input id="divisions" type="text" inputmode="numeric" pattern=" *[0-9]+ *" value="19" required autocomplete="off"
        title="A whole number. A ratio such as 3/1 goes in the next field.">
    </label>
    <label>
      Of the period
      <input id="divided-period" type="text" value="2/1" required autocomplete="off" spellcheck="false"
        title="A ratio such as 3/1, or cents such as 1900c">
    </label>
    <button>Tune</button>
  </form>
`;

/** @param {SubmitEvent} event */
function divide(event) {
  event.preventDefault();
  const fields = [input("divisions"), input("divided-period")];
  sendToChosenPart("/tuning/edo", ...fields.map((field) => field.value.trim()));
  // That gives the computer's keys back to the instrument.
  for (const field of fields) field.blur();
}

function tools() {
  return html`
    ${divisionForm()} ${tuning.value ? rootFields(tuning.value) : nothing} ${fileChooser()} ${exportForm("tuning")}
    ${exportForm("scale")}
  `;
}

renderInView("library", "library-tools", [tuning, catalogue, unconfirmed], tools);
