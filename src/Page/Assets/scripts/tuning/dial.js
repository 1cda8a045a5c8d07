import { distance } from "../figure.js";
import { clamp, least } from "../numbers.js";
import { isInScale, periodOf, pitchesOf } from "./pitches.js";

/** @import { Point } from "../figure.js" */
/** @import { Tuning } from "../live.js" */
/** @import { Pitch } from "./pitches.js" */

const TURN = 2 * Math.PI;

/** A small figure has room outside its ring for one line of each label, and a large one for two. */
const LABEL_ROOM = { small: 36, large: 60 };
const SMALLEST_LARGE_FIGURE = 300;

/** The labels at the sides stand beside the ring, and need this much whatever the figure's size. */
const SIDE_ROOM = 58;

const SMALLEST_RADIUS = 30;
const GRAB_PIXELS = 18;

/** The middle of the inner track lies this far inside the beads. */
const TRACK_INSET = 9;

/** A dial says where the bracelet's pitches lie in a figure of one size. The root is at the top. */
export class Dial {
  /** @param {Tuning} tuning @param {number} width @param {number} height */
  constructor(tuning, width, height) {
    this.period = periodOf(tuning);
    this.pitches = pitchesOf(tuning);
    /** @type {Point} */
    this.centre = [width / 2, height / 2];
    this.isSmall = Math.min(width, height) < SMALLEST_LARGE_FIGURE;
    const roomAbove = this.isSmall ? LABEL_ROOM.small : LABEL_ROOM.large;
    this.radius = Math.max(Math.min(width / 2 - SIDE_ROOM, height / 2 - roomAbove), SMALLEST_RADIUS);
    const largestBead = clamp(this.radius / 19, 7, 15);
    this.beadRadius = clamp((2.4 * this.radius) / tuning.scale_cents.length, 1.5, largestBead);
    const stepPixels = (TURN * this.radius) / tuning.cents.length;
    this.stepRadius = clamp(0.29 * stepPixels, 1, 0.55 * this.beadRadius);

    /** Steps so close that a bead would hide its neighbours have a track of their own, inside the ring. */
    this.hasTrack = stepPixels < 1.9 * this.beadRadius;
    this.trackRadius = this.hasTrack ? this.radius - this.beadRadius - TRACK_INSET : this.radius;
  }

  /** @param {number} cents @param {number} radius @returns {Point} */
  at(cents, radius = this.radius) {
    const angle = (TURN * cents) / this.period;
    return [this.centre[0] + radius * Math.sin(angle), this.centre[1] - radius * Math.cos(angle)];
  }

  /** @param {Pitch} pitch */
  placeOf(pitch) {
    return this.at(pitch.cents, isInScale(pitch) ? this.radius : this.trackRadius);
  }

  /** Gives the cents in a point's direction, within half a period of the root. @param {Point} at */
  centsToward([x, y]) {
    return (this.period * Math.atan2(x - this.centre[0], this.centre[1] - y)) / TURN;
  }

  /** Finds the pitch that a press is meant for. A bead of the scale wins wherever it is seen. @param {Point} at */
  pitchAt(at) {
    const toBead = (/** @type {Pitch} */ pitch) => distance(at, this.at(pitch.cents)) - this.beadRadius;
    const toStep = (/** @type {Pitch} */ pitch) => distance(at, this.at(pitch.cents, this.trackRadius));
    const steps = this.pitches.filter((pitch) => pitch.step !== undefined);
    const bead = least(this.pitches.filter(isInScale), toBead);
    const step = least(steps, toStep);
    if (!bead || !step) return undefined;
    const isBeadNearer = toBead(bead) <= Math.max(toStep(step) - this.stepRadius, 0);
    if (isBeadNearer) return toBead(bead) <= GRAB_PIXELS ? bead : undefined;
    return toStep(step) <= GRAB_PIXELS ? step : undefined;
  }
}
