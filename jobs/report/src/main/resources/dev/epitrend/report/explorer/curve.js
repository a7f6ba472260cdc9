// The section of the chosen place: its chart, its figures, its alarms and its forecast.

import { alarmsOf } from "./alarms.js";
import { estimateFormat, levelBadge, periodName, statusBadge, trendCell, valueCell, valueFormat } from "./columns.js";
import { courseChart } from "./course.js";
import { dailyCharts } from "./daily.js";
import { controls, element, heading, nodesOf, note, separated, small } from "./dom.js";
import { forecastTable, skillTable } from "./forecast.js";
import { SERIES_KEYS, track } from "./measure.js";
import { partsTable, sumsAbove } from "./places.js";
import { seasonsView } from "./seasons.js";
import * as text from "./text.js";
import { label } from "./text.js";
import { keyPicker, link, onChange, redrawn, scalePicker, view } from "./view.js";
/** @import { Packed } from "./data.js" */
/** @import { Child } from "./dom.js" */
/** @import { Measure, Series } from "./measure.js" */

/** @type {(measure: Measure, series: Series) => HTMLElement} */
function facts(measure, series) {
  const { data } = series;
  const { season, usual, nowcast, total } = data;
  const [value, estimate] = [valueFormat(measure), estimateFormat(measure)];
  /** @type {(band: {low: Packed, high: Packed} | undefined, format: typeof value) => string} */
  const newest = (band, format) => text.range(format(track(band?.low).at(0)), format(track(band?.high).at(0)));
  /** @type {[string, Child][]} */
  const all = [
    [measure.labels.newest, valueCell(measure, series)],
    [label("chart.nowcastRange"), newest(nowcast, estimate)],
    [measure.labels.before, value(data.before)],
    [label("chart.usualRange"), newest(usual, value)],
    [label("perHead"), text.rounded(data.rate)],
    [measure.labels.trend, trendCell(series)],
    [label("level"), levelBadge(measure, data.level)],
    [label("alarm"), data.alarm && statusBadge(data.alarm)],
    [label("totalSoFar"), total && [text.number(total.value), small(label("since", { date: text.date(total.from) }))]],
    [label("onset"), season?.onset !== undefined && periodName(measure, season.onset)],
    [label("highestLevel"), levelBadge(measure, season?.highest)],
    [label("learntFrom"), season && small(season.learntFrom)],
  ];
  const given = all.filter(([, figure]) => nodesOf(figure).length > 0);
  return element(
    "dl",
    {},
    given.map(([title, figure]) => element("div", {}, element("dt", {}, title), element("dd", {}, figure))),
  );
}

/** @type {(measure: Measure, series: Series | undefined) => boolean} */
const hasSeasons = ({ calendar }, series) => (series?.values.figures.length ?? 0) > calendar.perYear;

/** @param {Measure} measure */
function draw(measure) {
  const { series, place, group } = measure.chosen(view);
  const title = heading(measure.labels.course, place?.name, group?.name);
  if (!series) {
    return [title, note(label("curve.none"))];
  }
  const sums = sumsAbove(measure, series).map((sum) => link(sum.name, sum.choice, "curve"));
  const periods =
    view.range === "all" ? Infinity : Number(view.range) > 0 ? Number(view.range) : measure.calendar.monthly ? 36 : 26;
  const logarithmic = view.scale === "log";
  const inSeasons = view.chart === "seasons" && hasSeasons(measure, series);
  return [
    title,
    sums.length > 0 &&
      element("nav", { className: "sums", ariaLabel: label("curve.partOf") }, separated(" › ", [...sums, series.name])),
    inSeasons ? seasonsView(measure, series, logarithmic) : courseChart(measure, series, periods, logarithmic),
    facts(measure, series),
    !inSeasons && [
      alarmsOf(measure, series),
      forecastTable(measure, series),
      skillTable(measure, series),
      dailyCharts(measure, series, logarithmic),
    ],
    partsTable(measure, series),
  ];
}

/** @param {Measure} measure */
export function curveSection(measure) {
  if (measure.series.length === 0) {
    return null;
  }
  /** @type {[string, string][]} */
  const spans = measure.calendar.monthly
    ? [
        ["", label("span.threeYears")],
        ["12", label("span.year")],
      ]
    : [
        ["", label("span.halfYear")],
        ["52", label("span.year")],
        ["156", label("span.threeYears")],
      ];
  const range = keyPicker(label("span"), "range", [...spans, ["all", label("span.all")]]);
  const chart = keyPicker(label("curve.view"), "chart", [
    ["", label("curve.overTime")],
    ["seasons", label("curve.bySeason")],
  ]);
  onChange(chart, [...SERIES_KEYS, "chart"], () => {
    chart.hidden = !hasSeasons(measure, measure.chosen(view).series);
    range.hidden = !chart.hidden && view.chart === "seasons";
  });
  return [
    controls(chart, range, scalePicker(label("scale"), "scale")),
    redrawn([...SERIES_KEYS, "chart", "range", "scale"], () => draw(measure)),
  ];
}
