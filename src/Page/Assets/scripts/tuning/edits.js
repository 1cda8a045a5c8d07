// The changes that the page makes to tuning and scale, and the way back from them. Each part has its own.
import { ask, oneAtATime, send, sendToPart } from "../link.js";
import { chosenPart, parts, recalls, sendToChosenPart, settings, tuning } from "../live.js";
import { complain, say } from "../notice.js";
import { Signal } from "../signal.js";
import { periodOf, pitchesOf } from "./pitches.js";

/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

const MOST_UNDONE = 100;

/** The chosen part's earlier tunings, with the latest last. */
export const history = new Signal(/** @type {Tuning[]} */ ([]));

/** @type {Map<string, Tuning[]>} */
const historyByPart = new Map();

/** Where undo is to go, and where it last went since the page's last change. @type {(Tuning | undefined)[]} */
let [wanted, restored] = [];

/** Call it before a gesture, so that undo takes back the whole of it. */
export function checkpoint() {
  restored = undefined;
  if (tuning.value && tuning.value !== history.value.at(-1))
    history.set([...history.value.slice(-MOST_UNDONE), tuning.value]);
}

/** A change that is one message. @param {string} address @param {(number | string)[]} args */
export function change(address, ...args) {
  checkpoint();
  sendToChosenPart(address, ...args);
}

export function undo() {
  if (history.value.length === 0) return;
  wanted = history.value.at(-1);
  history.set(history.value.slice(0, -1));
  restore();
}

/** @param {Tuning} from */
const fixedKeys = (from) => (from.layout === "map" ? from.keys_hz.map((hz) => hz ?? 0) : null);

const restore = oneAtATime(async () => {
  const [earlier, now] = [wanted, tuning.value];
  if (!earlier || now?.part !== earlier.part) return;
  if (earlier.follows.tuning && earlier.follows.scale) {
    restored = earlier;
    followAgain(earlier, now);
    return;
  }
  // The outcome of the undo before this may not have been shown yet, so the server may be at either.
  const present = [now, restored ?? now];
  /** @param {(from: Tuning) => unknown[]} aspect */
  const differs = (aspect) => present.some((each) => String(aspect(each)) !== String(aspect(earlier)));
  const { part, name, cents, root_key, root_hz } = (restored = earlier);
  // A tuning that is left alone goes on following its file.
  if (differs((from) => [from.name, from.cents, fixedKeys(from)])) {
    await ask("page/restore", { part, name, cents, root_key, root_hz, keys_hz: fixedKeys(earlier) }).catch(complain);
  }
  if (differs((from) => [from.root_key, from.root_hz])) sendToPart(part, "/tuning/root", root_key, root_hz);
  sendScale(
    earlier,
    pitchesOf(earlier).filter(({ degree }) => degree !== undefined),
  );
});

/**
 * Has a part follow main as it did. It keeps a layout or a glide of its own, since undo takes back neither.
 * @param {Tuning} earlier
 * @param {Tuning} now
 */
function followAgain(earlier, now) {
  const ownGlide = settings.value.controls.find(([address]) => address === "/tuning/glide");
  const hasOwnLayout = now.layout !== "map" && (!earlier.follows.layout || now.layout !== earlier.layout);
  send(`/part/${now.part}/follow`);
  if (hasOwnLayout && !now.follows.layout) sendToPart(now.part, "/keyboard/layout", now.layout);
  if (ownGlide) sendToPart(now.part, ...ownGlide);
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

history.watch((earlier) => historyByPart.set(chosenPart.value, earlier));
chosenPart.watch((name) => {
  restored = undefined;
  history.set(historyByPart.get(name) ?? []);
});
// Undo must not bring the last song's tuning into this one.
recalls.watch(() => {
  historyByPart.clear();
  history.set([]);
});
// A later part of the same name is another part.
parts.watch((all) => {
  for (const name of historyByPart.keys()) {
    if (!all.some((part) => part.name === name)) historyByPart.delete(name);
  }
});
