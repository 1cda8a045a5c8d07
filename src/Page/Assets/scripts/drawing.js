// A view is a lit-html template of the server's state. The renderer updates its nodes in place, so a change from
// elsewhere takes no click, drag or focus.
import { render } from "../vendor/lit-html.js";
import { byId } from "./dom.js";
import { view } from "./navigation.js";

/** @typedef {{ watch(watcher: () => unknown): void }} Watchable */

/**
 * Draws at the start, and then once for all the changes that come together. Drawing can move the focus, whose events
 * change signals, so it never happens inside a change.
 * @param {Watchable[]} signals
 * @param {() => void} draw
 */
export function drawOnChange(signals, draw) {
  let isDue = false;

  function drawSoon() {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      draw();
    });
  }

  for (const signal of signals) signal.watch(drawSoon);
  drawSoon();
}

/**
 * Keeps an element filled from a template.
 * @param {string} id
 * @param {Watchable[]} signals Those that the template reads.
 * @param {() => unknown} template
 */
export function renderOnChange(id, signals, template) {
  drawOnChange(signals, () => render(template(), byId(id)));
}

/**
 * Keeps an element of a view filled from a template, and does no work while another view is shown.
 * @param {string} viewName
 * @param {string} id
 * @param {Watchable[]} signals Those that the template reads.
 * @param {() => unknown} template
 */
export function renderInView(viewName, id, signals, template) {
  drawOnChange([view, ...signals], () => {
    if (view.value === viewName) render(template(), byId(id));
  });
}
