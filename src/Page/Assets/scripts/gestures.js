// Tells the server where each gesture begins, so that undo takes back a whole drag or a whole run of arrow presses.
// It watches the events of the whole page before the views do, so a view needs no code for undo.
import { send } from "./connection.js";

/** A longer pause than this ends a run of arrow presses. */
const LONGEST_PAUSE_MS = 1500;

const RUN_KEYS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "PageUp", "PageDown"];
const PRESS_KEYS = ["Enter", " ", "Home", "End", "Delete", "Backspace"];

/** When an arrow was last pressed, unless another gesture has begun since. */
let lastArrowMs = -Infinity;

/** The element where the present gesture began. @type {EventTarget | null} */
let origin = null;

/** @param {Event} event @param {string} selector */
const isWithin = (event, selector) => event.target instanceof Element && event.target.closest(selector) !== null;

/** @param {Event} event */
const isInRun = (event) => event.timeStamp - lastArrowMs < LONGEST_PAUSE_MS;

/** Code in the editor makes its steps as any script does, so there a gesture only ends. @param {Event} event */
function begin(event) {
  lastArrowMs = -Infinity;
  origin = event.target;
  send("/gesture", isWithin(event, "#editor-view") ? 0 : 1);
}

/** @param {KeyboardEvent} event */
function beginAtKey(event) {
  if (RUN_KEYS.includes(event.key)) {
    if (!isInRun(event)) begin(event);
    lastArrowMs = event.timeStamp;
  } else if (event.key === "Tab") {
    lastArrowMs = -Infinity;
  } else if (PRESS_KEYS.includes(event.key) && !event.repeat) {
    begin(event);
  }
}

/** @param {Event} event */
function beginAtChange(event) {
  if (!isWithin(event, "input[type=range]") && !isInRun(event)) begin(event);
}

/** A field sends its text as it loses the focus to a click, which is another gesture. @param {Event} event */
function beginAfterField(event) {
  if (isWithin(event, "input:is([type=text], [type=number])")) begin(event);
}

/** One hand may play while the other drags. @param {PointerEvent} event */
function beginAtPointer(event) {
  if (!isWithin(event, "#keyboard")) begin(event);
}

/** A screen reader clicks with no pointer and no key. @param {MouseEvent} event */
function beginAtBareClick(event) {
  if (event.detail === 0) begin(event);
}

/** A screen reader moves a slider with no pointer and no key. @param {Event} event */
function beginAtBareSlide(event) {
  if (isWithin(event, "input[type=range]") && event.target !== origin) begin(event);
}

/**
 * Makes one step of a change that had to wait for an answer, by when another gesture may have begun.
 * @param {() => void} change
 */
export function asOwnGesture(change) {
  send("/gesture", 1);
  change();
  send("/gesture", 1);
}

const BEFORE_VIEWS = { capture: true };
addEventListener("pointerdown", beginAtPointer, BEFORE_VIEWS);
addEventListener("keydown", beginAtKey, BEFORE_VIEWS);
addEventListener("click", beginAtBareClick, BEFORE_VIEWS);
addEventListener("input", beginAtBareSlide, BEFORE_VIEWS);
addEventListener("drop", begin, BEFORE_VIEWS);
addEventListener("change", beginAtChange, BEFORE_VIEWS);
addEventListener("focusout", beginAfterField);
