import { byId, html, select, svg, write } from "../dom.js";
import { Figure, label, line, pathThrough } from "../figure.js";
import { catalogue, moment, scopeRequest, settings, tuning } from "../live.js";
import { clamp, range, ticks } from "../numbers.js";
import { periodOf } from "../tuning/pitches.js";
import { formantsHz } from "../voice/vowels.js";

/** @import { Point } from "../figure.js" */
/** @import { Spectrum } from "../live.js" */

const LOWEST_HZ = 40;
const [LEFT, TOP, BOTTOM] = [30, 20, 20];
const CLOSEST_LINES = 3;

const figure = new Figure("scope", draw);
const [grid, traces] = [figure.layer(), figure.layer()];
const [channel, axis, levels, size] = ["channel", "axis", "range", "size"].map((name) => select(`scope-${name}`));

/** @type {Spectrum | undefined} */
let spectrum;
let [isRunning, nyquistHz] = [true, 24000];

/** @param {number} hz */
function xOf(hz) {
  const share = axis.value === "log" ? Math.log(hz / LOWEST_HZ) / Math.log(nyquistHz / LOWEST_HZ) : hz / nyquistHz;
  return LEFT + share * (figure.width - LEFT);
}

/** @param {number} db */
const yOf = (db) => TOP + clamp(-db / Number(levels.value), 0, 1) * (figure.height - TOP - BOTTOM);

/** @param {number} hz @param {string} style */
const upright = (hz, style) => line([xOf(hz), TOP], [xOf(hz), figure.height - BOTTOM], style);

function draw() {
  const span = Number(levels.value);
  const stepDb = [3, 6, 12, 24].find((step) => yOf(-step) - TOP > 24) ?? 48;
  const marksHz =
    axis.value === "log"
      ? [10, 100, 1000, 10000].flatMap((decade) => [decade, 2 * decade, 5 * decade])
      : ticks(0, nyquistHz, figure.width / 60);
  grid.replaceChildren(
    ...range(Math.floor(span / stepDb) + 1).flatMap((index) => {
      const y = yOf(-index * stepDb);
      return [
        line([LEFT, y], [figure.width, y], "grid"),
        label([LEFT - 6, y], index ? `−${index * stepDb}` : "0 dB", "end"),
      ];
    }),
    ...marksHz
      .filter((hz) => xOf(hz) >= LEFT && xOf(hz) < figure.width - 10)
      .map((hz) => label([xOf(hz), figure.height - 8], hz < 1000 ? `${hz}` : `${hz / 1000}k`)),
    ...scaleLines(),
    ...formantMarks(),
  );
  drawTrace();
}

/** The scale in every period, left out where its lines would run together. */
function scaleLines() {
  const now = tuning.value;
  if (!now) return [];
  const ratio = 2 ** (periodOf(now) / 1200);
  const first = Math.floor(Math.log(LOWEST_HZ / now.root_hz) / Math.log(ratio));
  const count = Math.min(Math.ceil(Math.log(nyquistHz / LOWEST_HZ) / Math.log(ratio)) + 1, 100);
  return range(count).flatMap((index) => {
    const rootHz = now.root_hz * ratio ** (first + index);
    const hasRoom = xOf(rootHz * ratio) - xOf(rootHz) > CLOSEST_LINES * now.scale_cents.length;
    return (hasRoom ? now.scale_cents : [0])
      .map((cents) => ({ hz: rootHz * 2 ** (cents / 1200), style: cents === 0 ? "tonic" : "degree" }))
      .filter(({ hz }) => hz >= LOWEST_HZ && hz <= nyquistHz)
      .map(({ hz, style }) => upright(hz, style));
  });
}

function formantMarks() {
  let labelledTo = -Infinity;
  return formantsHz()
    .filter((hz) => hz >= LOWEST_HZ && hz <= nyquistHz)
    .map((hz, index) => {
      const x = xOf(hz);
      const name = x - labelledTo > 18 ? `F${index + 1}` : "";
      if (name) labelledTo = x;
      return svg(
        "g",
        { class: "formant" },
        svg("path", { d: `M${x - 3} ${TOP - 6}h6l-3 5zM${x} ${TOP}V${figure.height - BOTTOM}` }),
        label([x, 5], name),
      );
    });
}

function drawTrace() {
  if (!spectrum) return;
  // Where many bins share a pixel the highest stands for them, so that no partial is lost.
  /** @type {Point[]} */
  const points = [];
  for (const [bin, db] of spectrum.db.entries()) {
    const [x, y, last] = [Math.max(xOf(bin * spectrum.bin_hz), LEFT), yOf(db), points.at(-1)];
    if (!last || Math.floor(x) > Math.floor(last[0])) points.push([x, y]);
    else if (y < last[1] || x === LEFT) points[points.length - 1] = [x, y];
  }
  const [d, floor] = [pathThrough(points), figure.height - BOTTOM];
  traces.replaceChildren(
    svg("path", { class: "under", d: `${d}V${floor}H${LEFT}Z` }),
    svg("path", { class: "trace", d }),
  );
  write(byId("scope-peak"), spectrum.peak_hz === null ? "silent" : `peak ${spectrum.peak_hz.toFixed(1)} Hz`);
}

levels.append(...range(12).map((index) => html("option", { value: 12 * (index + 1) }, `${12 * (index + 1)} dB`)));
levels.value = "96";
for (const menu of [axis, levels]) menu.addEventListener("change", figure.refresh);
byId("scope-run").addEventListener("click", () => {
  isRunning = !isRunning;
  write(byId("scope-run"), isRunning ? "Stop" : "Start");
});

scopeRequest.wanted = () => ({ channel: channel.value, size: isRunning && figure.width > 0 ? Number(size.value) : 0 });
moment.watch((now) => {
  if (!now?.spectrum || !isRunning || (now.spectrum.peak_hz === null && spectrum?.peak_hz === null)) return;
  const before = nyquistHz;
  spectrum = now.spectrum;
  nyquistHz = spectrum.bin_hz * (spectrum.db.length - 1);
  if (nyquistHz === before) drawTrace();
  else figure.refresh();
});
for (const signal of [tuning, settings, catalogue]) signal.watch(figure.refresh);
