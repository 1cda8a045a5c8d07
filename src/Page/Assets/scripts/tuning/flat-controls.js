// The controls beside the Flat view's plot.
import { html, nothing } from "../../vendor/lit-html.js";
import { renderInView } from "../drawing.js";
import { tuning } from "../live.js";
import { onChoice, options } from "../menu.js";
import { range, round } from "../numbers.js";
import { exportForm } from "./files.js";
import { axesFor, flatOptions, goToScale, inUnits, isSameScale, scatter, scatterAgain } from "./flat-scatter.js";

/** @import { Tuning } from "../live.js" */

/** @type {Record<string, string>} */
const TARGETS = { just: "its nearest just scale", own: "this scale", none: "no scale" };
const MOST_LISTED_DEGREES = 31;

/** @param {Partial<typeof flatOptions.value>} change */
const setOptions = (change) => flatOptions.set({ ...flatOptions.value, ...change });

/** @param {Partial<typeof flatOptions.value>} change */
function scatterWith(change) {
  setOptions(change);
  scatterAgain();
}

function controls() {
  const now = tuning.value;
  if (!now) return nothing;
  const start = scatter.value?.start;
  const canGoBack = start !== undefined && !isSameScale(start, inUnits(now));
  /** @param {{ target: HTMLInputElement }} event */
  const chooseAudition = ({ target }) => setOptions({ isAuditioned: target.checked });
  return html`
    <p id="flat-help" class="soft">
      Each spot is a scale near yours. Spots of one colour rank their intervals alike. Click or drag through them, or
      use the arrow keys.
    </p>
    ${targetMenu()}
    <div class="row">${axisMenu(now, "x", "Across")} ${axisMenu(now, "y", "Up")}</div>
    <label class="check">
      <input id="flat-audition" type="checkbox" .checked=${flatOptions.value.isAuditioned} @change=${chooseAudition}>
      Play the scale as it moves
    </label>
    <div class="row wrap">
      <button @click=${scatterAgain}>Scatter again</button>
      <button ?disabled=${!canGoBack} @click=${() => goToScale(start ?? [])}>Back to the start</button>
    </div>
    ${exportForm("scale")}
    <p id="flat-cents" class="soft">Now ${listedCents(now)} cents.</p>
  `;
}

function targetMenu() {
  return html`
    <label>
      Keep equal the intervals that are equal in
      <select id="flat-target" @change=${onChoice((target) => scatterWith({ target }))}>
        ${options(Object.keys(TARGETS), flatOptions.value.target, (target) => TARGETS[target])}
      </select>
    </label>
  `;
}

/** @param {Tuning} now @param {"x" | "y"} axis @param {string} title */
function axisMenu(now, axis, title) {
  const notes = now.scale_cents.length;
  const axes = axesFor(notes);
  return html`
    <label>
      ${title}
      <select id="flat-${axis}" @change=${onChoice((degree) => scatterWith({ ...axes, [axis]: Number(degree) }))}>
        ${options(range(notes).slice(1), axes[axis], (degree) => `degree ${degree + 1}`)}
      </select>
    </label>
  `;
}

/** @param {Tuning} now */
function listedCents(now) {
  const listed = now.scale_cents.slice(0, MOST_LISTED_DEGREES).map((cents) => round(cents, 1));
  return `${listed.join(", ")}${listed.length < now.scale_cents.length ? "…" : ""}`;
}

renderInView("flat", "flat-controls", [tuning, scatter, flatOptions], controls);
