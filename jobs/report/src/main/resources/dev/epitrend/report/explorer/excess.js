// The chosen series against an ordinary year, by period and by year.

import { isoDate, sequence } from "./calendar.js";
import { COLOURS, DASHES, INK, timeChart } from "./chart.js";
import { cell, periodName } from "./columns.js";
import { heading, small } from "./dom.js";
import { SERIES_KEYS, track } from "./measure.js";
import { table } from "./table.js";
import { change, dayAndMonth, label, range, rounded, signed as signedRate, signedWhole } from "./text.js";
import { numeric } from "./track.js";
import { redrawn, view } from "./view.js";
/** @import { ExcessSum } from "./data.js" */
/** @import { Measure } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** @type {(signed: typeof rounded) => Column<ExcessSum>[]} */
const columns = (signed) => [
  {
    title: label("span"),
    cell: ({ name, first, last }) => [name, small(range(dayAndMonth(first), dayAndMonth(last)))],
    saved: ({ name, first, last }) => ({ period: name, period_start: isoDate(first), period_end: isoDate(last) }),
  },
  {
    title: label("excess.observed"),
    kind: "number",
    cell: ({ value }) => rounded(value),
    saved: ({ value }) => ({ value: cell(value) }),
  },
  {
    title: label("expected"),
    kind: "number",
    cell: ({ expected }) => rounded(expected),
    saved: ({ expected }) => ({ expected: cell(expected) }),
  },
  {
    title: label("excess.withRange"),
    kind: "number",
    cell: ({ excess, low, high }) => [signed(excess), small(range(signed(low), signed(high)))],
    saved: ({ excess, low, high }) => ({ excess: cell(excess), low: cell(low), high: cell(high) }),
  },
  {
    title: label("excess.percent"),
    kind: "number",
    cell: ({ percent }) => change(percent),
    saved: ({ percent }) => ({ percent }),
  },
  {
    title: label("excess.verdict"),
    cell: ({ excess, side }) => excess !== undefined && label(`excess.side.${side}`),
    saved: ({ side }) => ({ side }),
  },
  {
    title: label("excess.baseline"),
    cell: ({ baseline }) => baseline,
    saved: ({ baseline }) => ({ baseline_years: baseline }),
  },
];

/** @param {Measure} measure */
function draw(measure) {
  const { series } = measure.chosen(view);
  const excess = series?.data.excess;
  if (!series || !excess) {
    return null;
  }
  const steps = sequence(track(excess.expected).first, track(excess.expected).last);
  const observed = steps.map((step) => series.settledAt(step));
  /** @type {import("./chart.js").Line[]} */
  const lines = [
    {
      label: label("excess.band"),
      lows: track(excess.low).over(steps),
      values: track(excess.high).over(steps),
      colour: "#d3e5f2",
    },
    {
      label: label("expected"),
      values: track(excess.expected).over(steps),
      colour: COLOURS[0],
      dash: DASHES[4],
      width: 1.5,
    },
    { label: label("excess.observed"), values: observed, colour: INK, width: 1.5 },
    {
      label: label("excess.outside"),
      values: observed.map((value, i) =>
        Number(value) > (numeric(track(excess.high).at(steps[i])) ?? Infinity) ? value : null,
      ),
      colour: COLOURS[1],
      shape: "dots",
      width: 5,
      firstRead: Infinity,
    },
  ];
  const title = heading(measure.labels.course, series.name, series.group.name);
  const days = steps.map((step) => measure.calendar.day(step));
  return [
    title,
    timeChart(title.textContent, days, lines, { name: (i) => periodName(measure, steps[i]) }),
    table("excess", columns(measure.data.kind === "counts" ? signedWhole : signedRate), excess.sums, {
      first: 12,
    }),
  ];
}

/** @param {Measure} measure */
export const excessSection = (measure) => redrawn(SERIES_KEYS, () => draw(measure));
