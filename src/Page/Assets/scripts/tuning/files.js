// Tuning files in and out. They travel as bytes: the page never names a path on the server's machine.
import { html, input, onSubmit, select } from "../dom.js";
import { ask } from "../link.js";
import { chosenPart, tuning } from "../live.js";
import { complain, say } from "../notice.js";

const LARGEST_FILE_BYTES = 1 << 20;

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
  await ask("page/open", { file, map, part });
  say(`Loaded ${files.map(({ name }) => name).join(" and ")}.`);
}

async function save() {
  const format = select("export-format").value;
  const text = /** @type {string} */ (await ask("tuning/export_text", { format, part: chosenPart.value }));
  const contents = format === "syx" ? Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16)) : text;
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  html("a", { href, download: `${tuning.value?.name}.${format === "pd" ? "txt" : format}` }).click();
  URL.revokeObjectURL(href);
}

const chooser = input("tuning-file");
chooser.addEventListener("change", async () => {
  if (chooser.files?.length) await open([...chooser.files]).catch(complain);
  chooser.value = "";
});

for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(
    kind,
    (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", kind === "dragover");
      if (kind === "drop") open([...event.dataTransfer.files]).catch(complain);
    },
    { capture: true },
  );
}

onSubmit("export", () => save().catch(complain));
