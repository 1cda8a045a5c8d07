// The Mixer view: a strip for each part, and a form that adds one. Strips are kept by name and updated in place, so a
// change from elsewhere takes no click, drag or focus.
import { html, nothing, render, repeat } from "../../vendor/lit-html.js";
import { MAIN_PART, send } from "../connection.js";
import { byId, input } from "../dom.js";
import { drawOnChange } from "../drawing.js";
import { hostActivity, parts, requestedPart } from "../live.js";
import { view } from "../navigation.js";
import { counted } from "../numbers.js";
import { Signal } from "../signal.js";
import { unconfirmed } from "../unconfirmed.js";
import { drawStrip, hasOutputMenus } from "./strip.js";

/** @import { Part } from "../live.js" */

const LONGEST_NAME = 32;

/** The part whose strip is open, if any is. */
const openPart = new Signal("");

/** The part whose strip Tab stops in. */
const focusedPart = new Signal(MAIN_PART);

/** What the mixer shows of the host's activity. While it stays the same, a frame costs no drawing. */
const shownActivity = new Signal(/** @type {unknown[]} */ ([]));

/** The name that was last sent to be added, until its part appears. */
let addedName = "";

const container = byId("mixer-view");

/** @param {string} name */
const stripOf = (name) => container.querySelector(`[data-part="${CSS.escape(name)}"]`);

function draw() {
  if (view.value !== "mixer") return;
  const hadFocus = container.contains(document.activeElement);
  render(mixer(), container);
  if (hadFocus && !container.contains(document.activeElement)) focusColumn(stripOf(tabStop()), "name");
  showAddedPart();
}

function tabStop() {
  return parts.value.some(({ name }) => name === focusedPart.value) ? focusedPart.value : MAIN_PART;
}

function mixer() {
  const isAnySoloed = parts.value.some(({ mix }) => mix.solo === 1);
  const tabbed = tabStop();
  /** @param {Part} each @param {number} index */
  const strip = (each, index) =>
    drawStrip({
      part: each,
      peak: hostActivity.value?.part_peaks[index] ?? 0,
      isAnySoloed,
      isOpen: each.name === openPart.value,
      tabIndex: each.name === tabbed ? 0 : -1,
      toggleOpen: () => openPart.set(each.name === openPart.value ? "" : each.name),
    });
  return html`
    <section class=${hasOutputMenus() ? "with-outputs" : ""} aria-labelledby="mixer-title">
      <div class="head">
        <h2 id="mixer-title">Mixer</h2>
        <span class="soft">${counted(parts.value.length, "part")}. Click a name to play and edit that part</span>
        <form class="row" @submit=${addPart}>
          <input id="new-part" type="text" aria-label="Name of a new part" placeholder="New part" required
            maxlength=${LONGEST_NAME} autocomplete="off" autocapitalize="off" spellcheck="false">
          <button>Add</button>
        </form>
      </div>
      <div id="strips" class="scroll" @focusin=${noteFocus} @keydown=${moveFocus}>
        <div class="columns" aria-hidden="true">
          <span class="name">Part</span><span class="level">Level</span><span class="pan">Pan</span>
          <span class="reverb">Reverb</span><span class="delay">Delay</span>
          ${hasOutputMenus() ? html`<span class="out">Output</span>` : nothing}
          <span class="tuning">Tuning</span><span class="zone">Keys</span>
        </div>
        ${repeat(parts.value, ({ name }) => name, strip)}
      </div>
    </section>
  `;
}

/** @param {SubmitEvent} event */
function addPart(event) {
  event.preventDefault();
  addedName = input("new-part").value.trim();
  send("/parts/add", addedName);
  showAddedPart();
}

/** The field is cleared only when the part is there, so that a name which was refused can be mended. */
function showAddedPart() {
  const added = parts.value.find(({ name }) => name.toLowerCase() === addedName.toLowerCase());
  if (!added) return;
  if (input("new-part").value.trim() === addedName) input("new-part").value = "";
  addedName = "";
  stripOf(added.name)?.scrollIntoView({ block: "nearest" });
}

/** @param {FocusEvent & { target: Element }} event */
function noteFocus({ target }) {
  focusedPart.update(target.closest(".strip")?.getAttribute("data-part") ?? focusedPart.value);
}

/** Up and down lead to the same control of another part. @param {KeyboardEvent & { target: HTMLElement }} event */
function moveFocus(event) {
  const column = event.target.dataset.column;
  if (!column || event.altKey || !["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  const strip = event.target.closest(".strip");
  const neighbour = event.key === "ArrowUp" ? strip?.previousElementSibling : strip?.nextElementSibling;
  focusColumn(neighbour, column);
}

/**
 * Focuses a strip's control, or its name if it does not show that one.
 * @param {Element | null | undefined} strip
 * @param {string} column
 */
function focusColumn(strip, column) {
  for (const each of [column, "name"]) {
    const control = strip?.querySelector(`[data-column="${each}"]`);
    if (control instanceof HTMLElement && control.offsetParent) {
      control.focus();
      return;
    }
  }
}

hostActivity.watch((now) => shownActivity.update([now?.part_peaks, now?.output_channels, now?.keyboards]));
drawOnChange([view, parts, requestedPart, unconfirmed, openPart, focusedPart, shownActivity], draw);
