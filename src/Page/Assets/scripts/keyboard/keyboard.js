// Draws the keys, and plays them by touch, by mouse and from the computer's keyboard.
import { classMap, nothing, render, repeat, svg } from "../../vendor/lit-html.js";
import { find, isTyping } from "../dom.js";
import { drawOnChange } from "../drawing.js";
import { notesHz } from "../live.js";
import { label } from "../marks.js";
import { fold } from "../numbers.js";
import { Signal } from "../signal.js";
import { arrangement, moveBy, moveByStride, room } from "./arrangement.js";
import { capOf, placeOf } from "./computer-keys.js";
import "./controls.js";
import { put } from "./fingers.js";
import { isAudible } from "./notes.js";

/** @import { Notes } from "./notes.js" */
/** @import { Key } from "./surface.js" */

/** A key that is narrower than this has no label. */
const NARROWEST_LABELLED = 11;

/** A key's two labels lie this far above and below its centre. */
const LABEL_OFFSET = 8;

/** @type {Record<string, (() => void) | undefined>} */
const MOVES = {
  KeyZ: () => moveByStride(-1),
  KeyX: () => moveByStride(1),
  KeyC: () => moveBy(-1),
  KeyV: () => moveBy(1),
};

/** @type {Record<string, number | undefined>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

const figure = find("keyboard", SVGSVGElement);

/** The place of the one key that Tab stops at. The arrows move it. */
const tabStop = new Signal("");

/** The keys that are drawn. @type {Key[]} */
let keys = [];

/** A note of the scale shows its degree. On a grid any other shows its step. @param {Key} key @param {Notes} notes */
function numberOf({ note, kind }, notes) {
  if (note.degree !== undefined) return `${fold(note.degree, notes.degreeCount) + 1}`;
  return kind === "cell" ? `${fold(note.step, notes.stepCount)}` : "";
}

/** @param {Key} key @param {Notes} notes */
function labelsOf(key, notes) {
  if (key.room < NARROWEST_LABELLED) return nothing;
  const [x, y] = key.centre;
  const number = numberOf(key, notes);
  if (!number) return label([x, y], capOf(key.code), "cap");
  const hasTwoLines = key.kind === "long" || key.code !== undefined;
  return [
    label([x, y - LABEL_OFFSET], capOf(key.code), "cap"),
    label([x, y], number, hasTwoLines ? "number lowered" : "number"),
  ];
}

/** @param {Key} key @param {Notes} notes */
function nameOf({ note }, notes) {
  const degree = note.degree === undefined ? "" : `Degree ${fold(note.degree, notes.degreeCount) + 1}, `;
  return `${degree}${degree ? "step" : "Step"} ${fold(note.step, notes.stepCount)}, ${note.hz.toFixed(1)} Hz`;
}

function draw() {
  if (!arrangement.value || room.value.width === 0) return;
  const { notes, surface, home } = arrangement.value;
  keys = surface.keysAround(home).filter(({ note }) => isAudible(note));
  const lit = notes.idsOf(notesHz.value);
  const stop = keys.find(({ place }) => place === tabStop.value) ?? keys.find(({ code }) => code === "KeyA") ?? keys[0];

  /** @param {Key} key */
  function drawKey(key) {
    const { degree, step, id } = key.note;
    const isTonic = degree !== undefined && fold(degree, notes.degreeCount) === 0;
    const classes = { key: true, [key.kind]: true, chosen: degree !== undefined, tonic: isTonic, lit: lit.has(id) };
    return svg`
      <g class=${classMap(classes)} role="button" tabindex=${key === stop ? 0 : -1} data-place=${key.place}
        data-key=${notes.tuning.root_key + step}>
        <title>${nameOf(key, notes)}</title><path d=${key.outline} />${labelsOf(key, notes)}
      </g>
    `;
  }

  render(
    repeat(keys, ({ place }) => place, drawKey),
    figure,
  );
}

/** @param {EventTarget | null} target */
function keyOf(target) {
  const node = target instanceof Element ? target.closest("#keyboard .key") : null;
  return keys.find(({ place }) => place === node?.getAttribute("data-place"));
}

/** The figure holds the pointer, so the key under it is looked for by its position. @param {PointerEvent} event */
const keyUnder = (event) => keyOf(document.elementFromPoint(event.clientX, event.clientY));

/** The key that each pointer is on. A finger that rests keeps its note when the keys move under it. */
const placeByPointer = new Map();

/** @param {PointerEvent} event */
function slide(event) {
  const key = keyUnder(event);
  if (placeByPointer.get(event.pointerId) === key?.place) return;
  placeByPointer.set(event.pointerId, key?.place);
  put(event.pointerId, key?.note);
}

/** @param {PointerEvent} event */
function lift({ pointerId }) {
  placeByPointer.delete(pointerId);
  put(pointerId);
}

figure.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  figure.setPointerCapture(event.pointerId);
  slide(event);
});
figure.addEventListener("pointermove", (event) => {
  if (placeByPointer.has(event.pointerId)) slide(event);
});
for (const ending of /** @type {const} */ (["pointerup", "pointercancel", "lostpointercapture"]))
  figure.addEventListener(ending, lift);

// A finger that rests on a key is holding a note, and does not want a menu.
figure.addEventListener("contextmenu", (event) => {
  event.preventDefault();
  event.stopPropagation();
});

/** @param {Key} from @param {number} direction */
function focusNeighbour(from, direction) {
  const leftToRight = keys.toSorted((a, b) => a.centre[0] - b.centre[0]);
  const next = leftToRight[leftToRight.indexOf(from) + direction];
  if (!next) return;
  tabStop.set(next.place);
  /** @type {SVGElement | null} */ (figure.querySelector(`[data-place="${next.place}"]`))?.focus();
}

figure.addEventListener("keydown", (event) => {
  const key = keyOf(event.target);
  const direction = ARROWS[event.key];
  const isPress = event.key === "Enter" || event.key === " ";
  if (!key || !(direction || isPress)) return;
  event.preventDefault();
  if (direction) focusNeighbour(key, direction);
  else if (!event.repeat) put(event.code, key.note);
});

addEventListener("keydown", (event) => {
  if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey || !arrangement.value) return;
  const place = placeOf(event.code);
  const move = MOVES[event.code];
  // A menu that still has the focus would jump to the choice that begins with this letter.
  if (place || move) event.preventDefault();
  if (event.repeat) return;
  move?.();
  const note = place && arrangement.value.surface.noteAt(arrangement.value.home, place.column, place.row);
  if (note && isAudible(note)) put(event.code, note);
});

new ResizeObserver(() => {
  const { width, height } = figure.getBoundingClientRect();
  room.set({ width, height });
}).observe(figure);
drawOnChange([arrangement, notesHz, tabStop], draw);
