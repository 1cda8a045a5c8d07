// A fader moves by as much as it is dragged. The browser's own would leap to wherever a finger lands, so that scrolling
// on a phone could put a part at its loudest.
import { clamp, round } from "./numbers.js";

/** A finger that has gone less far across than this may be about to scroll. */
const LEAST_TOUCH_PIXELS = 10;

const POSITION_PLACES = 6;

/**
 * Follows a pointer that has gone down on the label round a slider.
 * @param {PointerEvent & { currentTarget: HTMLLabelElement }} down
 * @param {(position: number) => void} moveTo
 */
export function dragFader(down, moveTo) {
  const label = down.currentTarget;
  const slider = label.control;
  if (down.button !== 0 || !(slider instanceof HTMLInputElement)) return;
  const start = slider.valueAsNumber;
  const [min, max, step] = [slider.min, slider.max, slider.step].map(Number);
  const stepsPerPixel = (max - min) / step / slider.clientWidth;
  const ended = new AbortController();
  const leastPixels = down.pointerType === "mouse" ? 0 : LEAST_TOUCH_PIXELS;
  let isDragging = false;

  /** @param {PointerEvent} event */
  function move(event) {
    if (event.pointerId !== down.pointerId) return;
    const across = event.clientX - down.clientX;
    const upOrDown = Math.abs(event.clientY - down.clientY);
    if (Math.abs(across) > Math.max(leastPixels, upOrDown)) isDragging = true;
    if (!isDragging) return;
    const position = start + step * Math.round(across * stepsPerPixel);
    moveTo(round(clamp(position, min, max), POSITION_PLACES));
  }

  /** Chromium takes a quick drag for a fling, and swallows the next tap to stop it. @param {TouchEvent} event */
  function preventFling(event) {
    if (isDragging && event.cancelable) event.preventDefault();
  }

  label.setPointerCapture(down.pointerId);
  label.addEventListener("pointermove", move, { signal: ended.signal });
  label.addEventListener("touchmove", preventFling, { signal: ended.signal, passive: false });
  label.addEventListener("lostpointercapture", () => ended.abort(), { signal: ended.signal });
}
