// The table of steps and degrees, which is also the way to edit them from the keyboard.
import { byId, html, select, write } from "../dom.js";
import { chosenPart, notesHz, tuning } from "../live.js";
import { say } from "../notice.js";
import { round } from "../numbers.js";
import { retune, toggle } from "./edits.js";
import { centsAboveRoot, gap, litBy, periodOf, pitchesOf } from "./pitches.js";
import { centsOf, nearestRatio } from "./ratios.js";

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
    type: "text",
    autocomplete: "off",
    focus: (event) => event.target.select(),
    blur: () => (this.isEdited = false),
    input: () => (this.isEdited = true),
    change: (event) => this.enter(event.target.value),
  });
  hz = html("td", { class: "hz" });
  ratio = html("button", { click: () => this.retune(nearestRatio(this.pitch.cents).cents) });
  error = html("td");
  node = html(
    "tr",
    {},
    html("td", {}, html("label", {}, this.chosen, this.degree)),
    this.step,
    html("td", {}, this.cents),
    this.hz,
    html("td", {}, this.ratio),
    this.error,
  );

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
    write(this.hz, ((tuning.value?.root_hz ?? 0) * 2 ** (cents / 1200)).toFixed(2));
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

  /**
   * The field goes back to the server's value, and so is right whether or not the change is taken.
   * @param {string} text
   */
  enter(text) {
    const cents = centsOf(text);
    this.isEdited = false;
    this.show(this.pitch);
    if (Number.isFinite(cents)) this.retune(cents);
    else say(`“${text}” is not a pitch. Type cents, a ratio such as 5/4, or steps such as 6\\19.`, true);
  }

  /** @param {number} cents */
  retune(cents) {
    if (!tuning.value) return;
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

function list() {
  const all = tuning.value ? pitchesOf(tuning.value) : [];
  const showsSteps = select("listed").value === "steps" && all.length <= MOST_ROWS;
  const listed = all.filter(({ degree }) => showsSteps || degree !== undefined).slice(0, MOST_ROWS);
  for (const row of rows.splice(listed.length)) row.node.remove();
  while (rows.length < listed.length) byId("degree-rows").append(rows[rows.push(new Row()) - 1].node);
  listed.forEach((pitch, index) => rows[index].show(pitch));
  light();
}

select("listed").addEventListener("change", list);
// What was half typed for one part must not be entered in the next.
chosenPart.watch(() => {
  for (const row of rows) row.isEdited = false;
});
tuning.watch(list);
notesHz.watch(light);
