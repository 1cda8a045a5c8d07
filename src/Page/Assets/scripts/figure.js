import { find } from "./dom.js";
import { chosenPart } from "./live.js";

/** @typedef {[x: number, y: number]} Point */
/** @typedef {{ move(at: Point, event: PointerEvent): void, end?(event: PointerEvent): void }} Gesture */

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** An SVG drawn in real pixels, so that its text and lines keep their size in a window of any shape. */
export class Figure {
  width = 0;
  height = 0;

  /** @param {string} id @param {() => void} draw Called when it is resized or shown, and by `refresh`. */
  constructor(id, draw) {
    this.node = find(id, SVGSVGElement);
    this.refresh = () => {
      if (this.width > 0 && this.height > 0) draw();
    };
    new ResizeObserver(() => {
      const { width, height } = this.node.getBoundingClientRect();
      this.width = width;
      this.height = height;
      this.refresh();
    }).observe(this.node);
  }

  /** A group that can be redrawn by itself. Later ones lie on top. */
  layer(className = "") {
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    group.setAttribute("class", className);
    return this.node.appendChild(group);
  }

  /** @param {MouseEvent} event @returns {Point} */
  place(event) {
    const { left, top } = this.node.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /**
   * Follows each finger or the mouse. The figure holds the pointer, so what was grabbed may be redrawn meanwhile.
   * A gesture is dropped when another part is chosen.
   * @param {(at: Point, target: Element, event: PointerEvent) => Gesture | undefined} begin
   */
  onDrag(begin) {
    /** @type {Map<number, Gesture | undefined>} */
    const gestures = new Map();
    this.node.addEventListener("pointerdown", (event) => {
      if (event.button !== 0 || !(event.target instanceof Element)) return;
      this.node.setPointerCapture(event.pointerId);
      gestures.set(event.pointerId, begin(this.place(event), event.target, event));
    });
    this.node.addEventListener("pointermove", (event) => gestures.get(event.pointerId)?.move(this.place(event), event));
    for (const ending of /** @type {const} */ (["pointerup", "pointercancel", "lostpointercapture"])) {
      this.node.addEventListener(ending, (event) => {
        gestures.get(event.pointerId)?.end?.(event);
        gestures.delete(event.pointerId);
      });
    }
    chosenPart.watch(() => gestures.clear());
  }

  /** @param {(direction: Point, event: KeyboardEvent) => void} step */
  onArrow(step) {
    this.node.addEventListener("keydown", (event) => {
      const direction = ARROWS[event.key];
      if (!direction) return;
      event.preventDefault();
      step(direction, event);
    });
  }
}

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Point[]} points */
export const pathThrough = (points) =>
  points.map(([x, y], i) => `${i ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

/**
 * The outline of a disc, a diamond, a square or a triangle.
 * @param {Point} at
 * @param {number} r
 * @param {number} kind
 */
export function symbol([x, y], r, kind) {
  const wide = 1.35 * r;
  return [
    `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
    `M${x - wide} ${y}l${wide} ${wide} ${wide} ${-wide} ${-wide} ${-wide}z`,
    `M${x - r} ${y - r}v${2 * r}h${2 * r}v${-2 * r}z`,
    `M${x - wide} ${y + r}h${2 * wide}l${-wide} ${-2.2 * r}z`,
  ][kind % 4];
}
