import { chosenPart, sendToChosenPart, tuning } from "../live.js";

const NOTE_SECONDS = 0.17;

let [degree, notesLeft, timer] = [0, 0, 0];

/** Runs up the scale once more from wherever it has got to. The notes release themselves, so none can stick. */
export function audition() {
  notesLeft = (tuning.value?.scale_cents.length ?? 0) + 1;
  timer ||= window.setInterval(playNext, 1000 * NOTE_SECONDS);
}

export function stopAudition() {
  clearInterval(timer);
  [degree, timer] = [0, 0];
}

function playNext() {
  if (notesLeft-- <= 0) return stopAudition();
  sendToChosenPart("/note/play", "degree", degree, "dur", NOTE_SECONDS);
  degree = (degree + 1) % ((tuning.value?.scale_cents.length ?? 0) + 1);
}

chosenPart.watch(stopAudition);
