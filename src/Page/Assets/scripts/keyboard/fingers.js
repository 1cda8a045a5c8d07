// Which notes this page holds down, and with what. A note ends when the last finger on it lifts.
import { online, sendToPart } from "../connection.js";
import { chosenPart, settings, tuning } from "../live.js";
import { fold, range } from "../numbers.js";

/** @import { Note } from "./notes.js" */

/** @typedef {string | number} Finger A pointer's id, or the code of a computer key. */

/**
 * The server holds a note by a key's number, which is how it ends those of a page that has gone. The pitch is sent
 * beside that number, so a tuning may have more notes than there are keys.
 * @typedef {{ note: Note, key: number }} HeldNote
 */

const VELOCITY = 100;
const KEY_COUNT = 128;
const MENU_OPENERS = [" ", "Enter", "ArrowUp", "ArrowDown", "F4"];

/** @type {Map<Finger, HeldNote>} */
const heldByFinger = new Map();

/** The part in which those notes are held. */
let playedPart = chosenPart.value;

const allHeld = () => [...heldByFinger.values()];

const isMono = () => settings.value.controls.some(([address, isOn]) => address === "/keyboard/mono" && isOn === 1);

/** Gives the key that has the note's step when there is one key to a step, or the next free one. @param {Note} note */
function freeKeyFor(note) {
  const keys = range(KEY_COUNT).map((above) => fold((tuning.value?.root_key ?? 0) + note.step + above, KEY_COUNT));
  return keys.find((key) => !allHeld().some((held) => held.key === key)) ?? keys[0];
}

/** @param {HeldNote} held */
function strike({ note, key }) {
  const pitch = note.degree === undefined ? ["tuningStep", note.step] : ["degree", note.degree];
  sendToPart(playedPart, "/note/on", key, VELOCITY, ...pitch);
}

/** Begins a note, unless another finger holds it already. @param {Note} note */
function hold(note) {
  const sounding = allHeld().find((held) => held.note.id === note.id);
  if (sounding) return sounding;
  const held = { note, key: freeKeyFor(note) };
  strike(held);
  return held;
}

/** Moves a finger to a note, or lifts it. @param {Finger} finger @param {Note} [note] */
export function put(finger, note) {
  const before = heldByFinger.get(finger);
  if (before?.note.id === note?.id) return;
  const wasLatest = before === allHeld().at(-1);

  // The new note begins before the old one ends, so that a slide is legato.
  const next = note && hold(note);
  heldByFinger.delete(finger);
  if (next) heldByFinger.set(finger, next);
  if (!before || allHeld().includes(before)) return;

  // By itself a mono part would go back to the earlier key's own pitch, and not to the note that it stands for.
  const earlier = allHeld().at(-1);
  if (!note && wasLatest && earlier && isMono()) strike(earlier);
  sendToPart(playedPart, "/note/off", before.key);
}

export function liftAll() {
  for (const finger of heldByFinger.keys()) put(finger);
}

// A page without the focus never hears its keys come up; nor, on macOS, does one where Command is down.
addEventListener("blur", liftAll);
addEventListener("pagehide", liftAll);
addEventListener("contextmenu", liftAll);
addEventListener("keydown", (event) => event.key === "Meta" && liftAll());
// An open menu takes the keys for itself, though the page keeps the focus.
addEventListener("mousedown", ({ target }) => target instanceof HTMLSelectElement && liftAll());
addEventListener("keydown", ({ target, key }) => {
  if (target instanceof HTMLSelectElement && MENU_OPENERS.includes(key)) liftAll();
});
addEventListener("keyup", (event) => put(event.code));
document.addEventListener("visibilitychange", liftAll);
chosenPart.watch((name) => {
  liftAll();
  playedPart = name;
});
online.watch(() => heldByFinger.clear());
