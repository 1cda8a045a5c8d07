// The changes that the page makes to tuning and scale.
import { sendToPart } from "../link.js";
import { say } from "../notice.js";
import { periodOf, pitchesOf } from "./pitches.js";

/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

/** Adds a pitch to the scale or drops it. @param {Tuning} from @param {Pitch} pitch */
export function toggle(from, pitch) {
  if (pitch.step === 0) return say("The root stays in the scale.");
  sendScale(
    from,
    pitchesOf(from).filter((each) => (each.degree !== undefined) !== isSame(each, pitch)),
  );
}

/** @param {Tuning} from The tuning as the gesture found it. @param {Pitch} pitch @param {number} cents */
export function retune(from, pitch, cents) {
  if (pitch.step !== undefined) sendToPart(from.part, "/tuning/cents", ...from.cents.with(pitch.step - 1, cents));
  // A mode is reckoned from the scale as it was set, so it is set afresh if it is to follow this step.
  const degrees = pitchesOf(from).filter(({ degree }) => degree !== undefined);
  if (from.mode !== 1 || degrees.some(({ step }) => step === undefined)) {
    sendScale(
      from,
      degrees.map((each) => (isSame(each, pitch) ? { ...each, cents } : each)),
    );
  }
}

/** @param {Pitch} a @param {Pitch} b */
const isSame = (a, b) => a.step === b.step && a.degree === b.degree;

/** @param {Tuning} within @param {Pitch[]} degrees */
function sendScale(within, degrees) {
  const steps = degrees.flatMap(({ step }) => step ?? []);
  const pitches = degrees.map(({ cents }) => (cents * within.cents.length) / periodOf(within));
  if (steps.length === degrees.length) sendToPart(within.part, "/scale/set", ...steps);
  else sendToPart(within.part, "/scale/pitches", ...pitches);
}
