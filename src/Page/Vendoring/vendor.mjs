// Makes the files in Assets/vendor, which are committed so that building LiveScales needs no Node.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUT = "src/Page/Assets/vendor";
const FONT = "@fontsource-variable/inter";

/** Bundles a library, and gives the files that went into it. @param {string} file @param {string} title */
async function bundle(file, title) {
  const { metafile } = await build({
    entryPoints: [`src/Page/Vendoring/${file}`],
    outdir: OUT,
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    banner: { js: `// ${title}, bundled by \`npm run vendor\`. See LICENSES.txt.` },
  });
  return Object.keys(metafile.inputs);
}

const inputs = [...(await bundle("codemirror.js", "CodeMirror 6")), ...(await bundle("lit-html.js", "lit-html 3"))];
copyFileSync(`node_modules/${FONT}/files/inter-latin-wght-normal.woff2`, `${OUT}/inter.woff2`);

const bundled = inputs.flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
const licences = [...new Set(bundled), FONT].sort().map((name) => {
  const read = (/** @type {string} */ file) => readFileSync(`node_modules/${name}/${file}`, "utf8");
  return `${name} ${JSON.parse(read("package.json")).version}\n\n${read("LICENSE").trim()}\n`;
});
writeFileSync(`${OUT}/LICENSES.txt`, licences.join(`\n${"-".repeat(80)}\n\n`));
