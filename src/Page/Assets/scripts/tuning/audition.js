import { chosenPart, sendToChosenPart, tuning } from "../live.js";

const NOTE_SECONDS = 0.17;

let degree = 0;
let notesLeft = 0;
let timer = 0;

/** A run ends on the period above the root. */
const notesInRun = () => (tuning.value?.scale_cents.length ?? 0) + 1;

/** Runs up the scale once more from wherever it has got to. The notes release themselves, so none can stick. */
export function audition() {
  notesLeft = notesInRun();
  timer ||= window.setInterval(playNext, 1000 * NOTE_SECONDS);
}

export function stopAudition() {
  clearInterval(timer);
  degree = 0;
  timer = 0;
}

function playNext() {
  if (notesLeft === 0) {
    stopAudition();
    return;
  }
  sendToChosenPart("/note/play", "degree", degree, "dur", NOTE_SECONDS);
  notesLeft -= 1;
  degree = (degree + 1) % notesInRun();
}

chosenPart.watch(stopAudition);
