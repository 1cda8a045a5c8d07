// The Library's lists of tunings and scales. The server searches them, as it does for the command line.
import { guard, html, nothing, repeat } from "../../vendor/lit-html.js";
import { ask, oneAtATime, online } from "../connection.js";
import { input } from "../dom.js";
import { renderInView } from "../drawing.js";
import { catalogue, chosenPart, sendToChosenPart, tuning } from "../live.js";
import { view } from "../navigation.js";
import { Signal } from "../signal.js";
import { scaleEntryNamed, scaleEntryOf, scaleTitleOf, tuningEntryNamed, tuningTitleOf } from "./entries.js";
import { pitchStrip } from "./pitch-strip.js";
import { OCTAVE_CENTS, periodOf } from "./pitches.js";
import { RowFocus } from "./row-focus.js";

/** @import { LibraryEntry } from "../live.js" */

/**
 * @template {LibraryEntry} Entry
 * @typedef {object} List
 * @property {string} id
 * @property {string} title
 * @property {string} playing What is playing now, in words.
 * @property {string | undefined} current The name of the entry that is playing.
 * @property {Entry[]} entries
 * @property {string} address What a click sends the entry's name to.
 * @property {RowFocus} focus
 * @property {(entry: Entry) => unknown} stripOf
 * @property {(entry: Entry) => string} remarkOn
 * @property {string} whenEmpty
 */

const searchField = input("library-search");
const tuningFocus = new RowFocus();
const scaleFocus = new RowFocus();

/** The names that match the search, and those of the scales that the tuning cannot play. */
const found = new Signal(/** @type {Record<"tunings" | "scales" | "unplayable", string[]> | undefined} */ (undefined));

const search = oneAtATime(async () => {
  if (view.value !== "library") return;
  // A search that fails with the connection is made again when that returns.
  const answer = await ask("page/search", { words: searchField.value, part: chosenPart.value }).catch(() => undefined);
  if (answer) found.update(answer);
});

function tuningList() {
  const now = tuning.value;
  if (!now || !found.value) return nothing;
  return list({
    id: "tuning",
    title: "Tunings",
    playing: tuningTitleOf(now),
    current: now.catalogue_name ?? undefined,
    entries: found.value.tunings.flatMap((name) => tuningEntryNamed(name) ?? []),
    address: "/tuning/name",
    focus: tuningFocus,
    stripOf: (entry) => pitchStrip([0, ...entry.cents], periodOf(entry)),
    remarkOn: () => "",
    whenEmpty: "No tuning has those words. For any equal division, use Equal steps.",
  });
}

function scaleList() {
  const now = tuning.value;
  if (!now || !found.value) return nothing;
  const unplayable = new Set(found.value.unplayable);
  return list({
    id: "scale",
    title: "Scales",
    playing: scaleTitleOf(now),
    current: scaleEntryOf(now)?.name,
    entries: found.value.scales.flatMap((name) => scaleEntryNamed(name) ?? []),
    address: "/scale/use",
    focus: scaleFocus,
    stripOf: (entry) => pitchStrip(entry.cents, OCTAVE_CENTS),
    remarkOn: (entry) => (unplayable.has(entry.name) ? `brings ${tuningEntryNamed(entry.tuning)?.full_name}` : ""),
    whenEmpty: "No scale has those words.",
  });
}

/** @template {LibraryEntry} Entry @param {List<Entry>} shown */
function list(shown) {
  const { id, entries, focus } = shown;
  const names = entries.map((entry) => entry.name);
  const tabStop = focus.tabStop(names, shown.current);
  /** @param {Entry} entry @param {number} index */
  const headedRow = (entry, index) => html`
    ${entry.family === entries[index - 1]?.family ? nothing : html`<h3>${entry.family}</h3>`}
    ${row(shown, entry, entry.name === tabStop)}
  `;
  return html`
    <div class="head">
      <h2>${shown.title}</h2><span id="library-${id}" class="soft">now ${shown.playing}</span>
    </div>
    <div id="${id}s" class="scroll entries" @focusin=${focus} @keydown=${focus}>
      ${repeat(entries, (entry) => entry.name, headedRow)}
      <p class="soft note" ?hidden=${entries.length > 0}>${shown.whenEmpty}</p>
    </div>
  `;
}

/** @template {LibraryEntry} Entry @param {List<Entry>} shown @param {Entry} entry @param {boolean} isTabStop */
function row(shown, entry, isTabStop) {
  const remark = shown.remarkOn(entry);
  return html`
    <button data-row=${entry.name} aria-current=${entry.name === shown.current} tabindex=${isTabStop ? 0 : -1}
      @click=${() => sendToChosenPart(shown.address, entry.name)}>
      <span class="names"><span class="full-name">${entry.full_name}</span> <code>${entry.name}</code></span>
      ${guard([entry], () => shown.stripOf(entry))}
      <span class="description">${entry.description}</span>
      ${remark ? html`<span class="remark">${remark}</span>` : nothing}
    </button>
  `;
}

searchField.addEventListener("input", () => {
  // The best matches are at the top.
  for (const entries of document.querySelectorAll(".entries")) entries.scrollTop = 0;
  search();
});
searchField.addEventListener("keydown", (event) => {
  // That gives the computer's keys back to the instrument.
  if (event.key === "Enter" && !event.isComposing) searchField.blur();
});
for (const signal of [view, tuning, online]) signal.watch(search);
renderInView("library", "tuning-list", [tuning, catalogue, found, tuningFocus.lastRow], tuningList);
renderInView("library", "scale-list", [tuning, catalogue, found, scaleFocus.lastRow], scaleList);
