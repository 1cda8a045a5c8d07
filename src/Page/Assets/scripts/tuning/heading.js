// What stands round the bracelet: the tuning's name and the morph slider.
import { byId, follow, input, write } from "../dom.js";
import { MAIN_PART } from "../link.js";
import { moment, sendToChosenPart, tuning } from "../live.js";
import { counted, round } from "../numbers.js";
import { periodOf } from "./pitches.js";

/** @import { Tuning } from "../live.js" */

const morph = input("morph");

/** Says whose tuning is shown, unless it is main's. @param {Tuning} now */
function ownerOf(now) {
  if (now.part === MAIN_PART) return "";
  return now.follows.tuning ? `in ${now.part}, which follows main` : `in ${now.part} alone`;
}

tuning.watch((now) => {
  if (!now) return;
  const period = round(periodOf(now), 1);
  const facts = `${counted(now.cents.length, "step")} to ${period === 1200 ? "the octave" : `${period} cents`}`;
  write(byId("tuning-name"), now.name);
  write(byId("tuning-owner"), ownerOf(now));
  write(byId("tuning-description"), now.description || `${facts}. Drag a bead to retune it; click to add or drop it.`);
  byId("tuning-description").title = now.description;
});

let morphShown = 1;
morph.addEventListener("input", () => sendToChosenPart("/tuning/morph", morph.valueAsNumber));
moment.watch((now) => {
  if (now && now.morph !== morphShown) follow(morph, (morphShown = now.morph));
});
