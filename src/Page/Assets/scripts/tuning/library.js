import { byId, html, input, matches, onSubmit, redraw, svg, write } from "../dom.js";
import { catalogue, sendToChosenPart, tuning } from "../live.js";
import { view } from "../navigation.js";
import { counted, range } from "../numbers.js";
import { namedScale, periodOf, spoken } from "./pitches.js";

const search = input("library-search");

/** Pitches as marks along the period, over twelve equal steps. @param {number[]} shares */
function strip(shares) {
  const marks = (/** @type {number[]} */ places, /** @type {number} */ top) =>
    places.map((x) => `M${x} ${top}V1`).join("");
  return svg(
    "svg",
    { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": true },
    svg("path", {
      class: "rule",
      d: `M0 1H1${marks(
        range(13).map((step) => step / 12),
        0.7,
      )}`,
    }),
    svg("path", {
      class: "marks",
      d: marks(
        shares.filter((share) => share >= 0 && share < 1),
        0,
      ),
    }),
  );
}

/**
 * @param {string} id
 * @param {string} address
 * @param {{ name: string, size: string, shares: number[] }[]} entries
 * @param {string | undefined} current
 */
function list(id, address, entries, current) {
  const found = entries.filter(({ name, size }) => matches(`${name} ${size}`, search.value));
  const choices = found.map(({ name, size, shares }) =>
    html(
      "button",
      { "data-key": name, "aria-current": name === current, click: () => sendToChosenPart(address, name) },
      html("span", { class: "name" }, name),
      html("span", { class: "soft" }, size),
      strip(shares),
    ),
  );
  redraw(byId(id), found.length > 0 ? choices : [html("p", { class: "soft" }, "None has that name.")]);
}

function draw() {
  const now = tuning.value;
  if (!now || view.value !== "library") return;
  const { tunings, scales } = catalogue.value;
  const scale = namedScale(now.scale_cents, periodOf(now))?.name;
  write(byId("library-tuning"), `now ${now.name}`);
  write(byId("library-scale"), `now ${scale ? spoken(scale) : counted(now.scale_cents.length, "note")}`);
  list(
    "tunings",
    "/tuning/name",
    tunings.map(({ name, cents }) => ({
      name,
      size: `${cents.length}`,
      shares: [0, ...cents].map((pitch) => pitch / cents[cents.length - 1]),
    })),
    now.name,
  );
  list(
    "scales",
    "/scale/name",
    scales.map(({ name, size, degrees }) => ({
      name,
      size: `${degrees.length} of ${size}`,
      shares: degrees.map((step) => step / size),
    })),
    scale,
  );
}

onSubmit("divide", () => sendToChosenPart("/tuning/edo", input("divisions").valueAsNumber));
search.addEventListener("input", draw);
for (const signal of [view, tuning, catalogue]) signal.watch(draw);
