// The page's edits of one step or degree. Each message names only the edit, and the server applies it to whatever it
// then holds, so quick edits add up and none overwrites a change from elsewhere.
import { ask, sendToPart } from "../connection.js";
import { asOwnGesture } from "../gestures.js";
import { say, sayError } from "../notice.js";
import { isRoot } from "./pitches.js";

/** @import { Pitch } from "./pitches.js" */

/** Adds a pitch to the scale or drops it. @param {string} part @param {Pitch} pitch */
export function toggle(part, pitch) {
  if (isRoot(pitch)) say("The root stays in the scale.");
  else if (pitch.step !== undefined) sendToPart(part, "/scale/toggle", pitch.step);
  // An earlier edit may have renumbered the degrees, and has not moved them.
  else sendToPart(part, "/scale/drop", pitch.cents);
}

/** @param {string} part @param {Pitch} pitch @param {number} cents */
export function retune(part, { step, degree }, cents) {
  if (step !== undefined) sendToPart(part, "/tuning/step", step, cents);
  else if (degree !== undefined) sendToPart(part, "/scale/move", degree, cents);
}

/**
 * Has the server read the text, as it reads a pitch anywhere.
 * @param {string} part
 * @param {Pitch} pitch
 * @param {string} text
 */
export async function retuneAsTyped(part, pitch, text) {
  try {
    const { cents } = await ask("tuning/read_pitch", { text, part });
    asOwnGesture(() => retune(part, pitch, cents));
  } catch (error) {
    sayError(error);
  }
}
