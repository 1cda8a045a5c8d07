// The Flat view's plot: scales near the current one, seen in the plane of two of their degrees.
import { guard, nothing, render, svg } from "../../vendor/lit-html.js";
import { drawOnChange, renderInView } from "../drawing.js";
import { distance, Figure, symbol } from "../figure.js";
import { tuning } from "../live.js";
import { circle, cursor, label, line } from "../marks.js";
import { clamp, least, ticks } from "../numbers.js";
import { goToScale, inUnits, scalesOf, scatter, UNITS_IN_PERIOD } from "./flat-scatter.js";
import { periodOf } from "./pitches.js";

/** @import { Point } from "../figure.js" */
/** @import { Scatter } from "./flat-scatter.js" */

const HUES = 6;
import { onTapOrDrag } from "../tap-or-drag.js";
const MARGIN = { left: 58, right: 12, top: 8, bottom: 42 };
const PIXELS_FOR_A_TICK = 70;
const SPOT_RADIUS = 2.8;
const START_RADIUS = 14;
const START_LABEL = { width: 42, height: 19, rise: 29 };

/** An arrow key goes to the spot nearest to a point this far on, among those at least a little further on. */
const ARROW_PIXELS = { usual: 20, least: 4 };

const figure = new Figure("flat", draw);

/** A plot says where the scales of a scatter lie in the figure as it now is. */
class Plot {
  /** @param {Scatter} shown */
  constructor(shown) {
    this.shown = shown;
    this.left = MARGIN.left;
    this.right = figure.width - MARGIN.right;
    this.top = MARGIN.top;
    this.bottom = figure.height - MARGIN.bottom;
    this.across = extentOf(shown, shown.x);
    this.up = extentOf(shown, shown.y);
  }

  /** @param {number} x @param {number} y @returns {Point} */
  at(x, y) {
    return [
      this.left + ((x - this.across.low) / this.across.span) * (this.right - this.left),
      this.bottom - ((y - this.up.low) / this.up.span) * (this.bottom - this.top),
    ];
  }

  /** @param {number[]} scale */
  spotOf(scale) {
    return this.at(scale[this.shown.x], scale[this.shown.y]);
  }

  /** @param {Point} at */
  contains([x, y]) {
    return x >= this.left && x <= this.right && y >= this.top && y <= this.bottom;
  }
}

/** Gives the range of a degree's pitches, with room at each end. @param {Scatter} shown @param {number} degree */
function extentOf(shown, degree) {
  const pitches = scalesOf(shown).map((scale) => scale[degree]);
  const low = Math.min(...pitches);
  const span = Math.max(...pitches) - low;
  const room = 0.05 * span + 0.02;
  return { low: low - room, span: span + 2 * room };
}

function currentPlot() {
  return scatter.value?.colours.length ? new Plot(scatter.value) : undefined;
}

function draw() {
  const now = tuning.value;
  const plot = currentPlot();
  if (!now || !plot) {
    render(nothing, figure.node);
    return;
  }
  const centsInUnit = periodOf(now) / UNITS_IN_PERIOD;
  const current = plot.spotOf(inUnits(now));
  const shape = [plot.shown, figure.width, figure.height];
  const picture = svg`
    ${axes(plot, centsInUnit)} ${guard(shape, () => [borders(plot), spots(plot), startMark(plot)])}
    ${plot.contains(current) ? cursor(current) : nothing}
  `;
  render(picture, figure.node);
}

/** @param {Plot} plot @param {number} centsInUnit */
function axes(plot, centsInUnit) {
  const { left, right, top, bottom, shown } = plot;
  /** @param {{ low: number, span: number }} extent @param {number} pixels */
  const ticksOf = ({ low, span }, pixels) =>
    ticks(low * centsInUnit, (low + span) * centsInUnit, clamp(pixels / PIXELS_FOR_A_TICK, 4, 9));
  const columns = ticksOf(plot.across, right - left).map((cents) => {
    const [x] = plot.at(cents / centsInUnit, 0);
    return [line([x, top], [x, bottom], "grid"), label([x, bottom + 13], `${cents}`)];
  });
  const rows = ticksOf(plot.up, bottom - top).map((cents) => {
    const [, y] = plot.at(0, cents / centsInUnit);
    return [line([left, y], [right, y], "grid"), label([left - 8, y], `${cents}`, "end")];
  });
  return svg`
    ${columns} ${rows} ${label([(left + right) / 2, figure.height - 7], `Degree ${shown.x + 1} in cents`)}
    <g transform="translate(7 ${(top + bottom) / 2}) rotate(-90)">${label([0, 0], `Degree ${shown.y + 1} in cents`)}</g>
  `;
}

/** @param {Plot} plot */
function borders(plot) {
  const { left, right, top, bottom } = plot;
  const far = UNITS_IN_PERIOD;
  const lines = plot.shown.borders.map(([x, y, dx, dy]) =>
    line(plot.at(x - far * dx, y - far * dy), plot.at(x + far * dx, y + far * dy), "rule dashed"),
  );
  return svg`
    <clipPath id="flat-area"><rect x=${left} y=${top} width=${right - left} height=${bottom - top} /></clipPath>
    <g clip-path="url(#flat-area)">${lines}</g>
  `;
}

/** Each colour of scale has a hue and a shape, which repeat at different rates. @param {Plot} plot */
function spots(plot) {
  return plot.shown.colours.map((scales, colour) => {
    const shape = colour + Math.floor(colour / HUES);
    const outlines = scales.map((scale) => symbol(plot.spotOf(scale), SPOT_RADIUS, shape));
    return svg`<path class="spots hue${colour % HUES}" d=${outlines.join("")} />`;
  });
}

/** @param {Plot} plot */
function startMark(plot) {
  const [x, y] = plot.spotOf(plot.shown.start);
  const { width, height, rise } = START_LABEL;
  const labelY = y - rise - height / 2 < plot.top ? y + rise : y - rise;
  return svg`
    <g class="start-mark">
      ${circle([x, y], START_RADIUS, "")}
      <rect x=${x - width / 2} y=${labelY - height / 2} width=${width} height=${height} rx=${height / 2} />
      ${label([x, labelY], "start")}
    </g>
  `;
}

/** Goes to the scale whose spot costs least. @param {Plot} plot @param {(spot: Point) => number} cost */
function goToBest(plot, cost) {
  const best = least(scalesOf(plot.shown), (scale) => cost(plot.spotOf(scale)));
  if (best) goToScale(best);
}

/** @param {Point} at */
function goToNearest(at) {
  const plot = currentPlot();
  if (plot) goToBest(plot, (spot) => distance(spot, at));
}

/** @param {Point} direction */
function goToward([dx, dy]) {
  const plot = currentPlot();
  if (!plot || !tuning.value) return;
  const [x, y] = plot.spotOf(inUnits(tuning.value));
  goToBest(plot, (spot) => {
    const isFurtherOn = (spot[0] - x) * dx + (spot[1] - y) * dy > ARROW_PIXELS.least;
    return isFurtherOn ? distance(spot, [x + ARROW_PIXELS.usual * dx, y + ARROW_PIXELS.usual * dy]) : Infinity;
  });
}

onTapOrDrag(figure, (start) => ({ tap: () => goToNearest(start), hold: () => goToNearest(start), drag: goToNearest }));
figure.onArrow(goToward);
drawOnChange([tuning, scatter], figure.refresh);
renderInView("flat", "flat-failure", [scatter], () => scatter.value?.failure);
