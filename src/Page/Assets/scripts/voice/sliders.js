import { follow, html, part } from "../dom.js";
import { send } from "../link.js";
import { settings } from "../live.js";

/**
 * @param {string} title
 * @param {string} name An address, or a note parameter.
 * @param {{ min?: number, max: number, step: number }} limits
 */
function slider(title, name, limits) {
  const message = /** @type {[string, ...string[]]} */ (name.startsWith("/") ? [name] : ["/set", name]);
  const handle = html("input", { type: "range", ...limits, input: (event) => send(...message, event.target.valueAsNumber) });
  settings.watch(({ defaults, controls }) =>
    follow(handle, Number(defaults[name] ?? controls.find(([address]) => address === name)?.[1] ?? 0)));
  return html("label", { class: "slider" }, html("span", {}, title), handle);
}

part("voice-sliders").append(
  slider("Vibrato", "vibrato", { max: 100, step: 1 }),
  slider("Breath", "breath", { max: 1, step: 0.01 }),
  slider("Singers", "unison", { min: 1, max: 16, step: 1 }),
  slider("Volume", "/volume", { max: 2, step: 0.01 }));
