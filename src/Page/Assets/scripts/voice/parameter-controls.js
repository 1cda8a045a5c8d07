// The controls of a part's sound. They are made from the server's table of note parameters, so a new voice model or
// parameter needs nothing here.
import { html, nothing, repeat } from "../../vendor/lit-html.js";
import { sendToPart } from "../connection.js";
import { renderInView } from "../drawing.js";
import { chosenPart, noteParameters, settings } from "../live.js";
import { onChoice, options } from "../menu.js";
import { textField } from "../text-field.js";
import { choicesOf, defaultOf, setDefaults, SOUND_SIGNALS } from "./note-defaults.js";
import { numberControl } from "./number-control.js";

/** @import { NoteParameter } from "../live.js" */

/** These say which note is played and where it goes, and not how the part sounds. */
const NOT_OF_SOUND = ["freq", "key", "degree", "tuningStep", "dur", "velocity", "cut", "midiOut"];

/** These have menus at the heads of their panels. */
const SHOWN_ELSEWHERE = ["voice", "levelEnv"];

/** A parameter with no usual range has a slider only if its whole range is no wider than this. */
const WIDEST_SLIDER = 16;

/** A slider whose range is at least this wide moves by whole numbers. */
const WIDE_RANGE = 100;
const FINE_STEP = 0.01;

/** Lists the parameters that have a control, and that the chosen voice model reads. */
function soundParameters() {
  const leftOut = [...NOT_OF_SOUND, ...SHOWN_ELSEWHERE];
  return Object.values(noteParameters.value)
    .filter(({ name, scope }) => scope !== "one_note" && !leftOut.includes(name))
    .filter(({ read_by }) => read_by.includes(`${defaultOf("voice")}`));
}

/** The title of `vibratoRate` is "Vibrato rate". @param {string} name */
function titleOf(name) {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1).replace(/ hz$/, " Hz");
}

/** @param {NoteParameter} parameter */
function limitsOf({ min, max, usual_max, whole }) {
  if (usual_max === null && max - min > WIDEST_SLIDER) return null;
  const end = usual_max ?? max;
  return { min, max: end, step: whole || end - min >= WIDE_RANGE ? 1 : FINE_STEP };
}

/** @param {NoteParameter} parameter */
function control(parameter) {
  const { name, unit } = parameter;
  const title = titleOf(name);
  const summary = `${name}: ${parameter.summary.replaceAll("`", "")}`;
  if (parameter.text || name in settings.value.choices) {
    const input = parameter.text ? field(name) : menu(name, title);
    return html`<label class="control" title=${summary}><span class="title">${title}</span>${input}</label>`;
  }

  const part = chosenPart.value;
  /** A drag outlives the removal of its part, and must not go on in the next. @param {number} value */
  const set = (value) => {
    if (chosenPart.value === part) setDefaults({ [name]: value });
  };
  const setAsTyped = (/** @type {string} */ text) => sendToPart(part, "/set", name, text);
  const value = Number(defaultOf(name));
  return numberControl({ title, summary, unit, limits: limitsOf(parameter), value, set, setAsTyped });
}

/** @param {string} name */
function field(name) {
  return html`<input type="text" ${textField(`${defaultOf(name)}`, (text) => setDefaults({ [name]: text }))}>`;
}

/** @param {string} name @param {string} title */
function menu(name, title) {
  return html`
    <select id=${name === "voice" ? name : nothing} aria-label=${title}
      @change=${onChoice((choice) => setDefaults({ [name]: choice }))}>
      ${options(choicesOf(name), `${defaultOf(name)}`)}
    </select>
  `;
}

/** @param {boolean} areCommon Whether to draw those that all models share, or the others. */
function controls(areCommon) {
  const parameters = soundParameters().filter(({ model }) => (model === null) === areCommon);
  return repeat(parameters, ({ name }) => name, control);
}

renderInView("voice", "voice-menu", SOUND_SIGNALS, () => menu("voice", "Voice model"));
renderInView("voice", "model-controls", SOUND_SIGNALS, () => controls(false));
renderInView("voice", "common-controls", SOUND_SIGNALS, () => controls(true));
