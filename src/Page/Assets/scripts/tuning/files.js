// Tuning files in and out. They travel as bytes: the page never names a path on the server's machine.
import { html } from "../../vendor/lit-html.js";
import { ask } from "../connection.js";
import { chosenPart, tuning } from "../live.js";
import { say, sayError, warn } from "../notice.js";
import { scaleTitleOf } from "./entries.js";

const LARGEST_FILE_BYTES = 1 << 20;

const FORMATS = {
  scl: "Scala scale (.scl)",
  kbm: "Keyboard map (.kbm)",
  tun: "AnaMark (.tun)",
  syx: "MIDI tuning (.syx)",
  coll: "Max coll",
  pd: "Pd text",
};

/** @param {File} file */
async function encode(file) {
  if (file.size > LARGEST_FILE_BYTES) throw new Error(`${file.name}: too large for a tuning file; the limit is 1 MiB`);
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}

/** A tuning, a keyboard map, or one of each. @param {File[]} files */
async function open(files) {
  const maps = files.filter(({ name }) => /\.kbm$/i.test(name));
  const scales = files.filter((file) => !maps.includes(file));
  if (maps.length > 1 || scales.length > 1) throw new Error("Give one tuning file, one .kbm, or one of each.");
  const part = chosenPart.value;
  const [file, map] = await Promise.all(
    [scales, maps].map(async ([one]) => (one ? [one.name, await encode(one)] : null)),
  );
  const { summary, warnings } = /** @type {{ summary: string, warnings: string[] }} */ (
    await ask("page/open", { file, map, part })
  );
  if (warnings.length > 0) warn(`Loaded ${summary}. ${warnings.join(". ")}.`);
  else say(`Loaded ${summary}.`);
}

/** @param {{ target: HTMLInputElement }} event */
async function openChosen({ target }) {
  if (target.files?.length) await open([...target.files]).catch(sayError);
  target.value = "";
}

export const fileChooser = () => html`
  <label class="drop">
    Drop a tuning file anywhere <span class="soft">.scl, .kbm, .ascl, .tun, .syx or a plain list</span>
    <input id="tuning-file" type="file" multiple @change=${openChosen}>
  </label>
`;

/** @param {string} format @param {boolean} onlyScale */
async function download(format, onlyScale) {
  const now = tuning.value;
  if (!now) return;
  /** @type {string} */
  const text = await ask("tuning/export_text", { format, only_scale: onlyScale, part: now.part });
  const contents = format === "syx" ? Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16)) : text;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = `${onlyScale ? scaleTitleOf(now) : now.name}.${format === "pd" ? "txt" : format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Gives a form that saves the tuning, or only the scale's pitches. @param {"tuning" | "scale"} subject */
export function exportForm(subject) {
  /** @param {SubmitEvent & { target: HTMLFormElement }} event */
  function submit(event) {
    event.preventDefault();
    download(`${new FormData(event.target).get("format")}`, subject === "scale").catch(sayError);
  }

  return html`
    <form class="row" @submit=${submit}>
      <label>
        Save the ${subject} as
        <select name="format">
          ${Object.entries(FORMATS).map(([format, title]) => html`<option value=${format}>${title}</option>`)}
        </select>
      </label>
      <button aria-label=${subject === "scale" ? "Export the scale" : "Export"}>Export</button>
    </form>
  `;
}

/** @param {DragEvent} event */
function followDraggedFiles(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.toggle("dropping", event.type === "dragover");
  if (event.type === "drop") open([...event.dataTransfer.files]).catch(sayError);
}

for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(kind, followDraggedFiles, { capture: true });
}
