// The set list, whose entries can be recalled, moved up and taken out.
import { html, repeat } from "../../vendor/lit-html.js";
import { send } from "../connection.js";
import { songs } from "../live.js";
import { counted } from "../numbers.js";
import { Signal } from "../signal.js";

/** @import { Songs } from "../live.js" */

/** The server reads a list's files before it takes the list, so the very next frame may not show the outcome. */
const UNCONFIRMED_MS = 800;

/** The list that was sent a moment ago. A second quick edit starts from it, and so does not undo the first. */
export const unconfirmedList = new Signal(/** @type {string[] | undefined} */ (undefined));

let timer = 0;

const shownList = () => unconfirmedList.value ?? songs.value.list;

/** @param {string} name */
export function addToList(name) {
  sendList([...shownList(), name]);
}

/** @param {Songs} current */
export function drawSetList({ number }) {
  const list = shownList();
  const entries = list.map((name, index) => {
    // A song may stand in the list twice, so its key says which time this is.
    const earlier = list.slice(0, index).filter((other) => other === name).length;
    return { name, index, key: `${earlier} ${name}`, isCurrent: index + 1 === number };
  });
  return html`
    <section aria-labelledby="set-list-title">
      <div class="head">
        <h2 id="set-list-title">Set list</h2>
        <span class="soft">${list.length > 0 ? counted(list.length, "song") : "Add saved songs with +"}</span>
      </div>
      <ol id="set-list" class="scroll song-rows">${repeat(entries, ({ key }) => key, drawEntry)}</ol>
    </section>
  `;
}

/** @param {{ name: string, index: number, isCurrent: boolean }} entry */
function drawEntry({ name, index, isCurrent }) {
  return html`
    <li>
      <button class="recall" aria-current=${isCurrent} @click=${() => send("/song/number", index + 1)}>
        <span class="number soft">${index + 1}</span><span class="name">${name}</span>
      </button>
      <button class="quiet" aria-label="Move ${name} up" title="Move up" aria-disabled=${index === 0}
        @click=${() => moveUp(index)}>↑</button>
      <button class="quiet" aria-label="Take ${name} out of the list" title="Take out of the list"
        @click=${() => sendList(shownList().toSpliced(index, 1))}>−</button>
    </li>
  `;
}

/** @param {number} index */
function moveUp(index) {
  const list = shownList();
  if (index > 0) sendList(list.toSpliced(index - 1, 2, list[index], list[index - 1]));
}

/** @param {string[]} names */
function sendList(names) {
  send("/song/list", ...names);
  unconfirmedList.set(names);
  clearTimeout(timer);
  timer = window.setTimeout(() => unconfirmedList.set(undefined), UNCONFIRMED_MS);
}
