// The envelope that notes are taking their level from, and the fields that edit one node of it.
import { button, byId, html, input, select, write } from "../dom.js";
import { MAIN_PART, send } from "../link.js";
import { chosenPart, sendToChosenPart, settings } from "../live.js";
import { round } from "../numbers.js";
import { Signal } from "../signal.js";
import { defined } from "./defined.js";
import { changed, lengthened, MOST_NODES, NO_NODE, read, split, without, written } from "./shape.js";

/** @import { Shape } from "./shape.js" */

const OWN_NAME = "page";
const USUAL_CURVE = -4;

export const shape = new Signal(read([NO_NODE, NO_NODE, 0, 0, 1, 0]));
export const selected = new Signal(1);

const menu = select("node");
const [level, seconds, curve, release, loop] = ["level", "seconds", "curve", "release", "loop"].map((name) =>
  input(`node-${name}`),
);

/** @param {Shape} edited */
export function play(edited) {
  const { levelEnv } = settings.value.defaults;
  const isNamed = defined("/envelope/set", levelEnv) !== undefined;
  // Envelopes belong to the whole instrument, so the one that is drawn for a part needs a name of its own.
  const ownName = chosenPart.value === MAIN_PART ? OWN_NAME : `${OWN_NAME}-${chosenPart.value}`;
  send("/envelope/set", isNamed ? levelEnv : ownName, ...written(edited));
  if (!isNamed) sendToChosenPart("/set", "levelEnv", ownName);
}

function showFields() {
  const { nodes } = shape.value;
  const index = Math.min(selected.value, nodes.length - 1);
  if (index !== selected.value) return selected.set(index);
  if (menu.length !== nodes.length) menu.replaceChildren(...nodes.map((_, each) => html("option", {}, `${each}`)));
  menu.selectedIndex = index;
  level.valueAsNumber = round(nodes[index].level, 4);
  seconds.valueAsNumber = round(nodes[index].at - (nodes[index - 1]?.at ?? 0), 4);
  curve.valueAsNumber = round(nodes[index].curve, 4);
  [release.checked, loop.checked] = [index === shape.value.release, index === shape.value.loop];
  seconds.disabled = curve.disabled = index === 0;
  loop.disabled = index >= shape.value.release;
  button("node-add").disabled = nodes.length < 2 || nodes.length >= MOST_NODES;
  button("node-remove").disabled = index === 0 || nodes.length <= 2;
}

/** @param {HTMLInputElement} field @param {(from: Shape, index: number, value: number) => Shape} edit */
function onChange(field, edit) {
  field.addEventListener("change", () => {
    const value = field.type === "checkbox" ? (field.checked ? selected.value : NO_NODE) : field.valueAsNumber;
    if (Number.isFinite(value) && field.reportValidity()) play(edit(shape.value, selected.value, value));
  });
}

onChange(level, (from, index, value) => changed(from, index, { level: value }));
onChange(curve, (from, index, value) => changed(from, index, { curve: value }));
onChange(seconds, lengthened);
onChange(release, (from, _, node) => ({ ...from, release: node }));
onChange(loop, (from, _, node) => ({ ...from, loop: node }));
menu.addEventListener("change", () => selected.set(menu.selectedIndex));
button("node-add").addEventListener("click", () => play(split(shape.value, Math.max(selected.value, 1))));
button("node-remove").addEventListener("click", () => play(without(shape.value, selected.value)));
button("envelope-reset").addEventListener("click", () => sendToChosenPart("/set", "levelEnv", "none"));

shape.watch(showFields);
selected.watch(showFields);
settings.watch(({ defaults }) => {
  const values = defined("/envelope/set", defaults.levelEnv);
  const [attack, decay, held, fade] = ["attack", "decay", "level", "release"].map((name) => Number(defaults[name]));
  shape.update(read(values ?? [2, NO_NODE, 0, 1, attack, USUAL_CURVE, held, decay, USUAL_CURVE, 0, fade, USUAL_CURVE]));
  write(byId("envelope-name"), values ? `levelEnv ${defaults.levelEnv}` : "from attack, decay, level and release");
  button("envelope-reset").disabled = !values;
});
