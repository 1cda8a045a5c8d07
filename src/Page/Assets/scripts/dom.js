// Finds the page's fixed elements. All else is drawn from templates, in which no value is ever parsed as markup.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} #${id}.`);
}

/** @param {string} id */
export const byId = (id) => find(id, HTMLElement);
/** @param {string} id */
export const input = (id) => find(id, HTMLInputElement);
/** @param {string} id */
export const select = (id) => find(id, HTMLSelectElement);

/** Whether a key press belongs to a field of text. @param {KeyboardEvent} event */
export function isTyping(event) {
  const [target] = event.composedPath();
  if (target instanceof HTMLInputElement) return ["text", "search", "number"].includes(target.type);
  return target instanceof HTMLElement && target.isContentEditable;
}
