import { byId, html, input, matches, onSubmit, redraw, write } from "../dom.js";
import { ask, causeOf, online } from "../link.js";
import { chosenPart } from "../live.js";
import { view } from "../navigation.js";
import { present } from "./result.js";

/** @typedef {{ name: string, summary: string, expected: string, usual: string }} Parameter */
/** @typedef {{ name: string, summary: string, example: string, parameters: Parameter[] }} Declared */

const FIRST_SHOWN = "scale/modes";

const search = input("function-search");

/** @type {Declared[]} */
let all = [];

/** @type {Declared | undefined} */
let chosen;
let runs = 0;

function list() {
  const found = all.filter(({ name, summary }) => matches(`${name} ${summary}`, search.value));
  // The list is one stop for Tab, and the arrows move within it.
  const stop = found.find((each) => each === chosen) ?? found[0];
  redraw(
    byId("function-list"),
    found.map((each, index) =>
      html(
        "button",
        {
          "data-key": each.name,
          "aria-current": each === chosen,
          tabindex: each === stop ? 0 : -1,
          click: () => choose(each),
          keydown: (event) => step(event, found[index + (event.key === "ArrowUp" ? -1 : 1)]),
        },
        html("span", { class: "name" }, each.name),
      ),
    ),
  );
}

/** @param {KeyboardEvent} event @param {Declared | undefined} next */
function step(event, next) {
  if (!next || !["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  choose(next);
  currentChoice()?.focus();
}

const currentChoice = () =>
  /** @type {HTMLElement | null} */ (byId("function-list").querySelector("[aria-current=true]"));

/** @param {Declared} declared */
function choose(declared) {
  chosen = declared;
  byId("function-form").hidden = false;
  write(byId("function-name"), declared.name);
  write(byId("function-summary"), declared.summary);
  byId("function-example").hidden = declared.example === "";
  byId("function-fields").replaceChildren(
    ...declared.parameters.map(({ name, summary, expected, usual }) =>
      html(
        "label",
        {},
        name,
        html("input", {
          type: "text",
          name,
          placeholder: usual || expected,
          autocomplete: "off",
          autocapitalize: "off",
        }),
        html("small", {}, summary),
      ),
    ),
  );
  list();
}

/** @param {string} line Arguments as on the command line. */
async function run(line) {
  const own = ++runs;
  const heading = html("p", { class: "soft" }, `${chosen?.name} ${line}\n\n`);
  byId("result").replaceChildren(heading);
  const call = { function: chosen?.name, line, part: chosenPart.value };
  const shown = await ask("page/run", call).then(present, (error) => [html("p", { class: "failed" }, causeOf(error))]);
  if (own === runs) byId("result").append(...shown);
}

async function load() {
  if (view.value !== "functions" || !online.value || all.length > 0) return;
  all = await ask("page/functions").catch(() => []);
  if (all.length > 0) choose(all.find(({ name }) => name === FIRST_SHOWN) ?? all[0]);
  currentChoice()?.scrollIntoView({ block: "center" });
}

onSubmit("function-form", () =>
  run(
    [...byId("function-fields").querySelectorAll("input")]
      .flatMap(({ name, value }, index) => {
        const isText = chosen?.parameters[index].expected === "text";
        return value.trim() === "" ? [] : [name, isText ? `"${value.replaceAll('"', '\\"')}"` : value];
      })
      .join(" "),
  ),
);
byId("function-example").addEventListener("click", () => run(chosen?.example ?? ""));
search.addEventListener("input", list);
view.watch(load);
online.watch(load);
