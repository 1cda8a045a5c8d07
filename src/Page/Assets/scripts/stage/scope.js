// The spectrum of the output, over the scale's frequencies and the vowel's formants.
import { html, render, svg } from "../../vendor/lit-html.js";
import { drawOnChange, renderOnChange } from "../drawing.js";
import { Figure, pathThrough } from "../figure.js";
import { catalogue, hostActivity, scopeRequest, tuning } from "../live.js";
import { label, line } from "../marks.js";
import { onChoice, options } from "../menu.js";
import { clamp, range, ticks } from "../numbers.js";
import { Signal } from "../signal.js";
import { periodOf } from "../tuning/pitches.js";
import { SOUND_SIGNALS } from "../voice/note-defaults.js";
import { formantsHz } from "../voice/vowel-position.js";

/** @import { Point } from "../figure.js" */
/** @import { Spectrum } from "../live.js" */

const LOWEST_HZ = 40;
const MARGIN = { left: 30, top: 20, bottom: 20 };
const CLOSEST_LINES = 3;

/** Each menu has its title, and the text of each of its values. */
const MENUS = {
  channel: { title: "Channel", texts: { both: "L + R", left: "Left", right: "Right" } },
  axis: { title: "Frequency axis", texts: { log: "Log", linear: "Linear" } },
  range: {
    title: "Range of levels",
    texts: Object.fromEntries(range(12).map((index) => [12 * (index + 1), `${12 * (index + 1)} dB`])),
  },
  size: { title: "Points in the FFT", texts: { 2048: "2048", 8192: "8192" } },
};

const chosen = new Signal({ channel: "both", axis: "log", range: "96", size: "8192" });
const isRunning = new Signal(true);
const spectrum = new Signal(/** @type {Spectrum | undefined} */ (undefined));
const nyquistHz = new Signal(24000);

const figure = new Figure("scope", draw);
const gridLayer = figure.layer();
const traceLayer = figure.layer();

const floorY = () => figure.height - MARGIN.bottom;

/** @param {number} hz */
function xOf(hz) {
  const isLog = chosen.value.axis === "log";
  const share = isLog ? Math.log(hz / LOWEST_HZ) / Math.log(nyquistHz.value / LOWEST_HZ) : hz / nyquistHz.value;
  return MARGIN.left + share * (figure.width - MARGIN.left);
}

/** @param {number} db */
const yOf = (db) => MARGIN.top + clamp(-db / Number(chosen.value.range), 0, 1) * (floorY() - MARGIN.top);

/** @param {number} hz */
const isShown = (hz) => hz >= LOWEST_HZ && hz <= nyquistHz.value;

function draw() {
  render([levelLines(), frequencyLabels(), scaleLines(), formantMarks()], gridLayer);
  drawTrace();
}

function levelLines() {
  const stepDb = [3, 6, 12, 24].find((step) => yOf(-step) - MARGIN.top > 24) ?? 48;
  return range(Math.floor(Number(chosen.value.range) / stepDb) + 1).map((index) => {
    const y = yOf(-index * stepDb);
    const text = index === 0 ? "0 dB" : `−${index * stepDb}`;
    return [line([MARGIN.left, y], [figure.width, y], "grid"), label([MARGIN.left - 6, y], text, "end")];
  });
}

function frequencyLabels() {
  const marksHz =
    chosen.value.axis === "log"
      ? [10, 100, 1000, 10000].flatMap((decade) => [decade, 2 * decade, 5 * decade])
      : ticks(0, nyquistHz.value, figure.width / 60);
  return marksHz
    .filter((hz) => xOf(hz) >= MARGIN.left && xOf(hz) < figure.width - 10)
    .map((hz) => label([xOf(hz), figure.height - 8], hz < 1000 ? `${hz}` : `${hz / 1000}k`));
}

/** Draws the scale in every period, except where its lines would run together. */
function scaleLines() {
  const now = tuning.value;
  if (!now) return [];
  const ratio = 2 ** (periodOf(now) / 1200);
  const first = Math.floor(Math.log(LOWEST_HZ / now.root_hz) / Math.log(ratio));
  const count = Math.min(Math.ceil(Math.log(nyquistHz.value / LOWEST_HZ) / Math.log(ratio)) + 1, 100);
  return range(count).flatMap((index) => {
    const rootHz = now.root_hz * ratio ** (first + index);
    const hasRoom = xOf(rootHz * ratio) - xOf(rootHz) > CLOSEST_LINES * now.scale_cents.length;
    return (hasRoom ? now.scale_cents : [0])
      .map((cents) => ({ hz: rootHz * 2 ** (cents / 1200), style: cents === 0 ? "tonic" : "degree" }))
      .filter(({ hz }) => isShown(hz))
      .map(({ hz, style }) => line([xOf(hz), MARGIN.top], [xOf(hz), floorY()], style));
  });
}

function formantMarks() {
  let labelledTo = -Infinity;
  return formantsHz()
    .filter(isShown)
    .map((hz, index) => {
      const x = xOf(hz);
      const name = x - labelledTo > 18 ? `F${index + 1}` : "";
      if (name) labelledTo = x;
      const path = `M${x - 3} ${MARGIN.top - 6}h6l-3 5zM${x} ${MARGIN.top}V${floorY()}`;
      return svg`<g class="formant"><path d=${path} />${label([x, 5], name)}</g>`;
    });
}

function drawTrace() {
  if (!spectrum.value || figure.width === 0) return;
  // Where many bins share a pixel the highest stands for them, so that no partial is lost.
  /** @type {Point[]} */
  const points = [];
  for (const [bin, db] of spectrum.value.db.entries()) {
    const x = Math.max(xOf(bin * spectrum.value.bin_hz), MARGIN.left);
    const y = yOf(db);
    const last = points.at(-1);
    if (!last || Math.floor(x) > Math.floor(last[0])) points.push([x, y]);
    else if (y < last[1] || x === MARGIN.left) points[points.length - 1] = [x, y];
  }
  const path = pathThrough(points);
  const outline = `${path}V${floorY()}H${MARGIN.left}Z`;
  render(svg`<path class="under" d=${outline} /><path class="trace" d=${path} />`, traceLayer);
}

function peakText() {
  if (!spectrum.value) return "";
  return spectrum.value.peak_hz === null ? "silent" : `peak ${spectrum.value.peak_hz.toFixed(1)} Hz`;
}

/** @param {keyof typeof MENUS} name */
function menu(name) {
  /** @type {{ title: string, texts: Record<string, string> }} */
  const { title, texts } = MENUS[name];
  const choose = onChoice((value) => chosen.set({ ...chosen.value, [name]: value }));
  return html`
    <select id="scope-${name}" aria-label=${title} @change=${choose}>
      ${options(Object.keys(texts), chosen.value[name], (value) => texts[value])}
    </select>
  `;
}

function controls() {
  const toggle = () => isRunning.set(!isRunning.value);
  return html`
    ${menu("channel")} ${menu("axis")} ${menu("range")} ${menu("size")}
    <button id="scope-run" @click=${toggle}>${isRunning.value ? "Stop" : "Start"}</button>
  `;
}

scopeRequest.wanted = () => {
  const isWatched = isRunning.value && figure.width > 0;
  return { channel: chosen.value.channel, size: isWatched ? Number(chosen.value.size) : 0 };
};
hostActivity.watch((now) => {
  if (!now?.spectrum || !isRunning.value) return;
  const isStillSilent = now.spectrum.peak_hz === null && spectrum.value?.peak_hz === null;
  if (isStillSilent) return;
  spectrum.set(now.spectrum);
  nyquistHz.update(now.spectrum.bin_hz * (now.spectrum.db.length - 1));
});
drawOnChange([spectrum], drawTrace);
drawOnChange([...SOUND_SIGNALS, catalogue, tuning, chosen, nyquistHz], figure.refresh);
renderOnChange("scope-peak", [spectrum], peakText);
renderOnChange("scope-controls", [chosen, isRunning], controls);
