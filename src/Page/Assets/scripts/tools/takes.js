// The list of the takes that this server has recorded, each with its downloads.
import { html, live, nothing, repeat } from "../../vendor/lit-html.js";
import { renderInView } from "../drawing.js";
import { hostActivity, takes } from "../live.js";
import { minutesAndSeconds } from "../numbers.js";
import { fileNameOf } from "../paths.js";
import { recordsStems } from "./record.js";

/** @import { Take } from "../live.js" */

/** @param {Take} take @param {number} file The mix is file 0. */
function download({ number, files }, file) {
  return html`<a href="takes/${number}/${file}" title=${files[file]} download>${fileNameOf(files[file])}</a>`;
}

/** @param {Take} take */
function takeRow(take) {
  const [path] = take.files;
  const stems = take.files.slice(1).map((_, index) => download(take, 1 + index));
  const recording = hostActivity.value?.recording?.path === path ? hostActivity.value.recording : null;
  const seconds = recording?.seconds ?? take.seconds;
  return html`
    <li>
      <div class="take-name">
        ${recording ? html`<span>${fileNameOf(path)}</span>` : download(take, 0)}
        <span class="soft">${recording ? "recording," : nothing} ${minutesAndSeconds(seconds)}</span>
      </div>
      <small class="soft">${path}</small>
      ${stems.length > 0 ? html`<div class="stems">${stems}</div>` : nothing}
      ${take.trouble === "" ? nothing : html`<div class="failed">${take.trouble}</div>`}
    </li>
  `;
}

function takeList() {
  if (takes.value.length === 0) return html`<li class="soft">None yet. Press Record.</li>`;
  return repeat(takes.value, ({ number }) => number, takeRow);
}

function stemsBox() {
  const toggle = () => recordsStems.set(!recordsStems.value);
  return html`<input type="checkbox" .checked=${live(recordsStems.value)} @change=${toggle}> Record stems too`;
}

renderInView("status", "takes", [takes, hostActivity], takeList);
renderInView("status", "record-stems", [recordsStems], stemsBox);
