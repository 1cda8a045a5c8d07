// The song that is playing, large enough to read from across a stage, and the buttons that step through the set.
import { html, live, nothing } from "../../vendor/lit-html.js";
import { send } from "../connection.js";
import { least, range } from "../numbers.js";

/** @import { Songs } from "../live.js" */

/** A name longer than this is set in smaller type, so that all of it shows. */
const LONGEST_LARGE_NAME = 14;

/** @param {Songs} songs */
export function drawCurrentSong({ song, number, coming, timing, list }) {
  const place = placeToStepFrom(number, coming, list);
  const isLong = (song?.length ?? 0) > LONGEST_LARGE_NAME;
  const setTiming = (/** @type {Event & { target: HTMLSelectElement }} */ { target }) => {
    send("/song/timing", target.value);
    // The menu shows what the server has, which stays as it was if the message is lost.
    target.value = timing;
  };
  return html`
    <section id="current-song-panel" aria-labelledby="current-song-title">
      <div class="head">
        <h2 id="current-song-title">Song</h2>
        <span id="song-place" class="soft">${placeText(song, number, list)}</span>
        <select aria-label="When songs change" @change=${setTiming}>
          <option value="now" .selected=${live(timing === "now")}>Change at once</option>
          <option value="bar" .selected=${live(timing === "bar")}>Change at the bar</option>
        </select>
      </div>
      <div class="song-names" role="status">
        <p id="current-song" class="${song === null ? "soft" : ""} ${isLong ? "long" : ""}">${song ?? "No song yet"}</p>
        <p id="coming-song">${coming === null ? nothing : `At the bar: ${coming}`}</p>
      </div>
      <div class="song-steps">
        ${stepButton("previous", "Previous", list[place - 1])} ${stepButton("next", "Next", list[place + 1])}
      </div>
    </section>
  `;
}

/**
 * Gives the index that Previous and Next count from, which is that of the song that waits for the bar if one does.
 * @param {number | null} number
 * @param {string | null} coming
 * @param {string[]} list
 */
function placeToStepFrom(number, coming, list) {
  const current = (number ?? 0) - 1;
  const waiting = range(list.length).filter((index) => list[index].toLowerCase() === coming?.toLowerCase());
  return least(waiting.reverse(), (index) => Math.abs(index - current)) ?? current;
}

/** @param {string | null} song @param {number | null} number @param {string[]} list */
function placeText(song, number, list) {
  if (song === null || list.length === 0) return "";
  const isListed = number !== null && list[number - 1].toLowerCase() === song.toLowerCase();
  return isListed ? `${number} of ${list.length}` : "from outside the list";
}

/**
 * A button with no song to go to is only dimmed. The page may be a moment behind, so the server decides.
 * @param {"previous" | "next"} direction
 * @param {string} title
 * @param {string | undefined} song
 */
function stepButton(direction, title, song) {
  const step = () => send(`/song/${direction}`);
  return html`
    <button id="${direction}-song" class=${song === undefined ? "at-end" : ""} @click=${step}>
      <strong>${title}</strong><span>${song ?? "none"}</span>
    </button>
  `;
}
