// Figures by day: each place's counts with their moving average, and the reproduction number.

import { isoDate, sequence } from "./calendar.js";
import { COLOURS, DASHES, sparkline, timeChart } from "./chart.js";
import { controls, element, heading, note, separated, small } from "./dom.js";
import { track } from "./measure.js";
import { sorted } from "./order.js";
import { table } from "./table.js";
import { byName, change, date, label, range, ratio, whole } from "./text.js";
import { choose, keyPicker, link, picker, redrawn, scalePicker, view } from "./view.js";
/** @import { Daily, DailyCurve } from "./data.js" */
/** @import { Child } from "./dom.js" */
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

const DAYS_BESIDE_CURVE = 120;
const SPARKLINE_DAYS = 84;

/** @type {(measure: Measure, daily: Daily, shown: DailyCurve[], span: number, logarithmic: boolean, height: number) => Child} */
function countsChart({ name, page, data }, daily, shown, span, logarithmic, height) {
  const last = Math.max(...shown.map(({ counts }) => track(counts).last));
  const days = sequence(Math.max(Math.min(...shown.map(({ counts }) => track(counts).first)), last + 1 - span), last);
  const averages = shown.map(({ place, averages }, i) => ({
    label: label("daily.average", { place: page.places[place].name }),
    values: track(averages).over(days),
    colour: COLOURS[i],
    dash: DASHES[i],
  }));
  const title = heading(name, page.places[shown[0].place].name, data.groups[daily.group].name, label("daily.byDay"));
  const counts = track(shown[0].counts).over(days);
  return [
    title,
    timeChart(
      title.textContent,
      days,
      [{ label: label("daily.count"), values: counts, colour: "#b9c9d8", shape: "bars" }, ...averages],
      { height, logarithmic },
    ),
  ];
}

/** @type {(measure: Measure, key: {place: number, group: number}) => Child} */
function rtChart({ data, page }, { place, group }) {
  const own = data.rt.find((each) => each.place === place && each.group === group);
  if (!own) {
    return null;
  }
  const [rt, low, high] = [own.rt, own.low, own.high].map(track);
  const days = sequence(rt.first, rt.last);
  const title = heading(label("rt"), page.places[place].name, data.groups[group].name);
  const lines = [
    { label: label("rt.range"), lows: low.over(days), values: high.over(days), colour: "#cde9df" },
    {
      label: label("rt.noGrowth"),
      values: days.map(() => 1),
      colour: "#4a5866",
      dash: DASHES[1],
      width: 1,
      firstRead: Infinity,
    },
    { label: label("rt"), values: rt.over(days), colour: COLOURS[2] },
  ];
  const newest = label("withRange", {
    figure: ratio(rt.at(rt.last)),
    range: range(ratio(low.at(rt.last)), ratio(high.at(rt.last))),
  });
  return [
    title,
    note(
      separated(" · ", [
        !rt.isEmpty && label("reading", { label: date(rt.last), figure: newest }),
        own.doubt && label(`doubt.${own.doubt}`),
      ]),
    ),
    !rt.isEmpty && timeChart(title.textContent, days, lines, { height: 170, format: ratio }),
    note(label("rt.note")),
  ];
}

/** Below a series' chart. @type {(measure: Measure, series: Series, logarithmic: boolean) => Child} */
export function dailyCharts(measure, { data, place }, logarithmic) {
  const { daily } = measure.data;
  // The daily counts of a location add up its provinces, so they belong to its sum.
  const isWhole = data.isSum || !measure.places.some((other) => other !== place && other.location === place.location);
  const own =
    isWhole &&
    daily?.fitsSeries &&
    daily.group === data.group &&
    daily.curves.find((curve) => measure.page.places[curve.place].location === place.location);
  return [own && countsChart(measure, daily, [own], DAYS_BESIDE_CURVE, logarithmic, 200), rtChart(measure, data)];
}

/** @type {(measure: Measure, daily: Daily) => Child} */
function lastWeekTable({ page }, daily) {
  /** @type {(title: string, header: string, figure: (row: DailyCurve) => number | undefined, format?: typeof whole) => Column<DailyCurve>} */
  const column = (title, header, figure, format = whole) => ({
    title,
    kind: "number",
    key: header,
    rank: (row) => (figure(row) === undefined ? null : [Number(!row.isSum), Number(figure(row))]),
    cell: (row) => format(figure(row)),
    saved: (row) => ({ [header]: figure(row) }),
  });
  /** @type {Column<DailyCurve>[]} */
  const layout = [
    {
      title: label("place"),
      cell: ({ place, isSum }) => [
        link(page.places[place].name, { curve: page.places[place].location }, "daily"),
        isSum && small(label("daily.sum")),
      ],
      saved: ({ place }) => ({ location: page.places[place].location }),
    },
    column(label("daily.lastWeek"), "last_7_days", ({ lastWeek }) => lastWeek),
    column(label("daily.weekBefore"), "days_before", ({ weekBefore }) => weekBefore),
    column(label("daily.change"), "percent_change", (row) => row.change, change),
    column(label("daily.unreported"), "unreported_days", ({ unreported }) => unreported),
    {
      title: label("daily.lastReport"),
      cell: ({ lastReport }) => lastReport !== undefined && date(lastReport),
      saved: ({ lastReport }) => ({ last_report: lastReport === undefined ? null : isoDate(lastReport) }),
    },
    {
      title: label("daily.recent"),
      kind: "picture",
      cell: ({ averages, lastReport = 0 }) =>
        sparkline(track(averages).over(sequence(lastReport + 1 - SPARKLINE_DAYS, lastReport))),
    },
  ];
  const sorting = { by: view.order || "percent_change", onSort: (/** @type {string} */ order) => choose({ order }) };
  return table("last-week", layout, daily.curves, {
    sorting,
    title: [heading(label("daily.compared")), note(label("daily.comparedNote"))],
  });
}

/** @param {Measure} measure */
export function dailySection(measure) {
  const { page } = measure;
  const { daily } = measure.data;
  if (!daily) {
    return null;
  }
  const [busiest] = sorted(daily.curves, ({ lastWeek }) => [lastWeek ?? -1]);
  /** @param {string} location */
  const named = (location) => daily.curves.find(({ place }) => page.places[place].location === location);
  const chosen = () => named(view.curve) ?? busiest;
  /** @type {[string, string][]} */
  const choices = daily.curves
    .map(({ place }) => page.places[place])
    .sort(byName)
    .map(({ location, name }) => [location, name]);
  const draw = () => {
    const shown = [chosen(), named(view.compare)].filter((curve) => curve !== undefined);
    const span = view.days === "all" ? Infinity : Number(view.days) > 0 ? Number(view.days) : 182;
    const key = { place: chosen().place, group: daily.group };
    return [
      countsChart(measure, daily, shown, span, view.axis === "log", 280),
      note(daily.note),
      !measure.find(key) && rtChart(measure, key),
    ];
  };
  return [
    controls(
      picker(
        label("daily.curveOf"),
        choices,
        ["curve"],
        () => page.places[chosen().place].location,
        (curve) => choose({ curve }),
      ),
      choices.length > 1 && keyPicker(label("daily.compareWith"), "compare", [["", label("daily.nobody")], ...choices]),
      keyPicker(label("daily.days"), "days", [
        ["", label("span.halfYear")],
        ["365", label("span.year")],
        ["all", label("span.all")],
      ]),
      scalePicker(label("daily.axis"), "axis"),
    ),
    element("div", { className: "daily-curve" }, redrawn(["curve", "compare", "days", "axis"], draw)),
    redrawn(["order"], () => lastWeekTable(measure, daily)),
  ];
}
