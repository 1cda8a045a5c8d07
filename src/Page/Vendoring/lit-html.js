// What the page's views take from lit-html. `npm run vendor` bundles it.
export { html, noChange, nothing, render, svg } from "lit-html";
export { Directive, directive } from "lit-html/directive.js";
export { classMap } from "lit-html/directives/class-map.js";
export { guard } from "lit-html/directives/guard.js";
export { keyed } from "lit-html/directives/keyed.js";
export { live } from "lit-html/directives/live.js";
export { repeat } from "lit-html/directives/repeat.js";
