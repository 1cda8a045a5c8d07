/**
 * A value that views can watch.
 * @template T
 */
export class Signal {
  /** @type {((value: T) => unknown)[]} */
  #watchers = [];

  /** @param {T} value */
  constructor(value) {
    this.value = value;
  }

  /** Calls back at each change. @param {(value: T) => unknown} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {T} value */
  set(value) {
    this.value = value;
    this.notify();
  }

  /** Calls the watchers with the value as it is. */
  notify() {
    for (const watcher of this.#watchers) watcher(this.value);
  }

  /** As `set`, unless the value has the same contents as before. @param {T} value */
  update(value) {
    if (JSON.stringify(value) !== JSON.stringify(this.value)) this.set(value);
  }
}
