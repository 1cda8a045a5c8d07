// How the player has set the page's keys up. That belongs to this screen and not to the instrument, so the browser
// keeps it.
import { recall, remember } from "../memory.js";
import { Signal } from "../signal.js";

/** @import { GridSteps } from "./grid-steps.js" */

/** These are the kinds of keyboard, with their names in the menu. */
export const SHAPES = {
  automatic: "Automatic",
  piano: "Piano",
  scale: "Scale only",
  hexagons: "Hexagons",
  squares: "Squares",
};

/** @typedef {keyof typeof SHAPES} Shape */

const recalledShape = recall("keyboard") ?? "";

export const chosenShape = new Signal(
  /** @type {Shape} */ (Object.hasOwn(SHAPES, recalledShape) ? recalledShape : "automatic"),
);

/** Whether the keys take the place of the view. */
export const isEnlarged = new Signal(false);

/** The step sizes that were typed, for each size of tuning. */
export const typedSteps = new Signal(recallSteps());

/** @returns {Record<number, GridSteps | undefined>} */
function recallSteps() {
  try {
    const entries = Object.entries(JSON.parse(recall("grid") ?? "{}"));
    return Object.fromEntries(entries.filter(([, steps]) => steps.across >= 1 && Number.isInteger(steps.up)));
  } catch {
    return {};
  }
}

chosenShape.watch((shape) => remember("keyboard", shape));
typedSteps.watch((steps) => remember("grid", JSON.stringify(steps)));
