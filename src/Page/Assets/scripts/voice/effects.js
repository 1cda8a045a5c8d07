// The sliders that shape the reverb and the delay.
import { byId } from "../dom.js";
import { send } from "../link.js";
import { settings } from "../live.js";
import { argumentsOf, slider } from "./slider.js";

/** @import { Control } from "./slider.js" */

/** Makes the part of a control that follows the first argument of an address. @param {string} address */
function firstArgumentOf(address) {
  return {
    set: (/** @type {number} */ value) => send(address, value),
    valueIn: () => argumentsOf(settings.value, address)[0] ?? 0,
  };
}

/** @type {Control[]} */
const CONTROLS = [
  {
    title: "Decay",
    summary: "The seconds that the reverb takes to fall by 60 dB.",
    unit: "seconds",
    limits: { min: 0.1, max: 30, step: 0.1 },
    ...firstArgumentOf("/reverb"),
  },
  {
    title: "Damping",
    summary: "The reverb is bright at 0 and dark at 1.",
    unit: null,
    limits: { min: 0, max: 1, step: 0.01 },
    set: (value) => send("/reverb", argumentsOf(settings.value, "/reverb")[0], value),
    valueIn: (current) => argumentsOf(current, "/reverb")[1] ?? 0,
  },
  {
    title: "Return",
    summary: "The level at which the reverb returns to the mix.",
    unit: "gain",
    limits: { min: 0, max: 2, step: 0.01 },
    ...firstArgumentOf("/reverb/level"),
  },
  {
    title: "Pre-delay",
    summary: "The seconds from a sound to its reverb.",
    unit: "seconds",
    limits: { min: 0, max: 0.25, step: 0.01 },
    ...firstArgumentOf("/reverb/predelay"),
  },
  {
    title: "Low cut",
    summary: "The frequency in Hz below which little enters the reverb.",
    unit: "Hz",
    limits: { min: 0, max: 1000, step: 10 },
    ...firstArgumentOf("/reverb/lowcut"),
  },
  {
    title: "Modulation",
    summary: "How often in a second the reverb turns between left and right.",
    unit: "Hz",
    limits: { min: 0, max: 4, step: 0.05 },
    ...firstArgumentOf("/reverb/modulation"),
  },
  {
    title: "Echo time",
    summary: "The seconds between echoes. Moving this stops them following the tempo.",
    unit: "seconds",
    limits: { min: 0.005, max: 2, step: 0.005 },
    ...firstArgumentOf("/delay"),
  },
  {
    title: "Echo beats",
    summary: "The beats between echoes that follow the tempo. At 0 they keep the echo time.",
    unit: "beats",
    limits: { min: 0, max: 4, step: 0.25 },
    ...firstArgumentOf("/delay/beats"),
  },
  {
    title: "Feedback",
    summary: "Each echo's level as a share of the last.",
    unit: null,
    limits: { min: 0, max: 0.95, step: 0.01 },
    // Sent to /delay, it would stop the echoes following the tempo.
    set: (value) => send("/delay/beats", argumentsOf(settings.value, "/delay/beats")[0], value),
    valueIn: (current) => argumentsOf(current, "/delay")[1] ?? 0,
  },
];

const sliders = CONTROLS.map(slider);
byId("effect-sliders").replaceChildren(...sliders.map(({ node }) => node));
settings.watch(() => {
  for (const each of sliders) each.showValue();
});
