import { isTyping } from "../dom.js";
import { clamp } from "../numbers.js";
import { Signal } from "../signal.js";

const ROWS_IN_A_PAGE = 10;

/** How many rows each key moves by. @type {Record<string, number | undefined>} */
const MOVES = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -ROWS_IN_A_PAGE,
  PageDown: ROWS_IN_A_PAGE,
  Home: -Infinity,
  End: Infinity,
};

/**
 * Gives a long list one row that Tab stops in, and moves among the rows by the arrow keys. Each row has its key in
 * `data-row`, and a row of several controls names each in `data-column`. The list's element passes its `focusin` and
 * `keydown` events to this.
 */
export class RowFocus {
  /** The key of the row that last had the focus. */
  lastRow = new Signal("");

  /**
   * Chooses the row that Tab stops in.
   * @param {string[]} keys Those of the rows that are listed.
   * @param {string} [current] The row to start in, until another has had the focus.
   */
  tabStop(keys, current = "") {
    return [this.lastRow.value, current].find((key) => keys.includes(key)) ?? keys[0];
  }

  /** The browser calls this method of an object that listens to events. @param {Event} event */
  handleEvent(event) {
    const { target, currentTarget: list } = event;
    if (!(target instanceof Element && list instanceof Element)) return;
    const row = target.closest("[data-row]");
    if (!row) return;
    if (event instanceof KeyboardEvent) moveFocus(event, list, row, target.getAttribute("data-column"));
    else this.lastRow.update(row.getAttribute("data-row") ?? "");
  }
}

/** @param {KeyboardEvent} event @param {Element} list @param {Element} row @param {string | null} column */
function moveFocus(event, list, row, column) {
  const move = MOVES[event.key];
  if (move === undefined || event.altKey) return;
  const movesCaret = isTyping(event) && !Number.isFinite(move);
  if (movesCaret) return;
  event.preventDefault();
  const rows = [...list.querySelectorAll("[data-row]")];
  const next = rows[clamp(rows.indexOf(row) + move, 0, rows.length - 1)];
  const control = column ? next.querySelector(`[data-column="${column}"]`) : next;
  if (control instanceof HTMLElement || control instanceof SVGElement) control.focus();
}
