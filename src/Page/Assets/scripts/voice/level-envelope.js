// The envelope that the chosen part's notes take their level from.
import { MAIN_PART } from "../connection.js";
import { chosenPart } from "../live.js";
import { Signal } from "../signal.js";
import { define, definitionOf } from "./definitions.js";
import { defaultOf, setDefaults } from "./note-defaults.js";
import { NO_NODE, read, written } from "./shape.js";

/** @import { Shape } from "./shape.js" */

const ADDRESS = "/envelope/set";
const OWN_NAME = "page";
const USUAL_CURVE = -4;
const HELD_NODE = 2;

/** The node that was last picked. The envelope may have fewer by now. */
export const pickedNode = new Signal(1);

export const selectedNode = () => Math.min(pickedNode.value, currentShape().nodes.length - 1);

/** Gives the envelope that `levelEnv` names, or else the one that attack, decay, level and release make. */
export function currentShape() {
  const named = definitionOf(ADDRESS, defaultOf("levelEnv"));
  if (named) return read(named);
  const [attack, decay, level, release] = ["attack", "decay", "level", "release"].map(defaultOf).map(Number);
  return read([HELD_NODE, NO_NODE, 0, 1, attack, USUAL_CURVE, level, decay, USUAL_CURVE, 0, release, USUAL_CURVE]);
}

/** Redefines the named envelope. If the part has none, the shape becomes a new one. @param {Shape} shape */
export function setShape(shape) {
  const name = `${defaultOf("levelEnv")}`;
  if (definitionOf(ADDRESS, name)) {
    define(ADDRESS, name, written(shape));
    return;
  }
  const levelEnv = unusedName();
  define(ADDRESS, levelEnv, written(shape));
  setDefaults({ levelEnv });
}

/** Envelopes belong to the whole instrument, and one that was drawn earlier must not be replaced. */
function unusedName() {
  const first = chosenPart.value === MAIN_PART ? OWN_NAME : `${OWN_NAME}-${chosenPart.value}`;
  let name = first;
  for (let number = 2; definitionOf(ADDRESS, name); number++) name = `${first}-${number}`;
  return name;
}
