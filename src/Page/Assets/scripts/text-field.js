// A field of text that shows one of the server's values, except while something is being typed over it.
import { Directive, directive, noChange } from "../vendor/lit-html.js";
import { chosenPart } from "./live.js";
import { say } from "./notice.js";

/** @import { ElementPart } from "lit-html" */

class TextField extends Directive {
  /** @type {HTMLInputElement | undefined} */
  #input;

  #value = "";

  /** @type {(text: string) => unknown} */
  #commit = () => {};

  /** While something is typed and not yet committed, aborting this ends the typing. @type {AbortController | null} */
  #typing = null;

  /** The part that was chosen when the typing began. What was typed for one part must not reach another. */
  #typedPart = "";

  /** @param {string} value @param {(text: string) => unknown} commit */
  render(value, commit) {
    this.#value = value;
    this.#commit = commit;
    if (this.#typedPart !== chosenPart.value) this.#endTyping();
    if (!this.#typing) this.#showValue();
    return noChange;
  }

  /** @param {ElementPart} part @param {Parameters<TextField["render"]>} args */
  update(part, args) {
    this.#input ??= this.#listenTo(/** @type {HTMLInputElement} */ (part.element));
    return this.render(...args);
  }

  /** @param {HTMLInputElement} input */
  #listenTo(input) {
    input.autocomplete = "off";
    input.spellcheck = false;
    input.addEventListener("focus", () => {
      if (!this.#typing) input.select();
    });
    input.addEventListener("input", () => this.#beginTyping(input));
    input.addEventListener("keydown", (event) => this.#handleKey(input, event));
    input.addEventListener("blur", () => {
      // A field stays the active element when the whole window loses the focus, and the typing may go on later.
      if (document.activeElement !== input) this.#commitTyping(input);
    });
    return input;
  }

  /** @param {HTMLInputElement} input */
  #beginTyping(input) {
    if (this.#typing) return;
    this.#typing = new AbortController();
    this.#typedPart = chosenPart.value;
    // A figure acts as soon as it is pressed, before the focus moves, and may give this field another subject.
    const leave = (/** @type {PointerEvent} */ event) => {
      if (event.target !== input) input.blur();
    };
    addEventListener("pointerdown", leave, { capture: true, signal: this.#typing.signal });
  }

  #endTyping() {
    this.#typing?.abort();
    this.#typing = null;
  }

  /**
   * Enter and Escape leave the field, which gives the computer's keys back to the instrument.
   * @param {HTMLInputElement} input
   * @param {KeyboardEvent} event
   */
  #handleKey(input, event) {
    if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Escape") this.#endTyping();
    this.#commitTyping(input);
    input.blur();
  }

  /**
   * The field goes back to the server's value, and so is right whether or not the change is taken.
   * @param {HTMLInputElement} input
   */
  #commitTyping(input) {
    const text = input.value.trim();
    const isChanged = this.#typing !== null && this.#typedPart === chosenPart.value && text !== this.#value;
    this.#endTyping();
    this.#showValue();
    if (isChanged && text !== "") this.#commit(text);
  }

  #showValue() {
    if (!this.#input || this.#input.value === this.#value) return;
    this.#input.value = this.#value;
    if (document.activeElement === this.#input) this.#input.select();
  }
}

/**
 * Makes an input show a value and edit it: `<input type="text" ${textField(shown, (text) => send(...))}>`.
 *
 * What is typed stays while the value changes. Enter, or leaving the field, commits it unless it is empty or the same
 * as the value, and Escape drops it. Give the field a key, with `repeat` or `keyed`, if its subject can change.
 */
export const textField = directive(TextField);

/**
 * Makes a text field for a number.
 * @param {number} value
 * @param {(value: number) => unknown} commit
 * @param {(text: string) => unknown} [commitText] Has the server read any other text, such as a pitch.
 */
export function numberField(value, commit, commitText) {
  return textField(`${value}`, (text) => {
    if (Number.isFinite(Number(text))) commit(Number(text));
    else if (commitText) commitText(text);
    else say(`“${text}” is not a number.`, true);
  });
}
