import { byId, isTyping, redraw, select, svg } from "../dom.js";
import { Figure, label } from "../figure.js";
import { notesHz, sendToChosenPart, tuning } from "../live.js";
import { litBy } from "../tuning/pitches.js";
import { put } from "./fingers.js";
import { isForPlaying, layKeys } from "./key-layout.js";

/** @import { Point } from "../figure.js" */
/** @import { Key } from "./key-layout.js" */

const SHORT_SHARE = 0.56;

/** @type {Record<string, string | undefined>} */
const CAPS = { Semicolon: ";", Quote: "'", BracketLeft: "[", Minus: "-", Equal: "=" };

const figure = new Figure("keyboard", draw);
const layout = select("layout");

/** @type {Key[]} */
let keys = [];
let shift = 0;

/** The one key that Tab stops at; the arrows move it. */
let focused = -1;

/** @param {Key} key */
const nodeOf = ({ key }) => /** @type {SVGElement | null} */ (figure.node.querySelector(`[data-key="${key}"]`));

function draw() {
  if (!tuning.value) return;
  ({ keys, shift } = layKeys(tuning.value, figure.width, shift));
  if (!keys.some(({ key }) => key === focused)) focused = (keys.find(({ code }) => code) ?? keys[0])?.key;
  redraw(figure.node, [...keys.filter(({ isLong }) => isLong), ...keys.filter(({ isLong }) => !isLong)].map(drawKey));
  light();
}

/** @param {Key} key */
function drawKey({ key, hz, degree, isLong, x, width, code = "" }) {
  const [height, middle] = [figure.height * (isLong ? 1 : SHORT_SHARE), x + width / 2];
  const [cap, number] = [CAPS[code] ?? code.slice(-1), degree < 0 ? "" : `${degree + 1}`];
  return svg(
    "g",
    {
      class: `key ${isLong ? "" : "short"} ${degree === 0 ? "tonic" : ""}`,
      role: "button",
      tabindex: key === focused ? 0 : -1,
      "data-key": key,
    },
    svg("title", {}, `Key ${key}, ${number && `degree ${number}, `}${hz.toFixed(1)} Hz`),
    svg("rect", { x, y: 0, width, height, rx: isLong ? 7 : 4 }),
    ...(isLong
      ? [label([middle, height - 31], cap), label([middle, height - 14], number, "degree")]
      : [label([middle, height - 13], cap)]),
  );
}

function light() {
  const lit = litBy(keys, notesHz.value, (key, hz) => Math.abs(1200 * Math.log2(hz / key.hz)));
  for (const key of keys) nodeOf(key)?.classList.toggle("lit", lit.has(key));
}

/** @param {Point} at */
function keyAt([x, y]) {
  const under = keys.filter((key) => x >= key.x && x < key.x + key.width && y >= 0 && y <= figure.height);
  return (under.find(({ isLong }) => !isLong && y < figure.height * SHORT_SHARE) ?? under.find(({ isLong }) => isLong))
    ?.key;
}

/** @param {number} periods */
function move(periods) {
  shift += periods;
  figure.refresh();
}

figure.onDrag((start, _, { pointerId }) => {
  put(pointerId, keyAt(start));
  return { move: (at) => put(pointerId, keyAt(at)), end: () => put(pointerId) };
});
figure.onArrow(([dx]) => {
  const next = keys[keys.findIndex(({ key }) => key === focused) + dx];
  if (!next) return;
  focused = next.key;
  draw();
  nodeOf(next)?.focus();
});
figure.node.addEventListener("keydown", (event) => {
  if (!["Enter", " "].includes(event.key) || event.repeat || !(event.target instanceof SVGElement)) return;
  put(event.code, Number(event.target.dataset.key));
});

addEventListener("keydown", (event) => {
  if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  const key = keys.find(({ code }) => code === event.code);
  // A menu that still has the focus would jump to the choice that begins with this letter.
  if (isForPlaying(event.code)) event.preventDefault();
  if (event.repeat) return;
  if (key) put(event.code, key.key);
  else if (event.code === "KeyZ" || event.code === "KeyX") move(event.code === "KeyZ" ? -1 : 1);
});
byId("keys-down").addEventListener("click", () => move(-1));
byId("keys-up").addEventListener("click", () => move(1));

layout.addEventListener("change", () => {
  sendToChosenPart("/keyboard/layout", layout.value);
  // The menu shows what the server has, which stays as it was if the change is refused.
  layout.value = tuning.value?.layout ?? "";
});
tuning.watch((now) => (layout.value = now?.layout ?? ""));
tuning.watch(figure.refresh);
notesHz.watch(light);
