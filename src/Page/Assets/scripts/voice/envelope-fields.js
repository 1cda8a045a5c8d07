// The menu of envelopes, and the fields that edit one node.
import { html, live } from "../../vendor/lit-html.js";
import { renderInView } from "../drawing.js";
import { onChoice, options } from "../menu.js";
import { say } from "../notice.js";
import { range, round } from "../numbers.js";
import { numberField } from "../text-field.js";
import { currentShape, pickedNode, selectedNode, setShape } from "./level-envelope.js";
import { choicesOf, defaultOf, setDefaults, SOUND_SIGNALS } from "./note-defaults.js";
import { changed, lengthened, MOST_NODES, NO_NODE, split, without } from "./shape.js";

const PLACES = 4;
const STEEPEST_CURVE = 100;

function envelopeMenu() {
  const textOf = (/** @type {string} */ name) => (name === "none" ? "Use attack and release" : name);
  return html`
    <select id="envelope-name" aria-label="Level envelope" @change=${onChoice((levelEnv) => setDefaults({ levelEnv }))}>
      ${options(choicesOf("levelEnv"), `${defaultOf("levelEnv")}`, textOf)}
    </select>
  `;
}

function nodeFields() {
  const shape = currentShape();
  const { nodes } = shape;
  const index = selectedNode();
  const isFirst = index === 0;
  const seconds = isFirst ? 0 : nodes[index].at - nodes[index - 1].at;
  return html`
    <label>
      Node
      <select id="node" @change=${onChoice((node) => pickedNode.set(Number(node)))}>
        ${options(range(nodes.length), index)}
      </select>
    </label>
    <label>Level <input id="node-level" type="text" ${nodeField(nodes[index].level, setLevel)}></label>
    <label>Seconds <input id="node-seconds" type="text" ?disabled=${isFirst} ${nodeField(seconds, setSeconds)}></label>
    <label>
      Curve <input id="node-curve" type="text" ?disabled=${isFirst} ${nodeField(nodes[index].curve, setCurve)}>
    </label>
    <div class="row">
      ${roleBox("release", "Release", false)} ${roleBox("loop", "Loop", index >= shape.release)}
    </div>
    <div class="row">
      <button id="node-add" ?disabled=${nodes.length < 2 || nodes.length >= MOST_NODES}
        @click=${() => setShape(split(shape, Math.max(index, 1)))}>Add</button>
      <button id="node-remove" ?disabled=${isFirst || nodes.length <= 2}
        @click=${() => setShape(without(shape, index))}>Remove</button>
    </div>
  `;
}

/** @param {number} value @param {(value: number) => void} set */
const nodeField = (value, set) => numberField(round(value, PLACES), set);

/** @param {number} level */
function setLevel(level) {
  if (level < 0) say("A level cannot be below 0.", true);
  else setShape(changed(currentShape(), selectedNode(), { level }));
}

/** @param {number} seconds */
function setSeconds(seconds) {
  if (seconds < 0) say("A segment cannot be shorter than 0 seconds.", true);
  else setShape(lengthened(currentShape(), selectedNode(), seconds));
}

/** @param {number} curve */
function setCurve(curve) {
  if (Math.abs(curve) > STEEPEST_CURVE) say(`A curve is from −${STEEPEST_CURVE} to ${STEEPEST_CURVE}.`, true);
  else setShape(changed(currentShape(), selectedNode(), { curve }));
}

/** @param {"release" | "loop"} role @param {string} title @param {boolean} isDisabled */
function roleBox(role, title, isDisabled) {
  const shape = currentShape();
  const hasRole = shape[role] === selectedNode();
  const toggle = () => setShape({ ...shape, [role]: hasRole ? NO_NODE : selectedNode() });
  return html`
    <label class="check">
      <input id="node-${role}" type="checkbox" ?disabled=${isDisabled} .checked=${live(hasRole)} @change=${toggle}>
      ${title}
    </label>
  `;
}

renderInView("voice", "envelope-menu", SOUND_SIGNALS, envelopeMenu);
renderInView("voice", "node-fields", [...SOUND_SIGNALS, pickedNode], nodeFields);
