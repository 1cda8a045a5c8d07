// The changes that the page makes to tuning and scale, and the way back from them.
import { ask, send } from "../link.js";
import { tuning } from "../live.js";
import { complain, say } from "../notice.js";
import { Signal } from "../signal.js";
import { periodOf, pitchesOf } from "./pitches.js";

/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

const MOST_UNDONE = 100;

export const history = new Signal(/** @type {Tuning[]} */ ([]));

/** Call it before a gesture, so that undo takes back the whole of it. */
export function checkpoint() {
  if (tuning.value && tuning.value !== history.value.at(-1))
    history.set([...history.value.slice(-MOST_UNDONE), tuning.value]);
}

/** A change that is one message. @param {string} address @param {(number | string)[]} args */
export function change(address, ...args) {
  checkpoint();
  send(address, ...args);
}

export async function undo() {
  const [earlier, now] = [history.value.at(-1), tuning.value];
  if (!earlier || !now) return;
  history.set(history.value.slice(0, -1));
  const { name, cents, root_key, root_hz, layout } = earlier;
  const keys_hz = layout === "map" ? earlier.keys_hz.map((hz) => hz ?? 0) : null;
  // A tuning that is left alone goes on following its file.
  if (
    String([name, cents, keys_hz]) !==
    String([now.name, now.cents, now.layout === "map" ? now.keys_hz.map((hz) => hz ?? 0) : null])
  ) {
    await ask("page/restore", { name, cents, root_key, root_hz, keys_hz }).catch(complain);
  }
  if (root_key !== now.root_key || root_hz !== now.root_hz) send("/tuning/root", root_key, root_hz);
  sendScale(
    earlier,
    pitchesOf(earlier).filter(({ degree }) => degree !== undefined),
  );
}

/** Adds a pitch to the scale or drops it. @param {Tuning} from @param {Pitch} pitch */
export function toggle(from, pitch) {
  if (pitch.step === 0) return say("The root stays in the scale.");
  checkpoint();
  sendScale(
    from,
    pitchesOf(from).filter((each) => (each.degree !== undefined) !== isSame(each, pitch)),
  );
}

/** @param {Tuning} from The tuning as the gesture found it. @param {Pitch} pitch @param {number} cents */
export function retune(from, pitch, cents) {
  if (pitch.step !== undefined) send("/tuning/cents", ...from.cents.with(pitch.step - 1, cents));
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
  if (steps.length === degrees.length) send("/scale/set", ...steps);
  else send("/scale/pitches", ...degrees.map(({ cents }) => (cents * within.cents.length) / periodOf(within)));
}
