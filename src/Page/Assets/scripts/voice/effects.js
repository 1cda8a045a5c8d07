// The controls of the reverb, the delay and the master volume, which all parts share.
import { send } from "../connection.js";
import { renderInView } from "../drawing.js";
import { settings } from "../live.js";
import { range } from "../numbers.js";
import { showUntilConfirmed, unconfirmed, unconfirmedOr } from "../unconfirmed.js";
import { numberControl } from "./number-control.js";

/** @import { NumberControl } from "./number-control.js" */

/**
 * @typedef {object} Setting One argument of an address.
 * @property {string} address
 * @property {number} [index] It is the first argument unless this says otherwise.
 * @property {string} [setAt] Another address that takes the argument in the same place, and is used to set it.
 */

/** @type {(Setting & Omit<NumberControl, "value" | "set">)[]} */
const SETTINGS = [
  {
    title: "Reverb time",
    summary: "The seconds that the reverb takes to fall by 60 dB.",
    unit: "seconds",
    limits: { min: 0.1, max: 30, step: 0.1 },
    address: "/reverb",
  },
  {
    title: "Damping",
    summary: "The reverb is bright at 0 and dark at 1.",
    unit: null,
    limits: { min: 0, max: 1, step: 0.01 },
    address: "/reverb",
    index: 1,
  },
  {
    title: "Return",
    summary: "The level at which the reverb returns to the mix.",
    unit: "gain",
    limits: { min: 0, max: 2, step: 0.01 },
    address: "/reverb/level",
  },
  {
    title: "Pre-delay",
    summary: "The seconds from a sound to its reverb.",
    unit: "seconds",
    limits: { min: 0, max: 0.25, step: 0.01 },
    address: "/reverb/predelay",
  },
  {
    title: "Low cut",
    summary: "The frequency in Hz below which little enters the reverb.",
    unit: "hertz",
    limits: { min: 0, max: 1000, step: 10 },
    address: "/reverb/lowcut",
  },
  {
    title: "Modulation",
    summary: "How often in a second the reverb turns between left and right.",
    unit: "hertz",
    limits: { min: 0, max: 4, step: 0.05 },
    address: "/reverb/modulation",
  },
  {
    title: "Echo time",
    summary: "The seconds between echoes. Moving this stops them following the tempo.",
    unit: "seconds",
    limits: { min: 0.005, max: 2, step: 0.005 },
    address: "/delay",
  },
  {
    title: "Echo beats",
    summary: "The beats between echoes that follow the tempo. At 0 they keep the echo time.",
    unit: "beats",
    limits: { min: 0, max: 4, step: 0.25 },
    address: "/delay/beats",
  },
  {
    title: "Feedback",
    summary: "Each echo's level as a share of the last.",
    unit: null,
    limits: { min: 0, max: 0.95, step: 0.01 },
    address: "/delay",
    index: 1,
    // Sent to /delay, it would stop the echoes following the tempo.
    setAt: "/delay/beats",
  },
  {
    title: "Volume",
    summary: "The master volume.",
    unit: "gain",
    limits: { min: 0, max: 2, step: 0.01 },
    address: "/volume",
  },
];

/** @param {Setting} setting */
function valueOf({ address, index = 0 }) {
  const control = settings.value.controls.find(([name]) => name === address);
  return unconfirmedOr(`${address} ${index}`, Number(control?.[1 + index] ?? 0));
}

/** The arguments before it are sent as they are. @param {Setting} setting @param {number} value */
function setValue({ address, index = 0, setAt = address }, value) {
  const earlier = range(index).map((each) => valueOf({ address: setAt, index: each }));
  send(setAt, ...earlier, value);
  showUntilConfirmed(`${address} ${index}`, value);
}

renderInView("voice", "effect-controls", [settings, unconfirmed], () =>
  SETTINGS.map((each) => numberControl({ ...each, value: valueOf(each), set: (value) => setValue(each, value) })),
);
