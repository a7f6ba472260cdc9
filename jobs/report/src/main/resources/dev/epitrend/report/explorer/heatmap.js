// Places by period, in the order in which the latest wave began in them.

import { sequence } from "./calendar.js";
import { periodName, valueFormat } from "./columns.js";
import { element, heading, note, separated, svg } from "./dom.js";
import { label, whole } from "./text.js";
import { numeric } from "./track.js";
import { link, redrawn, view } from "./view.js";
import { waveOf, waveSpan } from "./waves.js";
/** @import { Measure, Series } from "./measure.js" */

const SHADES = ["#f3f7fb", "#c9ddef", "#8fbcdd", "#4a92c6", "#1b62a5", "#0a3364"];
const MOST_ROWS = 30;
const FEWEST_ROWS = 3;
const FEWEST_PERIODS = 4;
/** Below this, a count's ups and downs are chance. */
const LEAST_PEAK = 10;

/** @type {(measure: Measure, steps: number[], wave: ReturnType<typeof waveOf> & {series: Series}) => Element[]} */
function row(measure, steps, { series, values, peak, top, start }) {
  /** @param {number} i */
  const reading = (i) =>
    label("reading", {
      label: periodName(measure, steps[i]),
      figure: valueFormat(measure)(series.settledAt(steps[i])) || label("heatmap.unknown"),
    });
  const cells = values.map((value, x) => {
    const fill =
      series.settledAt(steps[x]) === null
        ? "none"
        : SHADES[Math.max(0, Math.ceil(((SHADES.length - 1) * Number(value)) / peak - 0.25))];
    return svg("rect", { x, width: 1, height: 1, fill }, svg("title", {}, reading(x)));
  });
  const strip = {
    viewBox: `0 0 ${steps.length} 1`,
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": `${label("seasons.highest")} · ${reading(top)}`,
  };
  return [
    link(series.name, series.choice, "curve"),
    svg("svg", strip, cells, svg("path", { d: `M${top + 0.5} 0.5h0.001` })),
    element("small", {}, start === 0 ? label("heatmap.earlier") : periodName(measure, steps[start])),
  ];
}

/** @param {Measure} measure */
function draw(measure) {
  const { group } = measure.chosen(view);
  const { perYear } = measure.calendar;
  const parts = measure.seriesOf(group).filter(({ data }) => !data.isSum);
  /** @type {(series: Series, steps: number[]) => (number | null)[]} */
  const course = (series, steps) => steps.map((step) => numeric(series.settledAt(step)));
  const reporting = parts.filter(({ values }) => values.last >= -perYear / 6);
  const steps = sequence(
    1 -
      waveSpan(
        reporting.map((series) => course(series, sequence(-perYear, 0))),
        perYear / 6,
      ),
    0,
  );
  const waves = parts
    .map((series) => ({ series, ...waveOf(course(series, steps)) }))
    .filter(({ peak }) => peak > 0 && (measure.data.kind !== "counts" || peak >= LEAST_PEAK));
  if (
    steps.length < FEWEST_PERIODS ||
    waves.length < FEWEST_ROWS ||
    2 * waves.filter(({ start }) => start === 0).length > waves.length
  ) {
    return null;
  }
  const shown = waves
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_ROWS)
    .sort((a, b) => a.start - b.start || a.top - b.top);
  const ends = element(
    "div",
    { className: "ends" },
    [steps[0], 0].map((step) => element("small", {}, periodName(measure, step))),
  );
  return [
    heading(measure.labels.course, group?.name),
    note(
      separated(" ", [
        label("heatmap.note"),
        shown.length < waves.length &&
          label("heatmap.largest", { shown: whole(shown.length), all: whole(waves.length) }),
      ]),
    ),
    element(
      "div",
      { className: "heatmap" },
      element("span", {}),
      ends,
      element("small", {}, label("heatmap.began")),
      shown.map((wave) => row(measure, steps, wave)),
    ),
  ];
}

/** @param {Measure} measure */
export const heatmapSection = (measure) => redrawn(["stratum"], () => draw(measure));
