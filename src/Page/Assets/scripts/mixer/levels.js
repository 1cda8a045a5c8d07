// Levels are linear on the wire, and in decibels on faders and meters.
import { clamp } from "../numbers.js";

const METER_RANGE_DB = 60;

/** The foot of a fader stands for silence. */
export const FADER_DB = { min: -60, max: 12, step: 0.5 };

/** @param {number} level */
const decibelsOf = (level) => 20 * Math.log10(level);

/** Gives how much of a meter a peak fills, from 0 to 1. @param {number} peak */
export const meterShare = (peak) => clamp(1 + decibelsOf(peak) / METER_RANGE_DB, 0, 1);

/** @param {number} level */
export const faderPositionOf = (level) => clamp(decibelsOf(level), FADER_DB.min, FADER_DB.max);

/** @param {number} position */
export const levelAtFader = (position) => (position <= FADER_DB.min ? 0 : 10 ** (position / 20));

/** @param {number} level */
export function levelText(level) {
  if (level === 0) return "silent";
  const digits = Math.abs(decibelsOf(level)).toFixed(1);
  if (digits === "0.0") return "0.0 dB";
  return `${level > 1 ? "+" : "−"}${digits} dB`;
}
