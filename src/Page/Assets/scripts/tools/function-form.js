// The form that runs the chosen function, and the panel that shows its result.
import { html, keyed, nothing } from "../../vendor/lit-html.js";
import { ask, causeOf } from "../connection.js";
import { byId } from "../dom.js";
import { renderOnChange } from "../drawing.js";
import { chosenPart, tuning } from "../live.js";
import { Signal } from "../signal.js";
import { drawResult } from "./result.js";

/**
 * @typedef {object} FunctionParameter
 * @property {string} name
 * @property {string} summary
 * @property {string} expected
 * @property {string} usual What stands for it when it is left out.
 * @property {boolean} takes_list
 * @property {boolean} is_live Whether it is taken from what is playing when it is left out.
 */
/**
 * @typedef {object} FunctionDescription
 * @property {string} name
 * @property {string} summary
 * @property {string} example
 * @property {string | null} script_example The example of a function that only a script can call.
 * @property {boolean} example_names_file
 * @property {boolean} reads_live Whether it may read what is playing, other than for a parameter.
 * @property {FunctionParameter[]} parameters
 */

export const chosenFunction = new Signal(/** @type {FunctionDescription | undefined} */ (undefined));

/** The latest call. Its outcome is a template, or nothing while it runs. */
const lastCall = new Signal({ command: "", note: "", outcome: /** @type {unknown} */ (nothing) });

/** Writes a field as the command line takes it. @param {FunctionParameter} parameter @param {string} text */
function argumentOf({ name, expected, takes_list }, text) {
  if (expected === "text") return `${name} "${text.replaceAll('"', '\\"')}"`;
  return `${name} ${takes_list ? withoutCommas(text) : text}`;
}

/** Turns the commas between items into spaces, and leaves those within quotes and brackets. @param {string} text */
function withoutCommas(text) {
  let depth = 0;
  return text.replace(/"[^"]*"|'[^']*'|[[\]{}]|\s*,\s*/g, (token) => {
    if ("[{".includes(token)) depth++;
    if ("]}".includes(token)) depth--;
    return token.trim() === "," && depth === 0 ? " " : token;
  });
}

/**
 * Says what a call takes from the instrument.
 * @param {FunctionDescription} called
 * @param {FunctionParameter[]} leftOut
 */
function liveNote(called, leftOut) {
  const playing = `what is playing: ${tuning.value?.name} in ${chosenPart.value}`;
  const names = leftOut.filter(({ is_live }) => is_live).map(({ name }) => name);
  if (names.length > 0) return `It takes ${names.join(" and ")} from ${playing}.`;
  return called.reads_live ? `Unless it is given a tuning, it uses ${playing}.` : "";
}

/** @param {FunctionDescription} called @param {SubmitEvent & { target: HTMLFormElement }} event */
function runForm(called, event) {
  event.preventDefault();
  const fields = new FormData(event.target);
  const textOf = (/** @type {FunctionParameter} */ { name }) => `${fields.get(name)}`;
  const given = called.parameters.filter((parameter) => textOf(parameter).trim() !== "");
  const leftOut = called.parameters.filter((parameter) => !given.includes(parameter));
  const line = given.map((parameter) => argumentOf(parameter, textOf(parameter))).join(" ");
  run({ function: called.name, line, uses_live: true }, liveNote(called, leftOut));
}

/** An example gives what the reference says that it gives, whatever is playing. @param {FunctionDescription} called */
function runExample(called) {
  run({ function: called.name, line: called.example, uses_live: false }, "");
}

/** @param {{ function: string, line: string, uses_live: boolean }} call @param {string} note */
async function run(call, note) {
  const running = { command: `${call.function} ${call.line}`, note, outcome: nothing };
  lastCall.set(running);
  const drawFailure = (/** @type {unknown} */ error) => html`<p class="failed">${causeOf(error)}</p>`;
  const outcome = await ask("page/run", { ...call, part: chosenPart.value }).then(drawResult, drawFailure);
  if (lastCall.value !== running) return;
  lastCall.set({ ...running, outcome });
  // On a phone the result lies below the form.
  requestAnimationFrame(() => byId("result").scrollIntoView({ block: "nearest" }));
}

/** @param {FunctionParameter} parameter */
function field({ name, summary, expected, usual }) {
  return html`
    <label>
      ${name}
      <input type="text" name=${name} placeholder=${usual || expected} autocomplete="off" autocapitalize="off">
      <small>${summary}</small>
    </label>
  `;
}

/** Shows an example that cannot be run from here. @param {FunctionDescription} chosen */
function exampleAsText({ example, script_example, example_names_file }) {
  if (script_example) return html`<p class="soft">Try it in the Editor: <code>${script_example}</code></p>`;
  if (!example_names_file) return nothing;
  return html`<p class="soft">Give paths on the server's machine, as in <code>${example}</code></p>`;
}

/** @param {FunctionDescription} chosen */
function form(chosen) {
  const canRunExample = chosen.example !== "" && !chosen.script_example && !chosen.example_names_file;
  return html`
    <form class="fields scroll" @submit=${(/** @type {any} */ event) => runForm(chosen, event)}>
      <p class="soft">${chosen.summary}</p>
      ${exampleAsText(chosen)}
      <div class="row">
        <button class="primary">Run</button>
        <button type="button" ?hidden=${!canRunExample} @click=${() => runExample(chosen)}>Run the example</button>
      </div>
      <div id="function-fields" class="fields">${chosen.parameters.map(field)}</div>
    </form>
  `;
}

function formPanel() {
  const chosen = chosenFunction.value;
  return html`
    <div class="head"><h2 id="function-name">${chosen?.name ?? "Function"}</h2></div>
    ${chosen ? keyed(chosen.name, form(chosen)) : nothing}
  `;
}

function resultPanel() {
  const { command, note, outcome } = lastCall.value;
  if (command === "") return html`<p class="soft">Nothing has been run yet.</p>`;
  return html`<div class="call soft"><code>${command}</code><p>${note}</p></div>${outcome}`;
}

renderOnChange("function-form", [chosenFunction], formPanel);
renderOnChange("result", [lastCall], resultPanel);
