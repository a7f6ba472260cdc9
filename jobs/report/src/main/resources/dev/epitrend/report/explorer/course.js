// The chart of one series over time: its figures, what they are compared with, and what is expected of them.

import { sequence } from "./calendar.js";
import { COLOURS, DASHES, INK, SMALL_COLOUR, timeChart } from "./chart.js";
import { LEVELS, countsAt, periodName, valueFormat } from "./columns.js";
import { track } from "./measure.js";
import { label, rounded } from "./text.js";
import { SMALL, numeric } from "./track.js";
/** @import { Line } from "./chart.js" */
/** @import { Packed, Quantiles } from "./data.js" */
/** @import { Measure, Series } from "./measure.js" */

const BAND_COLOURS = ["#fef7dc", "#fce3bd", "#f2bfa4", "#d4a0b0"];
/** A place that has been silent for longer opens on its own last reports. */
const LONG_SILENCE = 8;

/** The levels' bands, over the steps from the given one. @type {(series: Series, steps: number[], from: number) => Line[]} */
export function levelBands({ data }, steps, from) {
  const thresholds = data.season?.thresholds ?? [];
  const edges = [...thresholds.map((edge) => Math.max(numeric(edge) ?? 0, numeric(thresholds[0]) ?? 0)), Infinity];
  /** @param {number} value */
  const flat = (value) => steps.map((step) => (step >= from ? value : null));
  const bands = thresholds.map((_, i) => ({
    label: label(`level.${LEVELS[i + 1]}`),
    lows: flat(edges[i]),
    values: flat(edges[i + 1]),
    colour: BAND_COLOURS[i],
    backdrop: true,
  }));
  const epidemic = {
    label: label("chart.epidemicThreshold"),
    values: flat(edges[0]),
    colour: "#6b5200",
    dash: DASHES[3],
    width: 1.25,
    reading: () => rounded(edges[0]),
  };
  return thresholds.length === 0 || thresholds.includes(SMALL)
    ? []
    : [...bands.filter((_, i) => edges[i + 1] > edges[i]), epidemic];
}

/**
 * A range that opens from the figure before its first step. That figure is drawn, and not read out again.
 * @type {(quantiles: Quantiles | undefined, steps: number[], start: (quantile: keyof Quantiles, step: number) => import("./track.js").Figure) =>
 *   (name: string, high: keyof Quantiles, low?: keyof Quantiles) => Omit<Line, "colour">}
 */
const fan = (quantiles, steps, start) => (name, high, low) => {
  const first = track(quantiles?.median).first;
  /** @param {keyof Quantiles} quantile */
  const edge = (quantile) =>
    steps.map((step) =>
      quantiles && step === first - 1 ? start(quantile, step) : track(quantiles?.[quantile]).at(step),
    );
  return { label: name, values: edge(high), lows: low && edge(low), firstRead: steps.indexOf(first) };
};

/** @type {(measure: Measure, series: Series, periods: number, logarithmic: boolean) => HTMLElement} */
export function courseChart(measure, series, periods, logarithmic) {
  const { data, values } = series;
  const end = !values.isEmpty && values.last < -LONG_SILENCE ? values.last : 0;
  const steps = sequence(
    Math.min(end, Math.max(values.first, end + 1 - periods)),
    data.forecast ? track(data.forecast.median).last : end,
  );
  /** @param {Packed | undefined} packed */
  const over = (packed) => track(packed).over(steps);
  /** @param {(step: number) => boolean | undefined} test */
  const where = (test) => steps.map((step) => (test(step) ? values.at(step) : null));
  /** @param {number} step */
  const isOpen = (step) => step > -(data.open ?? 0);
  /** @param {number} i */
  const reading = (i) =>
    [valueFormat(measure)(values.at(steps[i])), countsAt(series, steps[i])].filter(Boolean).join(", ");

  const forecast = fan(
    data.forecast,
    steps,
    (quantile, step) => track(data.nowcast?.[quantile]).at(step) ?? values.at(step),
  );
  const nowcast = fan(data.nowcast, steps, (_, step) => values.at(step));
  const episodes = measure.data.alarms.filter((alarm) => measure.find(alarm) === series);
  const limit = measure.page.limit;
  /** @type {Line[]} */
  const lines = [
    ...levelBands(series, steps, data.season?.start ?? 0),
    {
      label: label("chart.usualRange"),
      lows: over(data.usual?.low),
      values: over(data.usual?.high),
      colour: "#8795a340",
    },
    { ...forecast(label("chart.range90"), "high", "low"), colour: "#d3e5f2", mayRunOff: true },
    { ...forecast(label("chart.range50"), "upper", "lower"), colour: "#96c1e0" },
    { ...forecast(label("forecast"), "median"), colour: COLOURS[0], dash: DASHES[2] },
    { ...nowcast(label("chart.nowcastRange"), "high", "low"), colour: "#bfe3d5" },
    { ...nowcast(label("chart.nowcast"), "median"), colour: COLOURS[2], dash: DASHES[4] },
    {
      label: label("chart.smallCount"),
      values: steps.map((step) => (values.at(step) === SMALL ? limit - 1 : null)),
      colour: SMALL_COLOUR,
      shape: "bars",
      firstRead: Infinity,
    },
    {
      label: label("chart.alarmThreshold"),
      values: over(data.threshold),
      colour: COLOURS[1],
      dash: DASHES[1],
      width: 1.5,
    },
    {
      label: label("chart.episode"),
      values: where((step) => episodes.some(({ first, last }) => step >= first && step <= last)),
      colour: "#e9958f",
      width: 8,
      firstRead: Infinity,
    },
    {
      label: label("onset"),
      values: where((step) => step === data.season?.onset),
      colour: INK,
      shape: "rings",
      width: 15,
      firstRead: Infinity,
    },
    { label: measure.labels.value, values: where((step) => !isOpen(step)), colour: INK, reading },
    { label: label("chart.open"), values: where(isOpen), colour: COLOURS[4], shape: "dots", reading },
    { label: label("alarm"), values: where((step) => data.signals?.includes(step)), colour: "#b3261e", shape: "dots" },
  ];
  const days = steps.map((step) => measure.calendar.day(step));
  return timeChart(`${measure.name}: ${series.name}`, days, lines, {
    height: 300,
    logarithmic,
    format: valueFormat(measure),
    name: (i) => periodName(measure, steps[i]),
  });
}
