// The chosen part's line, and the place in it. It is typed in the Voice view, and also shown on the stage.
import { html, nothing, render } from "../../vendor/lit-html.js";
import { byId } from "../dom.js";
import { drawOnChange } from "../drawing.js";
import { lyrics, nextSyllable, sendToChosenPart } from "../live.js";
import { view } from "../navigation.js";
import { textField } from "../text-field.js";
import { defaultOf, setDefaults, SOUND_SIGNALS } from "./note-defaults.js";

/** The Voice view has the panel for the singer, and for a line that another voice has been left with. */
function draw() {
  const hasLine = lyrics.value.text !== "";
  const onStage = byId("stage-lyrics");
  const inVoiceView = byId("voice-lyrics");
  onStage.hidden = !hasLine;
  inVoiceView.hidden = !hasLine && !isSinger();
  if (view.value === "stage") render(html`${drawLine()}${drawSteps()}`, onStage);
  if (view.value === "voice") render(html`${drawHead(hasLine)}${drawFields()}${drawLine()}`, inVoiceView);
  for (const line of document.querySelectorAll(".lyric-line")) scrollToNext(line);
}

const isSinger = () => defaultOf("voice") === "singer";

/** @param {boolean} hasLine */
function drawHead(hasLine) {
  const count = lyrics.value.syllables.length;
  const hint = count > 0 ? `next is ${nextSyllable.value + 1} of ${count}` : "hyphens part syllables, and _ holds one";
  return html`
    <div class="head">
      <h2 id="lyrics-title">Lyrics</h2>
      <span id="lyric-place" class="soft">${hint}</span>
      ${hasLine ? drawSteps() : nothing}
    </div>
  `;
}

function drawFields() {
  return html`
    <div class="row wrap">
      <input
        id="lyric-text"
        type="text"
        aria-label="Line to sing"
        placeholder="A-maz-ing _ grace, how sweet the sound"
        ${textField(lyrics.value.text, (text) => sendToChosenPart("/lyrics", text))}
      />
      <button ?disabled=${lyrics.value.text === ""} @click=${() => sendToChosenPart("/lyrics")}>Clear line</button>
      <button class="primary" ?hidden=${isSinger()} @click=${() => setDefaults({ voice: "singer" })}>
        Use the singer
      </button>
    </div>
  `;
}

function drawSteps() {
  return html`
    <div class="row lyric-steps">
      <button @click=${() => sendToChosenPart("/lyrics/restart")}>Start again</button>
      <button @click=${() => sendToChosenPart("/lyrics/back")}>Back</button>
      <button @click=${() => sendToChosenPart("/lyrics/skip")}>Skip</button>
    </div>
  `;
}

function drawLine() {
  const { text, syllables } = lyrics.value;
  if (text === "") return nothing;
  const pieces = syllables.flatMap(([start, end], place) => [
    text.slice(syllables[place - 1]?.[1] ?? 0, start),
    drawSyllable(text.slice(start, end), place),
  ]);
  const rest = text.slice(syllables.at(-1)?.[1] ?? 0);
  return html`<p class="lyric-line" role="group" tabindex="0" aria-label="The line">${pieces}${rest}</p>`;
}

/** @param {string} text @param {number} place From 0. */
function drawSyllable(text, place) {
  const current = place === nextSyllable.value ? "step" : nothing;
  const kind = place < nextSyllable.value ? "sung" : "";
  const go = () => sendToChosenPart("/lyrics/go", place + 1);
  return html`<span class=${kind} aria-current=${current} @click=${go}>${text}</span>`;
}

/** Puts the row of the next syllable first, so that the singer can read ahead. @param {Element} line */
function scrollToNext(line) {
  const next = line.querySelector("[aria-current]");
  const first = line.querySelector("span");
  if (next instanceof HTMLElement && first) line.scrollTop = next.offsetTop - first.offsetTop;
}

drawOnChange([lyrics, nextSyllable, view, ...SOUND_SIGNALS], draw);
