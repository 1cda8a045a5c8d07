// The table of steps and degrees, which is also the way to edit them from the keyboard.
import { classMap, guard, html, live, nothing, repeat } from "../../vendor/lit-html.js";
import { select } from "../dom.js";
import { renderInView } from "../drawing.js";
import { notesHz, tuning } from "../live.js";
import { round } from "../numbers.js";
import { Signal } from "../signal.js";
import { textField } from "../text-field.js";
import { retune, retuneAsTyped, toggle } from "./edits.js";
import { intervalTable } from "./intervals.js";
import { centsAboveRoot, gap, isInScale, isRoot, litBy, OCTAVE_CENTS, periodOf, pitchesOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";
import { RowFocus } from "./row-focus.js";

/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

/** In a larger tuning only the scale is listed, and only so much of it. */
const MOST_ROWS = 320;

const menu = select("listed");

/** What the menu has chosen: steps, scale or intervals. */
const listed = new Signal(menu.value);

const rowFocus = new RowFocus();

function table() {
  const now = tuning.value;
  if (!now) return nothing;
  return listed.value === "intervals" ? intervalTable(now, notesHz.value) : degreeTable(now);
}

/** @param {Tuning} now */
function degreeTable(now) {
  const all = pitchesOf(now);
  const wanted = listed.value === "steps" ? all : all.filter(isInScale);
  const pitches = wanted.length > MOST_ROWS ? all.filter(isInScale).slice(0, MOST_ROWS) : wanted;
  const lit = litBy(pitches, notesHz.value, (pitch, hz) => gap(pitch.cents, centsAboveRoot(now, hz), periodOf(now)));
  const tabStop = rowFocus.tabStop(pitches.map((pitch) => pitch.name));

  /** @param {Pitch} pitch */
  function guardedRow(pitch) {
    const isLit = lit.has(pitch);
    const tabIndex = pitch.name === tabStop ? 0 : -1;
    return guard([now, isLit, tabIndex], () => row(now, pitch, isLit, tabIndex));
  }

  return html`
    <table id="degrees" aria-labelledby="degrees-title">
      <thead>
        <tr><th>In scale</th><th>Step</th><th>Cents</th><th class="hz">Hz</th><th>Near</th><th>Off by</th></tr>
      </thead>
      <tbody id="degree-rows" @focusin=${rowFocus} @keydown=${rowFocus}>
        ${repeat(pitches, (pitch) => pitch.name, guardedRow)}
      </tbody>
    </table>
    <p class="soft note" ?hidden=${pitches === wanted}>
      Of more than ${MOST_ROWS} pitches, only the scale is listed, and at most ${MOST_ROWS} of its degrees.
    </p>
  `;
}

/** @param {Tuning} now @param {Pitch} pitch @param {boolean} isLit @param {number} tabIndex */
function row(now, pitch, isLit, tabIndex) {
  const { name, cents, step, degree } = pitch;
  const ratio = nearestRatio(cents);
  const tuneToRatio = `Tune ${name.toLowerCase()} to ${ratio.text}`;

  /** The box is ticked by the server's answer alone. @param {Event} event */
  function toggleByBox(event) {
    event.preventDefault();
    toggle(now.part, pitch);
  }

  function retuneToRatio() {
    if (!isRoot(pitch)) retune(now.part, pitch, ratio.cents);
  }

  return html`
    <tr class=${classMap({ chosen: isInScale(pitch), lit: isLit })} data-row=${name}>
      <td>
        <label>
          <input type="checkbox" aria-label="${name} in the scale" data-column="scale" tabindex=${tabIndex}
            .checked=${live(isInScale(pitch))} @click=${toggleByBox}>
          <span>${degree === undefined ? "" : degree + 1}</span>
        </label>
      </td>
      <td>${step ?? "–"}</td>
      <td>
        <input type="text" aria-label="${name} in cents" data-column="cents" tabindex=${tabIndex}
          ?readonly=${isRoot(pitch)} ${textField(cents.toFixed(2), (text) => retuneAsTyped(now.part, pitch, text))}>
      </td>
      <td class="hz">${(now.root_hz * 2 ** (cents / OCTAVE_CENTS)).toFixed(2)}</td>
      <td>
        <button title=${tuneToRatio} aria-label=${tuneToRatio} aria-disabled=${isRoot(pitch)} data-column="ratio"
          tabindex=${tabIndex} @click=${retuneToRatio}>${ratio.text}</button>
      </td>
      <td>${signed(round(cents - ratio.cents, 1))}</td>
    </tr>
  `;
}

/** @param {number} cents */
function signed(cents) {
  if (cents === 0) return "0.0";
  return `${cents > 0 ? "+" : "−"}${Math.abs(cents).toFixed(1)}`;
}

menu.addEventListener("change", () => listed.set(menu.value));
renderInView("stage", "pitch-table", [tuning, notesHz, listed, rowFocus.lastRow], table);
