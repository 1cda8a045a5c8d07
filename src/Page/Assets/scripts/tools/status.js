// The Status view: the server's figures, its devices and clients, and the latest errors and warnings.
import { html } from "../../vendor/lit-html.js";
import { renderInView } from "../drawing.js";
import { errors, hostActivity, pages, stats } from "../live.js";
import { counted } from "../numbers.js";

/** @import { PastError } from "../live.js" */

/** @param {number} level */
const decibels = (level) => (level > 0 ? `${(20 * Math.log10(level)).toFixed(0).replace("-", "−")} dB` : "silent");

/** @param {string} title @param {string | number} value */
const figure = (title, value, style = "") => html`<div><dt>${title}</dt><dd class=${style}>${value}</dd></div>`;

/** Any count of faults above zero is bad news. @param {string} title @param {number} count */
const faultCount = (title, count) => figure(title, count, count > 0 ? "failed" : "");

function figures() {
  const now = stats.value;
  if (now.voices === undefined) return [];
  return [
    figure("Left", decibels(now.peak_left)),
    figure("Right", decibels(now.peak_right)),
    figure("Load", `${(100 * now.load).toFixed(1)} %`),
    figure("Voices", now.voices),
    faultCount("Dropouts", now.dropouts),
    faultCount("Voices cut short", now.stolen_voices + now.shed_voices),
    faultCount("Late bundles", now.late_bundles),
    faultCount("Worker restarts", now.worker_restarts),
  ];
}

/** @param {string} title @param {unknown} text */
const entry = (title, text) => html`<p><span>${title}</span><span>${text}</span></p>`;

/** @param {string} title @param {string[]} lines */
function listEntry(title, lines) {
  return entry(title, lines.length === 0 ? "none" : lines.map((line) => html`<span class="line">${line}</span>`));
}

function devices() {
  const now = hostActivity.value;
  if (!now) return [];
  const clients = now.clients.map(
    ({ address, packets, silent_seconds }) =>
      `${address}: ${counted(packets, "packet")}, the last ${silent_seconds} s ago`,
  );
  return [
    entry("Sound", `${now.output}, ${stats.value.rate} Hz, blocks of ${stats.value.block} frames`),
    listEntry("MIDI in", now.keyboards),
    entry("Pages open", pages.value),
    listEntry("OSC clients", clients),
  ];
}

/** @param {PastError} error */
function errorEntry({ unix_ms, address, cause, is_warning }) {
  const kind = is_warning ? html`<b class="warning">Warning</b>` : html`<b class="failed">Error</b>`;
  return entry(new Date(unix_ms).toLocaleTimeString(), html`${kind} ${address}: ${cause}`);
}

function recentErrors() {
  return errors.value.length === 0 ? html`<p class="soft">None.</p>` : errors.value.map(errorEntry);
}

renderInView("status", "figures", [stats], figures);
renderInView("status", "devices", [hostActivity], devices);
renderInView("status", "errors", [errors], recentErrors);
