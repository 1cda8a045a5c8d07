// The Songs view. Like the mixer, it is a template of the server's state whose rows are kept by name.
import { html, render } from "../../vendor/lit-html.js";
import { byId } from "../dom.js";
import { songs } from "../live.js";
import { view } from "../navigation.js";
import { drawCurrentSong } from "./current-song.js";
import { drawSavedSongs, typedName } from "./saved-songs.js";
import { drawSetList, unconfirmedList } from "./set-list.js";

const container = byId("songs-view");

/** The entry of the set list that was last scrolled into view. */
let numberShown = songs.value.number;

function draw() {
  if (view.value !== "songs") return;
  const focused = document.activeElement;
  const now = songs.value;
  render(html`${drawCurrentSong(now)} ${drawSetList(now)} ${drawSavedSongs(now)}`, container);
  // A row loses the focus when it is moved.
  if (focused instanceof HTMLElement && container.contains(focused)) focused.focus({ preventScroll: true });
  if (now.number !== numberShown) centreCurrentEntry();
  numberShown = now.number;
}

/** Scrolls the list alone. On a phone `scrollIntoView` would also move the Next button from under the finger. */
function centreCurrentEntry() {
  const list = byId("set-list");
  const entry = list.querySelector("[aria-current=true]");
  if (entry instanceof HTMLElement) list.scrollTop = entry.offsetTop - (list.clientHeight - entry.offsetHeight) / 2;
}

for (const signal of [view, songs, unconfirmedList, typedName]) signal.watch(draw);
