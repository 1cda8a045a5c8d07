// Stands in for Max's js object: runs a script, gives it the messages of a JSON file, and prints its outlets.
// Any further words are the object's arguments.
const { readFileSync } = require("node:fs");
const { runInNewContext } = require("node:vm");

const max = {
  messagename: "",
  inlet: 0,
  jsarguments: [process.argv[2], ...process.argv.slice(4)],
  arrayfromargs: Array.from,
  outlet: (/** @type {unknown[]} */ ...atoms) => console.log(atoms.flat().join(" ")),
};
const anything = runInNewContext(`${readFileSync(process.argv[2], "utf8")}; anything`, max);
for (const { Address, Arguments } of JSON.parse(readFileSync(process.argv[3], "utf8"))) {
  max.messagename = Address;
  anything(...Arguments);
}
