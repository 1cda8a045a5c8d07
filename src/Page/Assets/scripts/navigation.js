import { byId } from "./dom.js";
import { Signal } from "./signal.js";

export const view = new Signal("");

const links = [...document.querySelectorAll("nav a")];

function show() {
  const chosen = links.find((link) => link.getAttribute("href") === location.hash) ?? links[0];
  /** @param {Element} link */
  const nameOf = (link) => link.getAttribute("href")?.slice(1) ?? "";
  for (const link of links) {
    byId(`${nameOf(link)}-view`).hidden = link !== chosen;
    link.ariaCurrent = link === chosen ? "page" : null;
  }
  // On a phone the row of links scrolls.
  chosen.scrollIntoView({ block: "nearest", inline: "center" });
  view.set(nameOf(chosen));
}

addEventListener("hashchange", show);
addEventListener("DOMContentLoaded", show);
