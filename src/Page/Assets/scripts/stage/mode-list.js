// The modes as a list, for a scale that has no graph: one with many modes, or whose modes repeat.
import { html, nothing, repeat } from "../../vendor/lit-html.js";
import { renderInView } from "../drawing.js";
import { catalogue, sendToChosenPart, tuning } from "../live.js";
import { counted } from "../numbers.js";
import { pitchStrip } from "../tuning/pitch-strip.js";
import { RowFocus } from "../tuning/row-focus.js";
import { arrangement, centsOfMode, firstModeOf, nameModes } from "./modes.js";

const MOST_ROWS = 320;

const rowFocus = new RowFocus();

function modeList() {
  const now = tuning.value;
  const arranged = arrangement.value;
  if (!now || !arranged || arranged.graph || arranged.scale.cents.length !== now.scale_cents.length) return nothing;
  const scale = firstModeOf(now);
  const modes = arranged.order.slice(0, MOST_ROWS);
  const names = nameModes(scale, modes, now.scale_name);
  const current = (now.mode - 1) % arranged.order.length;
  const tabStop = rowFocus.tabStop(modes.map(String), `${current}`);
  /** @param {number} mode @param {number} index */
  const row = (mode, index) => html`
    <button class="mode" data-row=${mode} aria-pressed=${mode === current} tabindex=${`${mode}` === tabStop ? 0 : -1}
      @click=${() => sendToChosenPart("/scale/mode", mode + 1)}>
      <span class="name">${names[index]}</span>${pitchStrip(centsOfMode(scale, mode), scale.period)}
    </button>
  `;
  return html`
    <div class="scroll" @focusin=${rowFocus} @keydown=${rowFocus}>
      ${repeat(modes, (mode) => mode, row)}
      <p class="soft note">${remarkOn(scale.cents.length, arranged.order.length)}</p>
    </div>
  `;
}

/** @param {number} notes @param {number} modes */
function remarkOn(notes, modes) {
  if (modes > MOST_ROWS) return `These are the brightest ${MOST_ROWS} of ${modes} modes.`;
  if (modes === notes) return "";
  if (modes === 1) return `Its ${notes} steps are equal, so every mode is the same.`;
  return `Its steps repeat, so its ${notes} notes have only ${counted(modes, "mode")}.`;
}

renderInView("stage", "mode-list", [tuning, catalogue, arrangement, rowFocus.lastRow], modeList);
