// A part's zone: a picture of its keys for the strip, and the fields that edit it.
import { html } from "../../vendor/lit-html.js";
import { MAIN_PART, send } from "../connection.js";
import { hostActivity } from "../live.js";
import { onChoice, options } from "../menu.js";
import { range } from "../numbers.js";
import { textField } from "../text-field.js";
import { sendValue, withUnconfirmed } from "./part-values.js";

/** @import { Part, Zone } from "../live.js" */

const HIGHEST_KEY = 127;
const MIDI_CHANNELS = 16;
const EVERY_CHANNEL = 0;
const EVERY_PORT = "all";

/** These are the ports of JACK and of `/midi`, which are not among the keyboards. */
const BUILT_IN_PORTS = ["midi_in", "osc"];

/** @type {Zone} */
const WHOLE_ZONE = { port: "", channel: EVERY_CHANNEL, low: 0, high: HIGHEST_KEY };

/** @param {Part} part */
export function zoneText({ name, zone }) {
  if (!zone) return name === MAIN_PART ? "unclaimed keys" : "no keys";
  const facts = [`${zone.low}–${zone.high}`];
  if (zone.channel !== EVERY_CHANNEL) facts.push(`ch ${zone.channel}`);
  if (zone.port !== "") facts.push(zone.port);
  return facts.join(", ");
}

/** Draws the zone along all the keys, so that splits and layers can be seen down the list. @param {Part} part */
export function zoneBar({ zone }) {
  return html`
    <svg class="gauge" viewBox="0 0 ${HIGHEST_KEY + 1} 1" preserveAspectRatio="none" aria-hidden="true">
      <rect x=${zone?.low ?? 0} width=${zone ? zone.high - zone.low + 1 : 0} height="1"></rect>
    </svg>
  `;
}

/** @param {Part} part */
export function zoneFields({ name, zone }) {
  const shown = withUnconfirmed(name, "keys", zone ?? WHOLE_ZONE);
  return html`
    ${portMenu(name, shown.port || EVERY_PORT)} ${channelMenu(name, shown.channel)}
    ${keyField(name, "low", "Lowest key", shown.low)} ${keyField(name, "high", "Highest key", shown.high)}
    <button @click=${() => send(`/part/${name}/${zone ? "keys/off" : "keys"}`)}>
      ${zone ? "Clear the zone" : "Take all keys"}
    </button>
  `;
}

/** The menu keeps the zone's port even if that keyboard is not plugged in. @param {string} part @param {string} port */
function portMenu(part, port) {
  const ports = new Set([EVERY_PORT, ...(hostActivity.value?.keyboards ?? []), ...BUILT_IN_PORTS, port]);
  const choose = onChoice((chosen) => sendValue(part, "keys", "port", chosen));
  return html`<label>Port <select @change=${choose}>${options([...ports], port)}</select></label>`;
}

/** @param {string} part @param {number} channel */
function channelMenu(part, channel) {
  const choose = onChoice((chosen) => sendValue(part, "keys", "channel", Number(chosen)));
  const textOf = (/** @type {number} */ each) => (each === EVERY_CHANNEL ? "all" : `${each}`);
  return html`
    <label>Channel <select @change=${choose}>${options(range(MIDI_CHANNELS + 1), channel, textOf)}</select></label>
  `;
}

/** @param {string} part @param {"low" | "high"} end @param {string} title @param {number} key */
function keyField(part, end, title, key) {
  const field = textField(`${key}`, (typed) => sendValue(part, "keys", end, typed));
  return html`<label>${title}<input type="text" ${field}></label>`;
}
