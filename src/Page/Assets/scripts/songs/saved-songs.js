// Every song that the server holds, and the form that loads or saves one by name.
import { html, repeat } from "../../vendor/lit-html.js";
import { replies, send } from "../connection.js";
import { say } from "../notice.js";
import { round } from "../numbers.js";
import { fileNameOf } from "../paths.js";
import { Signal } from "../signal.js";
import { addToList } from "./set-list.js";

/** @import { Song, Songs } from "../live.js" */

export const typedName = new Signal("");

/** The file `songs/waltz.json` holds the song `waltz`. @param {string} nameOrPath */
const songNamedBy = (nameOrPath) => fileNameOf(nameOrPath).replace(/\.[^.]*$/, "");

/** @param {Songs} current */
export function drawSavedSongs({ songs }) {
  const name = typedName.value.trim();
  const isTaken = songs.some((song) => song.name.toLowerCase() === songNamedBy(name).toLowerCase());
  const type = (/** @type {Event & { target: HTMLInputElement }} */ event) => typedName.set(event.target.value);

  /** Enter saves only a new song, since loading or replacing one loses work. @param {KeyboardEvent} event */
  function saveOnEnter(event) {
    if (event.key === "Enter" && name !== "" && !isTaken) send("/song/save", name);
  }

  return html`
    <section aria-labelledby="saved-songs-title">
      <div class="head">
        <h2 id="saved-songs-title">Saved songs</h2><span class="soft">each with all its parts</span>
      </div>
      <div class="row">
        <input id="song-name" type="text" aria-label="Name of a song" placeholder="Name" autocomplete="off"
          autocapitalize="off" spellcheck="false" @input=${type} @keydown=${saveOnEnter}>
        <button ?disabled=${name === ""} @click=${() => send("/song/load", name)}>Load</button>
        <button ?disabled=${name === ""} @click=${() => send("/song/save", name)}>
          ${isTaken ? "Replace" : "Save"}
        </button>
      </div>
      <ul id="saved-songs" class="scroll song-rows">${repeat(songs, (song) => song.name, drawSong)}</ul>
    </section>
  `;
}

/** @param {Song} song */
function drawSong({ name, bpm, patch }) {
  const facts = [];
  if (patch !== null) facts.push(fileNameOf(patch));
  if (bpm !== null) facts.push(`${round(bpm, 1)} bpm`);
  return html`
    <li>
      <button class="recall" @click=${() => send("/song/load", name)}>
        <span class="name">${name}</span><span class="facts soft">${facts.join(", ")}</span>
      </button>
      <button class="quiet" aria-label="Add ${name} to the list" title="Add to the list"
        @click=${() => addToList(name)}>+</button>
    </li>
  `;
}

replies.watch(({ address, args }) => {
  if (address === "/reply/song/save") say(`Saved the song ${args[0]}.`);
});
