// Works out which keys there are, from the server's tuning, the player's choices and the room on the screen.
import { tuning } from "../live.js";
import { Signal } from "../signal.js";
import { chosenShape, typedSteps } from "./choices.js";
import { grid } from "./grid.js";
import { chooseSteps } from "./grid-steps.js";
import { isAudible, Notes } from "./notes.js";
import { MOST_IN_ONE_TIER, mostShortKeys, piano } from "./piano.js";

/** @import { Shape } from "./choices.js" */
/** @import { GridSteps } from "./grid-steps.js" */
/** @import { Size, Surface } from "./surface.js" */

/**
 * @typedef {object} Arrangement
 * @property {Notes} notes
 * @property {Surface} surface
 * @property {number} home
 * @property {GridSteps} [steps] Only a grid has them.
 */

/** A scale of more notes than this is too long for a piano, which would show less than a period of it. */
const MOST_PIANO_DEGREES = 24;

export const room = new Signal(/** @type {Size} */ ({ width: 0, height: 0 }));

export const arrangement = new Signal(/** @type {Arrangement | undefined} */ (undefined));

/** How far the keys have been moved from the root. It is in periods, so that it outlasts a change of tuning. */
let periodsMoved = 0;

/** @param {Notes} notes @returns {Shape} */
function shapeFor(notes) {
  if (chosenShape.value !== "automatic") return chosenShape.value;
  return notes.degreeCount <= MOST_PIANO_DEGREES && mostShortKeys(notes) <= MOST_IN_ONE_TIER ? "piano" : "hexagons";
}

/** @param {Pick<Arrangement, "notes" | "steps">} arranged */
const unitsInPeriod = ({ notes, steps }) => (steps ? notes.stepCount : notes.degreeCount);

function arrange() {
  if (!tuning.value) return;
  const notes = new Notes(tuning.value);
  const shape = shapeFor(notes);
  const isHexagonal = shape === "hexagons";
  const isGrid = isHexagonal || shape === "squares";
  const steps = isGrid ? (typedSteps.value[notes.stepCount] ?? chooseSteps(notes.scaleSteps, isHexagonal)) : undefined;
  const surface = steps ? grid(notes, room.value, steps, isHexagonal) : piano(notes, room.value, shape === "piano");
  const home = Math.round(periodsMoved * unitsInPeriod({ notes, steps }));
  arrangement.set({ notes, surface, steps, home: canBeHome(surface, home) ? home : 0 });
}

/** @param {Surface} surface @param {number} home */
function canBeHome(surface, home) {
  const note = surface.noteAt(home, 0, 0);
  return note !== undefined && isAudible(note);
}

/** Moves a piano by so many degrees, or a grid by so many steps, but not out of hearing. @param {number} units */
export function moveBy(units) {
  const now = arrangement.value;
  if (!now || !canBeHome(now.surface, now.home + units)) return;
  periodsMoved = (now.home + units) / unitsInPeriod(now);
  arrange();
}

/** Moves to higher or lower keys: by a period, or as far as leaves no key unseen. @param {number} direction */
export const moveByStride = (direction) => moveBy(direction * (arrangement.value?.surface.stride ?? 0));

chosenShape.watch(() => {
  periodsMoved = Math.trunc(periodsMoved);
});
for (const signal of [tuning, chosenShape, typedSteps, room]) signal.watch(arrange);
