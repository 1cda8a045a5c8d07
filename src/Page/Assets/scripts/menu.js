// The parts of a menu that shows one of the server's values.
import { html, live, repeat } from "../vendor/lit-html.js";

/**
 * Draws the options. Each drawing selects the chosen one again, so a choice that the server did not take is undone.
 * @template {string | number} Value
 * @param {Value[]} values
 * @param {Value} chosen
 * @param {(value: Value) => string} textOf
 */
export function options(values, chosen, textOf = String) {
  /** @param {Value} value */
  const option = (value) => html`<option value=${value} .selected=${live(value === chosen)}>${textOf(value)}</option>`;
  return repeat(values, (value) => value, option);
}

/** Makes the listener for a menu's `change`. @param {(value: string) => unknown} choose */
export function onChoice(choose) {
  return (/** @type {Event & { target: HTMLSelectElement }} */ event) => choose(event.target.value);
}
