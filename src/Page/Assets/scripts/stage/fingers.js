// Which keys this page holds down, and with what. A key lifts when the last finger on it does.
import { online, sendToPart } from "../link.js";
import { chosenPart } from "../live.js";

const VELOCITY = 100;
const MENU_OPENERS = [" ", "Enter", "ArrowUp", "ArrowDown", "F4"];

/** @type {Map<string | number, number>} */
const keyByFinger = new Map();

/** The part in which those keys are held. */
let playedPart = chosenPart.value;

/** @param {number} key */
const isHeld = (key) => [...keyByFinger.values()].includes(key);

/**
 * Moves a finger to a key, or lifts it.
 * @param {string | number} finger A pointer's id, or the code of a computer key.
 * @param {number} [key]
 */
export function put(finger, key) {
  const before = keyByFinger.get(finger);
  if (before === key) return;
  keyByFinger.delete(finger);
  if (key !== undefined && !isHeld(key)) sendToPart(playedPart, "/note/on", key, VELOCITY);
  if (key !== undefined) keyByFinger.set(finger, key);
  if (before !== undefined && !isHeld(before)) sendToPart(playedPart, "/note/off", before);
}

export function liftAll() {
  for (const finger of keyByFinger.keys()) put(finger);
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
online.watch(() => keyByFinger.clear());
