// How the player has set the page's keys up. That belongs to this screen and not to the instrument, so the browser
// keeps it.
import { readStored, store } from "../browser-storage.js";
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

const storedShape = readStored("keyboard") ?? "";

export const chosenShape = new Signal(
  /** @type {Shape} */ (Object.hasOwn(SHAPES, storedShape) ? storedShape : "automatic"),
);

/** Whether the keys take the place of the view. */
export const isEnlarged = new Signal(false);

/** The step sizes that were typed, for each size of tuning. */
export const typedSteps = new Signal(recallSteps());

/** @returns {Record<number, GridSteps | undefined>} */
function recallSteps() {
  try {
    const entries = Object.entries(JSON.parse(readStored("grid") ?? "{}"));
    return Object.fromEntries(entries.filter(([, steps]) => steps.across >= 1 && Number.isInteger(steps.up)));
  } catch {
    return {};
  }
}

chosenShape.watch((shape) => store("keyboard", shape));
typedSteps.watch((steps) => store("grid", JSON.stringify(steps)));
