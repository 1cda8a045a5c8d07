import { follow, html, part, select, write } from "../dom.js";
import { send } from "../link.js";
import { settings } from "../live.js";

/**
 * @param {string} title
 * @param {string} name An address, or a note parameter.
 * @param {{ min?: number, max: number, step: number }} limits
 */
function slider(title, name, limits) {
  const message = /** @type {[string, ...string[]]} */ (name.startsWith("/") ? [name] : ["/set", name]);
  const handle = html("input", {
    type: "range",
    ...limits,
    input: (event) => send(...message, event.target.valueAsNumber),
  });
  const figure = html("span", { class: "figure", "aria-hidden": true });
  settings.watch(({ defaults, controls }) => {
    const value = Number(defaults[name] ?? controls.find(([address]) => address === name)?.[1] ?? 0);
    follow(handle, value);
    write(figure, value.toFixed(limits.step < 1 ? 2 : 0));
  });
  return html("label", { class: "slider" }, html("span", {}, title), handle, figure);
}

part("voice-sliders").append(
  slider("Vibrato", "vibrato", { max: 100, step: 1 }),
  slider("Breath", "breath", { max: 1, step: 0.01 }),
  slider("Singers", "unison", { min: 1, max: 16, step: 1 }),
  slider("Reverb", "reverb", { max: 1, step: 0.01 }),
  slider("Delay", "delay", { max: 1, step: 0.01 }),
  slider("Volume", "/volume", { max: 2, step: 0.01 }),
);

const voice = select("voice");
voice.addEventListener("change", () => send("/set", "voice", voice.value));
settings.watch(({ defaults }) => (voice.value = `${defaults.voice}`));
