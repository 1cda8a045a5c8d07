// The marks that figures are made of, as templates.
import { svg } from "../vendor/lit-html.js";

/** @import { Point } from "./figure.js" */

const HALO_TO_CURSOR = 2.1;

/** @param {Point} from @param {Point} to @param {string} style */
export const line = ([x1, y1], [x2, y2], style) => svg`<line x1=${x1} y1=${y1} x2=${x2} y2=${y2} class=${style} />`;

/** @param {Point} centre @param {number} radius @param {string} style */
export const circle = ([x, y], radius, style) => svg`<circle cx=${x} cy=${y} r=${radius} class=${style} />`;

/** @param {Point} at @param {string} text */
export const label = ([x, y], text, style = "") => svg`<text x=${x} y=${y} class=${style}>${text}</text>`;

/** Draws the amber mark of where the sound is. @param {Point} at */
export const cursor = (at, radius = 9) => [circle(at, HALO_TO_CURSOR * radius, "halo"), circle(at, radius, "cursor")];
