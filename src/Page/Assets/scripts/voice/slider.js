// A slider that shows one of the server's settings, and sets it.
import { follow, html, write } from "../dom.js";
import { settings } from "../live.js";

/** @import { Settings } from "../live.js" */

/**
 * @typedef {object} Control What a slider shows and sends.
 * @property {string} title
 * @property {string} summary
 * @property {string | null} unit
 * @property {{ min: number, max: number, step: number }} limits
 * @property {(value: number) => void} set
 * @property {(current: Settings) => unknown} valueIn
 */

/** Gives the arguments that a setting's address now has. @param {Settings} current @param {string} address */
export function argumentsOf({ controls }, address) {
  return controls.find(([name]) => name === address)?.slice(1).map(Number) ?? [];
}

/** @param {Control} control */
export function slider({ title, summary, unit, limits, set, valueIn }) {
  const handle = html("input", { type: "range", ...limits, input: (event) => set(event.target.valueAsNumber) });
  const figure = html("span", { class: "figure", "aria-hidden": true });
  return {
    node: html("label", { class: "slider", title: summary }, html("span", {}, title), handle, figure),
    showValue() {
      const value = Number(valueIn(settings.value));
      const text = value.toFixed(limits.step < 1 ? 2 : 0);
      follow(handle, value);
      write(figure, text);
      if (unit) handle.setAttribute("aria-valuetext", `${text} ${unit}`);
    },
  };
}
