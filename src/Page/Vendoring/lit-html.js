// What the page's views take from lit-html. `npm run vendor` bundles it.
export { html, nothing, render } from "lit-html";
export { live } from "lit-html/directives/live.js";
export { repeat } from "lit-html/directives/repeat.js";
