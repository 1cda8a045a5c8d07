import { byId, html, write } from "../dom.js";
import { errors, moment, pages, stats } from "../live.js";
import { view } from "../navigation.js";
import { counted } from "../numbers.js";
import { Signal } from "../signal.js";

/** @param {number} level */
const decibels = (level) => (level > 0 ? `${(20 * Math.log10(level)).toFixed(0).replace("-", "−")} dB` : "silent");

/**
 * Each with whether any count above zero is bad news.
 * @type {[string, (now: Record<string, number>) => string | number, boolean?][]}
 */
const FIGURES = [
  ["Left", (now) => decibels(now.peak_left)],
  ["Right", (now) => decibels(now.peak_right)],
  ["Load", (now) => `${(100 * now.load).toFixed(1)} %`],
  ["Voices", (now) => now.voices],
  ["Dropouts", (now) => now.dropouts, true],
  ["Voices cut short", (now) => now.stolen_voices + now.shed_voices, true],
  ["Late bundles", (now) => now.late_bundles, true],
  ["Worker restarts", (now) => now.worker_restarts, true],
];

/** @param {string[]} cells */
const entry = (cells) => html("p", {}, ...cells.map((text) => html("span", {}, text)));

for (const [title, read, isBadNews = false] of FIGURES) {
  const figure = html("dd");
  byId("figures").append(html("div", {}, html("dt", {}, title), figure));
  stats.watch((now) => {
    write(figure, `${read(now)}`);
    figure.classList.toggle("failed", isBadNews && read(now) !== 0);
  });
}

const devices = new Signal(/** @type {string[][]} */ ([]));
devices.watch((rows) => byId("devices").replaceChildren(...rows.map(entry)));
moment.watch((now) => {
  if (!now || view.value !== "status") return;
  const clients = now.clients.map(
    ({ address, packets, silent_seconds }) =>
      `${address}: ${counted(packets, "packet")}, the last ${silent_seconds} s ago`,
  );
  /** @param {string} title @param {string[]} names */
  const rows = (title, names) => (names.length > 0 ? names : ["none"]).map((name, index) => [index ? "" : title, name]);
  devices.update([
    ["Sound", `${now.output}, ${stats.value.rate} Hz, blocks of ${stats.value.block} frames`],
    ...rows("MIDI in", now.keyboards),
    ["Recording", now.recording?.path ?? "off"],
    ["Pages open", `${pages.value}`],
    ...rows("OSC clients", clients),
  ]);
});

errors.watch((recent) => {
  const rows = recent.map(({ unix_ms, address, cause }) => [
    new Date(unix_ms).toLocaleTimeString(),
    `${address}: ${cause}`,
  ]);
  byId("errors").replaceChildren(...(rows.length > 0 ? rows : [["None."]]).map(entry));
});
