// The count of voices and the output's levels, in the header.
import { html } from "../../vendor/lit-html.js";
import { renderOnChange } from "../drawing.js";
import { stats } from "../live.js";
import { meterShare } from "../mixer/levels.js";
import { counted } from "../numbers.js";

/** @param {number} peak */
const meter = (peak) => html`
  <svg class="gauge"><rect width="${Math.round(100 * meterShare(peak))}%" height="100%"></rect></svg>
`;

renderOnChange("master-meters", [stats], () => {
  const { voices, peak_left = 0, peak_right = 0 } = stats.value;
  return html`
    <span id="voices" class="soft">${voices === undefined ? "" : counted(voices, "voice")}</span>
    <div class="meters" aria-hidden="true">${meter(peak_left)}${meter(peak_right)}</div>
  `;
});
