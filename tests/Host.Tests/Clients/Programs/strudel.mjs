// Runs the real Strudel with its OSC bridge, and evaluates each line of the input as a pattern.
// Its arguments are the server's port, and a free one for the bridge.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";

const [serverPort, bridgePort] = process.argv.slice(2);

// Strudel's packages are made for a bundler, and Node cannot import them as they are.
const [bundle] = buildSync({
  stdin: {
    contents: `
      import "@strudel/osc/server.js";
      export * as core from "@strudel/core";
      export * as mini from "@strudel/mini";
      export * as osc from "@strudel/osc";
      export { transpiler } from "@strudel/transpiler";`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  write: false,
  platform: "node",
  mainFields: ["module", "main"],
  external: ["osc", "ws"],
  logLevel: "error",
}).outputFiles;

// The bridge has fixed ports, and listens on every network.
const onLoopback = replaceEach(bundle.text, [
  ["57120", serverPort],
  ['"0.0.0.0"', '"127.0.0.1"'],
  ["{ port: WS_PORT }", `{ host: "127.0.0.1", port: ${bridgePort} }`],
  ["ws://localhost:8080", `ws://127.0.0.1:${bridgePort}`],
]);
const loaded = { exports: /** @type {any} */ ({}) };
new Function("require", "module", onLoopback)(createRequire(import.meta.url), loaded);
const { core, mini, osc, transpiler } = loaded.exports;

await core.evalScope(core, mini, osc);
const repl = core.repl({ getTime: () => performance.now() / 1000, transpiler });
console.log("= ready");
for await (const line of createInterface({ input: process.stdin })) {
  if (line === "hush") repl.stop();
  else await repl.evaluate(line.endsWith(".strudel") ? readFileSync(line, "utf8") : line);
  console.log("= done");
}
process.exit();

/** @param {string} text @param {string[][]} replacements */
function replaceEach(text, replacements) {
  for (const [old, replacement] of replacements) {
    if (!text.includes(old)) throw new Error(`Strudel no longer has ${old}`);
    text = text.replaceAll(old, replacement);
  }
  return text;
}
