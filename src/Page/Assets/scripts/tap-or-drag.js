// Tells a tap, a drag and a scroll apart, on a figure that changes the sound.
import { distance } from "./figure.js";

/** @import { Figure, Point } from "./figure.js" */

/**
 * @typedef {object} Grip What becomes of a press.
 * @property {() => void} tap
 * @property {(at: Point, event: PointerEvent) => void} drag
 * @property {() => void} [press] It is called at once, unless the press may become a scroll.
 * @property {() => void} [hold] A finger has rested long enough to drag.
 * @property {() => void} [release]
 */

/** A press that moves no further than this is a tap. */
const TAP_PIXELS = { mouse: 4, touch: 10 };

const HOLD_MS = 400;

/**
 * Follows each press on a figure. Where the style sheet lets a finger scroll the page from the figure, that finger
 * must rest before it can drag, and any other movement changes nothing.
 * @param {Figure} figure
 * @param {(start: Point, target: Element) => Grip | undefined} begin
 */
export function onTapOrDrag(figure, begin) {
  let isHeld = false;

  /** @param {TouchEvent} event */
  function keepFromScrolling(event) {
    if (isHeld && event.cancelable) event.preventDefault();
  }

  figure.node.addEventListener("touchmove", keepFromScrolling, { passive: false });
  figure.onDrag((start, target, press) => {
    isHeld = false;
    const grip = begin(start, target);
    if (!grip) return undefined;
    const isTouch = press.pointerType !== "mouse";
    const mayScroll = isTouch && getComputedStyle(figure.node).touchAction !== "none";
    let hasMoved = false;

    function hold() {
      isHeld = true;
      grip?.hold?.();
    }

    if (!mayScroll) grip.press?.();
    const holdTimer = mayScroll ? setTimeout(hold, HOLD_MS) : undefined;
    return {
      move(at, event) {
        hasMoved ||= distance(at, start) > (isTouch ? TAP_PIXELS.touch : TAP_PIXELS.mouse);
        if (!hasMoved) return;
        clearTimeout(holdTimer);
        if (isHeld || !mayScroll) grip.drag(at, event);
      },
      end(event) {
        clearTimeout(holdTimer);
        isHeld = false;
        if (event.type === "pointerup" && !hasMoved) grip.tap();
        grip.release?.();
      },
    };
  });
}
