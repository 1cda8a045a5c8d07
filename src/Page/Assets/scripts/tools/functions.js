// The list of the Functions view, from which one function is chosen.
import { html, repeat } from "../../vendor/lit-html.js";
import { ask, online } from "../connection.js";
import { byId, input } from "../dom.js";
import { renderInView } from "../drawing.js";
import { view } from "../navigation.js";
import { Signal } from "../signal.js";
import { chosenFunction } from "./function-form.js";

/** @import { FunctionDescription } from "./function-form.js" */

const FIRST_SHOWN = "scale/modes";

const searchField = input("function-search");
const functions = new Signal(/** @type {FunctionDescription[]} */ ([]));
const search = new Signal("");

/** @returns {HTMLElement | null} */
const chosenButton = () => byId("function-list").querySelector("[aria-current=true]");

/** Tells whether a text has all the words of the search. @param {string} text */
function isFound(text) {
  const words = searchField.value.toLowerCase().split(/\s+/);
  return words.every((word) => text.toLowerCase().includes(word));
}

function functionList() {
  const found = functions.value.filter(({ name, summary }) => isFound(`${name} ${summary}`));
  // The list is one stop for Tab, and the arrows move within it.
  const tabStop = found.find((each) => each === chosenFunction.value) ?? found[0];
  /** @param {FunctionDescription} each */
  const row = (each) => html`
    <button aria-current=${each === chosenFunction.value} tabindex=${each === tabStop ? 0 : -1}
      @click=${() => chosenFunction.set(each)} @keydown=${chooseNeighbour}>
      <span class="name">${each.name}</span>
    </button>
  `;
  return repeat(found, ({ name }) => name, row);
}

/** @param {KeyboardEvent & { currentTarget: HTMLElement }} event */
function chooseNeighbour(event) {
  if (!["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  const { previousElementSibling, nextElementSibling } = event.currentTarget;
  const neighbour = event.key === "ArrowUp" ? previousElementSibling : nextElementSibling;
  if (!(neighbour instanceof HTMLElement)) return;
  neighbour.focus();
  neighbour.click();
}

async function load() {
  if (view.value !== "functions" || !online.value || functions.value.length > 0) return;
  functions.set(await ask("page/functions").catch(() => []));
  chosenFunction.set(functions.value.find(({ name }) => name === FIRST_SHOWN));
  requestAnimationFrame(centreChosen);
}

/** Scrolls the list alone. On a phone `scrollIntoView` would move the whole view too. */
function centreChosen() {
  const list = byId("function-list");
  list.scrollTop = (chosenButton()?.offsetTop ?? 0) - list.clientHeight / 2;
}

searchField.addEventListener("input", () => search.set(searchField.value));
view.watch(load);
online.watch(load);
renderInView("functions", "function-list", [functions, chosenFunction, search], functionList);
