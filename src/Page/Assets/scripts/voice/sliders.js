// The sliders and the menu of voices. Ranges, defaults, units and choices come from the server's note parameters.
import { follow, html, part, select, write } from "../dom.js";
import { send } from "../link.js";
import { noteParameters, settings } from "../live.js";

/** @import { NoteParameter, Settings } from "../live.js" */

/** The note parameters that have a slider, with their titles. */
const TITLES = { vibrato: "Vibrato", breath: "Breath", unison: "Singers", reverb: "Reverb", delay: "Delay" };

/** A slider whose range is at least this wide moves by whole numbers. */
const WIDE_RANGE = 100;
const FINE_STEP = 0.01;

/**
 * @typedef {object} Control What a slider shows and sends.
 * @property {string} title
 * @property {string} summary
 * @property {string | null} unit
 * @property {{ min: number, max: number, step: number }} limits
 * @property {(value: number) => void} set
 * @property {(current: Settings) => unknown} valueIn
 */

/** @type {Control} */
const VOLUME = {
  title: "Volume",
  summary: "The master volume.",
  unit: "gain",
  limits: { min: 0, max: 2, step: FINE_STEP },
  set: (value) => send("/volume", value),
  valueIn: ({ controls }) => controls.find(([address]) => address === "/volume")?.[1] ?? 0,
};

const voice = select("voice");

/** @type {ReturnType<typeof slider>[]} */
let sliders = [];

/** @param {string} title @param {NoteParameter} parameter @returns {Control} */
function controlOf(title, parameter) {
  const { name, min } = parameter;
  const max = parameter.usual_max ?? parameter.max;
  return {
    title,
    summary: parameter.summary.replaceAll("`", ""),
    unit: parameter.unit,
    limits: { min, max, step: parameter.whole || max - min >= WIDE_RANGE ? 1 : FINE_STEP },
    set: (value) => send("/set", name, value),
    valueIn: ({ defaults }) => defaults[name] ?? parameter.default,
  };
}

/** @param {Control} control */
function slider({ title, summary, unit, limits, set, valueIn }) {
  const handle = html("input", { type: "range", ...limits, input: (event) => set(event.target.valueAsNumber) });
  const figure = html("span", { class: "figure", "aria-hidden": true });
  return {
    node: html("label", { class: "slider", title: summary }, html("span", {}, title), handle, figure),
    showValue() {
      const value = Number(valueIn(settings.value));
      const text = value.toFixed(limits.step < 1 ? 2 : 0);
      follow(handle, value);
      write(figure, text);
      if (unit) handle.setAttribute("aria-valuetext", `${text} ${unit}`);
    },
  };
}

function showValues() {
  for (const each of sliders) each.showValue();
  voice.value = `${settings.value.defaults.voice ?? noteParameters.value.voice?.default}`;
}

noteParameters.watch((parameters) => {
  const controls = Object.entries(TITLES).map(([name, title]) => controlOf(title, parameters[name]));
  sliders = [...controls, VOLUME].map(slider);
  part("voice-sliders").replaceChildren(...sliders.map(({ node }) => node));
  voice.replaceChildren(...parameters.voice.choices.map((name) => html("option", {}, name)));
  showValues();
});
settings.watch(showValues);
voice.addEventListener("change", () => send("/set", "voice", voice.value));
