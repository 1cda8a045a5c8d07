import { byId } from "./dom.js";
import { recall, remember } from "./memory.js";

const { dataset } = document.documentElement;

// Until one is chosen, the system's preference applies.
dataset.theme = recall("theme") ?? "";
byId("theme").addEventListener("click", () => {
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  remember("theme", dataset.theme);
});
