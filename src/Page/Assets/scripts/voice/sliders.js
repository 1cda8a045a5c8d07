// The sliders and the menu of voices. Ranges, defaults, units and choices come from the server's note parameters.
import { byId, html, select } from "../dom.js";
import { send } from "../link.js";
import { noteParameters, sendToChosenPart, settings } from "../live.js";
import { argumentsOf, slider } from "./slider.js";

/** @import { NoteParameter } from "../live.js" */
/** @import { Control } from "./slider.js" */

/** The note parameters that have a slider, with their titles. */
const TITLES = { vibrato: "Vibrato", breath: "Breath", unison: "Singers", reverb: "Reverb", delay: "Delay" };

/** A slider whose range is at least this wide moves by whole numbers. */
const WIDE_RANGE = 100;
const FINE_STEP = 0.01;

/** @type {Control} */
const VOLUME = {
  title: "Volume",
  summary: "The master volume.",
  unit: "gain",
  limits: { min: 0, max: 2, step: FINE_STEP },
  set: (value) => send("/volume", value),
  valueIn: (current) => argumentsOf(current, "/volume")[0] ?? 0,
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
    set: (value) => sendToChosenPart("/set", name, value),
    valueIn: ({ defaults }) => defaults[name] ?? parameter.default,
  };
}

function showValues() {
  for (const each of sliders) each.showValue();
  voice.value = `${settings.value.defaults.voice ?? noteParameters.value.voice?.default}`;
}

noteParameters.watch((parameters) => {
  const controls = Object.entries(TITLES).map(([name, title]) => controlOf(title, parameters[name]));
  sliders = [...controls, VOLUME].map(slider);
  byId("voice-sliders").replaceChildren(...sliders.map(({ node }) => node));
  voice.replaceChildren(...parameters.voice.choices.map((name) => html("option", {}, name)));
  showValues();
});
settings.watch(showValues);
voice.addEventListener("change", () => sendToChosenPart("/set", "voice", voice.value));
