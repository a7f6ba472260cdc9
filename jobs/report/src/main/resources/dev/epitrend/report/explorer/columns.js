// The columns of any table of series, and a series' figures as text.

import { isoDate, sequence } from "./calendar.js";
import { sparkline } from "./chart.js";
import { element, small } from "./dom.js";
import { track } from "./measure.js";
import { trendRank } from "./order.js";
import * as text from "./text.js";
import { label } from "./text.js";
import { SMALL, numeric } from "./track.js";
import { link } from "./view.js";
/** @import { Level } from "./data.js" */
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */
/** @import { Figure } from "./track.js" */

/** @type {Level[]} */
export const LEVELS = ["baseline", "low", "medium", "high", "very_high"];
const ARROWS = { rising: "▲", likely_rising: "△", steady: "", unclear: "", likely_falling: "▽", falling: "▼" };

/** A figure in a CSV file. @param {Figure | undefined} figure */
export const cell = (figure) => (figure === SMALL ? text.smallCount() : figure);
/** A direction, a level or a doubt as the tables spell it. @param {string | undefined} key */
export const spelled = (key) => (key === "unclear" ? "steady" : key?.replace("_", " "));

/** @param {Measure} measure */
export const valueFormat = ({ data }) => (data.kind === "proportions" ? text.percent : text.number);
/** Two digits are all that an estimate of a count can claim. @param {Measure} measure */
export const estimateFormat = ({ data }) =>
  data.kind === "proportions" ? text.percent : data.kind === "counts" ? text.rough : text.rounded;
/** @type {(measure: Measure, step: number) => string} */
export const periodName = ({ calendar }, step) =>
  (calendar.monthly ? text.monthAndYear : text.date)(calendar.day(step));

/** The two counts of a percentage. @type {(series: Series, step?: number) => string} */
export function countsAt({ data }, step = 0) {
  const [part, all] = [data.numerators, data.denominators].map((counts) => text.number(track(counts).at(step)));
  return part && all && label("share", { part, all });
}

/** @type {(measure: Measure, series: Series) => import("./dom.js").Child} */
export function valueCell(measure, series) {
  const { values, data } = series;
  if (data.doubt === "unreported") {
    return small(
      values.isEmpty ? label("doubt.unreported") : label("lastReport", { date: periodName(measure, values.last) }),
    );
  }
  const estimate = data.estimate !== undefined && label("inTheEnd", { figure: estimateFormat(measure)(data.estimate) });
  return [
    valueFormat(measure)(values.at(0)),
    small(countsAt(series)),
    small(estimate || (data.doubt && label(`doubt.${data.doubt}`))),
  ];
}

/** @param {Series} series */
export function trendCell({ data: { direction, growth } }) {
  const size =
    growth &&
    label("withRange", {
      figure: text.change(growth[0]),
      range: text.range(text.change(growth[1]), text.change(growth[2])),
    });
  return (
    direction && [
      element("span", { className: direction }, `${ARROWS[direction]} ${label(`direction.${direction}`)}`.trim()),
      small(size),
    ]
  );
}

/** @type {(measure: Measure, level: Level | undefined) => HTMLElement | null} */
export function levelBadge({ page }, level) {
  if (!level) {
    return null;
  }
  const badge = element("span", { className: "badge" }, label(`level.${level}`));
  Object.assign(badge.style, page.shades[level]);
  return badge;
}

/** @type {(measure: Measure, series: Series) => SVGElement} */
export const sparklineOf = ({ calendar }, series) =>
  sparkline(sequence(calendar.monthly ? -23 : -25, 0).map((step) => series.settledAt(step)));

/** @param {string} status */
export const statusBadge = (status) => element("span", { className: `status ${status}` }, label(`status.${status}`));

/** @type {(title: string, name: (series: Series) => string) => Column<Series>} */
export const nameColumn = (title, name) => ({
  title,
  key: "name",
  cell: (series) => link(name(series), series.choice, "curve"),
  saved: ({ place, group }) => ({ location: place.location, province: place.province, stratum: group.key }),
});

/** Those in which any of the series has something to show.
 * @type {(measure: Measure, among: Series[]) => (Column<Series> | false)[]} */
export function figureColumns(measure, among) {
  const { labels, calendar } = measure;
  /** @param {keyof Series["data"]} field */
  const any = (field) => among.some(({ data }) => data[field] !== undefined);
  /** @type {(first: number | null, series: Series) => number[] | null} */
  const thenBySize = (first, { size }) => (first === null ? null : [first, size ?? 0]);
  return [
    {
      title: labels.value,
      kind: "number",
      key: "value",
      rank: (series) => thenBySize(series.size, series),
      cell: (series) => valueCell(measure, series),
      saved: (series) => ({
        period_start: isoDate(calendar.start(0)),
        value: cell(series.values.at(0)),
        estimate: cell(series.data.estimate),
        doubt: spelled(series.data.doubt),
        ...(any("numerators") && {
          numerator: cell(track(series.data.numerators).at(0)),
          denominator: cell(track(series.data.denominators).at(0)),
        }),
      }),
    },
    any("before") && {
      title: labels.before,
      kind: "number",
      cell: ({ data }) => valueFormat(measure)(data.before),
      saved: ({ data }) => ({ value_before: cell(data.before) }),
    },
    any("rate") && {
      title: label("perHead"),
      kind: "number",
      key: "rate",
      rank: (series) => thenBySize(numeric(series.data.rate), series),
      cell: ({ data }) => text.rounded(data.rate),
      saved: ({ data }) => ({ per_100k: data.rate }),
    },
    any("level") && {
      title: label("level"),
      key: "level",
      rank: (series) => thenBySize(series.data.level ? LEVELS.indexOf(series.data.level) : null, series),
      cell: ({ data }) => levelBadge(measure, data.level),
      saved: ({ data }) => ({ level: spelled(data.level) }),
    },
    any("direction") && {
      title: labels.trend,
      key: "trend",
      rank: (series) => trendRank(series.data, series.size),
      cell: trendCell,
      saved: ({ data: { direction, growth } }) => ({
        direction: spelled(direction),
        growth_percent: growth?.[0],
        growth_low: growth?.[1],
        growth_high: growth?.[2],
      }),
    },
    (any("alarm") || any("threshold") || measure.data.judgesEveryValue) && {
      title: label("alarm"),
      key: "alarm",
      rank: ({ data, size }) =>
        data.alarm || data.signals
          ? [
              Number(data.alarm === "new"),
              Number(data.alarm === "continuing"),
              data.signals?.at(-1) ?? -Infinity,
              size ?? 0,
            ]
          : null,
      cell: ({ data: { alarm, signals, threshold, doubt } }) =>
        alarm
          ? statusBadge(alarm)
          : [
              small(
                label(
                  track(threshold).at(0) === null && (doubt === "unreported" || !measure.data.judgesEveryValue)
                    ? "notJudged"
                    : "noAlarm",
                ),
              ),
              signals && small(label("lastAlarm", { date: periodName(measure, signals[signals.length - 1]) })),
            ],
      saved: ({ data }) => ({
        alarm: data.alarm,
        expected: cell(data.expected),
        threshold: cell(track(data.threshold).at(0)),
      }),
    },
    { title: labels.recent, kind: "picture", cell: (series) => sparklineOf(measure, series) },
  ];
}
