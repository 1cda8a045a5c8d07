// The page's copy of the server's state. Views draw from it and never change it: they send a message, and see the
// outcome here just as they would see anyone else's.
import { ask, MAIN_PART, oneAtATime, online, reconnect, Refusal, replies, send, sendToPart } from "./connection.js";
import { Signal } from "./signal.js";

/** @typedef {{ tuning: boolean, scale: boolean, layout: boolean, glide: boolean }} Follows What is taken from main. */
/** @typedef {Record<"level" | "pan" | "mute" | "solo" | "reverb" | "delay" | "out", number>} Mix */
/** @typedef {{ port: string, channel: number, low: number, high: number }} Zone No port stands for all of them. */
/** @typedef {{ name: string, tuning: string, follows: Follows, mix: Mix, zone: Zone | null }} Part */
/**
 * @typedef {object} Tuning
 * @property {string} part The part that plays in it.
 * @property {Follows} follows
 * @property {string} name
 * @property {string} description What its file says of it, if it came from one.
 * @property {string | null} catalogue_name The name of the catalogue's tuning with the same steps.
 * @property {string | null} scale_name The name that the scale was chosen by, while it is still that scale.
 * @property {number[]} cents As in a Scala file: steps 1 to n, the period last.
 * @property {number[]} steps For each degree of the scale, the nearest step.
 * @property {boolean[]} on_steps For each degree, whether it lies on that step.
 * @property {number[]} scale_cents The scale as it sounds, which may lie between the steps.
 * @property {number} root_key
 * @property {number} root_hz
 * @property {(number | null)[]} keys_hz
 * @property {number} mode From 1.
 * @property {string} layout
 */
/** @typedef {{ bin_hz: number, peak_hz: number | null, db: number[] }} Spectrum */
/**
 * @typedef {object} HostActivity
 * @property {Spectrum | null} spectrum
 * @property {number} morph
 * @property {{ path: string, seconds: number } | null} recording
 * @property {string} output
 * @property {number[]} notes_hz
 * @property {number[]} part_peaks In the order of `parts`.
 * @property {number} output_channels
 * @property {string[]} keyboards
 * @property {{ address: string, packets: number, silent_seconds: number }[]} clients
 */
/** @typedef {{ name: string, full_name: string, family: string, description: string, cents: number[] }} LibraryEntry */
/**
 * @typedef {object} Catalogue
 * @property {LibraryEntry[]} tunings Their cents are as in a Scala file.
 * @property {(LibraryEntry & { tuning: string })[]} scales Their cents run from 0, in the tuning that each names.
 * @property {{ key: number, hz: number }} starting_root
 * @property {{ name: string, hz: number[] }[]} vowels
 */
/**
 * @typedef {object} NoteParameter The fields that the page reads, of those that `note/parameters` gives.
 * @property {string} name
 * @property {string} summary
 * @property {string | null} unit
 * @property {number} min
 * @property {number} max
 * @property {number | null} usual_max
 * @property {boolean} whole
 * @property {number | string} default
 * @property {string[]} choices
 * @property {string} scope
 * @property {string | null} model The voice model that it belongs to, or null if all share it.
 * @property {string[]} read_by
 * @property {boolean} text Whether it takes any text.
 */
/**
 * @typedef {object} Settings Those of the instrument and the chosen part, as `server/state` gives them.
 * @property {Record<string, number | string>} defaults The note parameters of `/set`.
 * @property {[address: string, ...args: (number | string)[]][]} controls
 * @property {Record<string, string[]>} choices The names that are now taken by each note parameter that takes any.
 */
/** @typedef {{ unix_ms: number, address: string, cause: string, is_warning: boolean }} PastError */
/** @typedef {{ number: number, seconds: number, trouble: string, files: string[] }} Take The mix is the first file. */
/** @typedef {{ name: string, bpm: number | null, patch: string | null }} Song */
/**
 * @typedef {object} Songs As `server/songs` gives them.
 * @property {string | null} song The one that is playing.
 * @property {number | null} number The place in the list, from 1.
 * @property {string | null} coming The one that waits for the bar.
 * @property {string} timing
 * @property {string[]} list
 * @property {Song[]} songs
 */
/** @typedef {{ text: string, syllables: [start: number, end: number][] }} Lyrics Where in the text each note is. */
/**
 * @typedef {object} Frame What has not changed since the last frame is null.
 * @property {HostActivity} now
 * @property {number} pages
 * @property {string} part
 * @property {Part[] | null} parts
 * @property {Songs | null} songs
 * @property {number} recalls
 * @property {Tuning | null} tuning
 * @property {Settings | null} settings
 * @property {Lyrics | null} lyrics
 * @property {number} next_syllable
 * @property {PastError[] | null} errors
 * @property {Take[] | null} takes
 * @property {string[]} printed
 */

const FRAME_MS = 30;
const STALL_MS = 2000;

/** Even a frozen host is answered for sooner than this, by its worker. */
const LONGEST_SILENCE_MS = 15000;

/** Whether the server has stopped answering, though the connection is open. */
export const isStalled = new Signal(false);

export const parts = new Signal(/** @type {Part[]} */ ([]));

export const songs = new Signal(
  /** @type {Songs} */ ({ song: null, number: null, coming: null, timing: "now", list: [], songs: [] }),
);

/** How many times a song has taken over. */
export const recalls = new Signal(0);

/** The part to ask the server for. Setting it is how a part is chosen. */
export const requestedPart = new Signal(MAIN_PART);

/**
 * The part that the views show and edit. It changes in the same frame as `tuning` and `settings`, so that an edit made
 * from one part's values never goes to another.
 */
export const chosenPart = new Signal(MAIN_PART);

export const tuning = new Signal(/** @type {Tuning | undefined} */ (undefined));
export const hostActivity = new Signal(/** @type {HostActivity | undefined} */ (undefined));
export const notesHz = new Signal(/** @type {number[]} */ ([]));
export const settings = new Signal(/** @type {Settings} */ ({ defaults: {}, controls: [], choices: {} }));
export const lyrics = new Signal(/** @type {Lyrics} */ ({ text: "", syllables: [] }));
export const nextSyllable = new Signal(0);
export const pages = new Signal(0);
export const stats = new Signal(/** @type {Record<string, number>} */ ({}));
export const errors = new Signal(/** @type {PastError[]} */ ([]));
export const takes = new Signal(/** @type {Take[]} */ ([]));
export const catalogue = new Signal(
  /** @type {Catalogue} */ ({ tunings: [], scales: [], starting_root: { key: 0, hz: 0 }, vowels: [] }),
);

/** The lines that scripts have printed since the frame before. */
export const printed = new Signal(/** @type {string[]} */ ([]));

/** The server's note parameters, by name. There are none until it has first answered. */
export const noteParameters = new Signal(/** @type {Record<string, NoteParameter>} */ ({}));

/** The spectrum to ask for with each frame. While its size is 0 the server copies no samples. */
export const scopeRequest = { wanted: () => ({ channel: "both", size: 0 }) };

/** @param {string} address @param {(number | string)[]} args */
export const sendToChosenPart = (address, ...args) => sendToPart(chosenPart.value, address, ...args);

/** These wait for the next frame to be asked for and shown. @type {((value?: unknown) => void)[]} */
const awaitingOutcome = [];

/** Completes once the state shows what became of every message that has been sent, or the page is offline. */
export function whenOutcomeShown() {
  return online.value ? new Promise((resolve) => awaitingOutcome.push(resolve)) : Promise.resolve();
}

/** Each frame is asked for once the last is drawn, so a slow or hidden page gets fewer and never falls behind. */
const watchServer = oneAtATime(async () => {
  while (online.value) {
    const pause = new Promise((resolve) => setTimeout(resolve, FRAME_MS));
    const stallTimer = setTimeout(() => isStalled.update(true), STALL_MS);
    const silenceTimer = setTimeout(reconnect, LONGEST_SILENCE_MS);
    // A question fails when the connection does or the host is frozen, and the notice then says so.
    await fetchFrame().catch(ignoreRefusal);
    clearTimeout(stallTimer);
    clearTimeout(silenceTimer);
    await pause;
    await new Promise(requestAnimationFrame);
  }
});

async function fetchFrame() {
  send("/query/server/stats");
  if (catalogue.value.tunings.length === 0) catalogue.set(await ask("page/catalogue"));
  const part = requestedPart.value;
  const answered = awaitingOutcome.length;
  show(await ask("page/frame", { ...scopeRequest.wanted(), part }), part);
  isStalled.update(false);
  for (const resolve of awaitingOutcome.splice(0, answered)) resolve();
}

/** Lets a fault of the page's own come to light. @param {unknown} error */
function ignoreRefusal(error) {
  if (!(error instanceof Refusal)) reportError(error);
}

function goOnline() {
  ask("note/parameters").then(showParameters, ignoreRefusal);
  // A control that was worked meanwhile sent nothing, so it must go back even if the server's value is the same.
  if (tuning.value) {
    for (const signal of [parts, songs, tuning, settings]) signal.notify();
  }
  watchServer();
}

function goOffline() {
  notesHz.update([]);
  for (const resolve of awaitingOutcome.splice(0)) resolve();
}

/** @param {NoteParameter[]} parameters */
function showParameters(parameters) {
  noteParameters.update(Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter])));
}

/** @param {Frame} frame @param {string} askedFor The frame is of another part if this one has gone. */
function show(frame, askedFor) {
  if (frame.parts) parts.update(frame.parts);
  if (requestedPart.value === askedFor) requestedPart.update(frame.part);
  chosenPart.update(frame.part);
  if (frame.songs) songs.update(frame.songs);
  recalls.update(frame.recalls);
  if (frame.tuning) tuning.update(frame.tuning);
  if (frame.settings) settings.update(frame.settings);
  if (frame.lyrics) lyrics.update(frame.lyrics);
  nextSyllable.update(frame.next_syllable);
  if (frame.errors) errors.set(frame.errors);
  if (frame.takes) takes.set(frame.takes);
  if (frame.printed.length > 0) printed.set(frame.printed);
  pages.update(frame.pages);
  notesHz.update(frame.now.notes_hz);
  hostActivity.set(frame.now);
}

online.watch((isOnline) => (isOnline ? goOnline() : goOffline()));
replies.watch(({ address, args }) => {
  if (address === "/reply/server/stats") stats.set(JSON.parse(args[0]));
});
