// What the browser keeps between visits. Its storage may be full or forbidden, and the page must work regardless.

/** @param {string} name */
export function readStored(name) {
  try {
    return localStorage.getItem(`livescales.${name}`);
  } catch {
    return null;
  }
}

/** @param {string} name @param {string} text @returns {boolean} Whether it was kept. */
export function store(name, text) {
  try {
    localStorage.setItem(`livescales.${name}`, text);
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab changes what is kept. @param {string} name @param {(text: string) => void} watcher */
export function watchOtherTabs(name, watcher) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key === `livescales.${name}` && newValue !== null) watcher(newValue);
  });
}
