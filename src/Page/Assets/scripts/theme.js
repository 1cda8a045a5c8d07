import { readStored, store } from "./browser-storage.js";
import { byId } from "./dom.js";

const { dataset } = document.documentElement;

// Until one is chosen, the system's preference applies.
dataset.theme = readStored("theme") ?? "";
byId("theme").addEventListener("click", () => {
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  store("theme", dataset.theme);
});
