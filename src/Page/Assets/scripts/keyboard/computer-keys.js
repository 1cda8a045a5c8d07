// The computer's keys, by their place and so in any language.

/** The rows that play: the home row, then the two above it. Each begins up and to the right of the one below. */
const ROWS = [
  [..."ASDFGHJKL"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote"),
  [..."WERTYUIOP"].map((letter) => `Key${letter}`).concat("BracketLeft", "BracketRight"),
  [..."34567890"].map((digit) => `Digit${digit}`).concat("Minus", "Equal"),
];

/** @type {Record<string, string | undefined>} */
const CAPS = { Semicolon: ";", Quote: "'", BracketLeft: "[", BracketRight: "]", Minus: "-", Equal: "=" };

/** @param {number} column @param {number} row @returns {string | undefined} */
export const codeAt = (column, row) => ROWS[row]?.[column];

/** Finds where a key lies, or gives undefined if it plays no note in any tuning. @param {string} code */
export function placeOf(code) {
  const row = ROWS.findIndex((codes) => codes.includes(code));
  return row < 0 ? undefined : { column: ROWS[row].indexOf(code), row };
}

/** Gives what is printed on a key of a US keyboard. @param {string | undefined} code */
export const capOf = (code = "") => CAPS[code] ?? code.slice(-1);
