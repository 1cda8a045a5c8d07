// The table of steps and degrees, which is also the way to edit them from the keyboard.
import { html, part, write } from "../dom.js";
import { notesHz, tuning } from "../live.js";
import { round } from "../numbers.js";
import { checkpoint, retune, toggle } from "./edits.js";
import { centsAboveRoot, gap, litBy, periodOf, pitchesOf } from "./pitches.js";
import { nearestRatio } from "./ratios.js";

/** @import { Pitch } from "./pitches.js" */

/** In a larger tuning only the scale is listed, and only so much of it. */
const MOST_ROWS = 320;

/** Rows are kept and refilled, so that a change from elsewhere takes neither the focus nor what is being typed. */
class Row {
  /** @type {Pitch} */
  pitch = { cents: 0 };
  isEdited = false;
  chosen = html("input", { type: "checkbox", click: (event) => this.toggle(event) });
  degree = html("span");
  step = html("td");
  cents = html("input", {
    type: "number",
    step: "any",
    input: () => (this.isEdited = true),
    change: (event) => this.retune(event.target.valueAsNumber),
  });
  ratio = html("button", { click: () => this.retune(nearestRatio(this.pitch.cents).cents) });
  error = html("td");
  node = html("tr", {}, html("td", {}, html("label", {}, this.chosen, this.degree)), this.step,
    html("td", {}, this.cents), html("td", {}, this.ratio), this.error);

  /** @param {Pitch} pitch */
  show(pitch) {
    const { cents, step, degree } = (this.pitch = pitch);
    const [name, ratio] = [step === undefined ? `Degree ${(degree ?? 0) + 1}` : `Step ${step}`, nearestRatio(cents)];
    const error = round(cents - ratio.cents, 1);
    this.node.classList.toggle("chosen", (this.chosen.checked = degree !== undefined));
    this.cents.readOnly = this.ratio.disabled = step === 0;
    if (!this.isEdited) this.cents.value = cents.toFixed(2);
    write(this.degree, degree === undefined ? "" : `${degree + 1}`);
    write(this.step, `${step ?? "–"}`);
    write(this.ratio, ratio.text);
    write(this.error, error === 0 ? "0.0" : `${error > 0 ? "+" : "−"}${Math.abs(error).toFixed(1)}`);
    this.chosen.ariaLabel = `${name} in the scale`;
    this.cents.ariaLabel = `${name} in cents`;
    this.ratio.title = this.ratio.ariaLabel = `Tune ${name.toLowerCase()} to ${ratio.text}`;
  }

  /** @param {Event} event */
  toggle(event) {
    if (this.pitch.step === 0) event.preventDefault();
    if (tuning.value) toggle(tuning.value, this.pitch);
  }

  /** @param {number} cents */
  retune(cents) {
    this.isEdited = false;
    if (!tuning.value || !Number.isFinite(cents)) return this.show(this.pitch);
    checkpoint();
    retune(tuning.value, this.pitch, cents);
  }
}

/** @type {Row[]} */
const rows = [];

function light() {
  const now = tuning.value;
  if (!now) return;
  const lit = litBy(rows, notesHz.value, (row, hz) => gap(row.pitch.cents, centsAboveRoot(now, hz), periodOf(now)));
  for (const row of rows) row.node.classList.toggle("lit", lit.has(row));
}

tuning.watch((now) => {
  const all = now ? pitchesOf(now) : [];
  const listed = all.filter(({ degree }) => all.length <= MOST_ROWS || degree !== undefined).slice(0, MOST_ROWS);
  for (const row of rows.splice(listed.length)) row.node.remove();
  while (rows.length < listed.length) part("degree-rows").append(rows[rows.push(new Row()) - 1].node);
  listed.forEach((pitch, index) => rows[index].show(pitch));
  light();
});
notesHz.watch(light);
