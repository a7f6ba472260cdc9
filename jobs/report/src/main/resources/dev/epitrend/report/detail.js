// One place: its past, its threshold and alarms, and its forecast.

import { byName, count, longDate } from "words";
import { controls, data, element, note, numbers, paragraph, picker, present } from "elements";
import { COLOURS, DASHES, NO_POINTS, timeChart } from "charts";
import { YEAR, allSeries, bulletin, foremost, groupName, has, hasPlaces, isRates, leadOrigin, periodsTo, plotDay, plotName, stepsBetween, stratumOf, unit, valueName, valueTitle } from "series";
import { choose, onView, view, viewPicker, watching } from "view";
import { DOUBTS, forecastSentence, levelSentence, recordSentence } from "sentences";
import { RECENT_PERIODS } from "headline";
import { seasonsView } from "seasons";
import { curveOf, dailyChart } from "curves";

const RANGES = bulletin.monthly
  ? [["36", "Last 3 years"], ["12", "Last year"], ["all", "All"]]
  : [["26", "Last 26 weeks"], ["52", "Last year"], ["156", "Last 3 years"], ["all", "All"]];

/** One series of each place, whatever its group. */
const places = [...new Map(allSeries.map((series) => [JSON.stringify([series.location, series.province]), series])).values()].sort((a, b) => byName(a.name, b.name));
const samePlace = (a) => (b) => a.location === b.location && a.province === b.province;

/** The reader's choice, or else what most deserves a look. */
function chosenPlace() {
  const { own, total } = stratumOf(view.stratum);
  return places.find(samePlace(view)) ?? total ?? foremost(own) ?? places[0];
}

const chosenSeries = () => stratumOf(view.stratum).own.find(samePlace(chosenPlace()));
const inSeasons = (series) => view.chart === "seasons" && series?.length > YEAR;

function timeView(series) {
  // A place that fell silent long ago opens on its own last reports.
  const end = series.last !== null && series.silentFor > RECENT_PERIODS ? series.last : bulletin.newest;
  const known = Math.max(1, series.length - stepsBetween(end, bulletin.newest));
  const past = periodsTo(end, view.range === "all" ? known : Math.min(known, Number(view.range) > 0 ? Number(view.range) : Number(RANGES[0][0])));
  const periods = [...past, ...series.forecast.map((step) => step.period)];
  const from = (rows, value) => periods.map((period) => value(rows.find((row) => row.period === period) ?? {}) ?? null);
  // The fan opens from the last report.
  const fan = (quantile) => from(series.forecast, (step) => step[quantile]).map((value, i) => (i === past.length - 1 ? (series.range?.[quantile] ?? series.at(end)) : value));
  // So does the nowcast's band, from the last period that is complete.
  const band = (quantile) => from(series.nowcast, (step) => step[quantile]).map((value, i) => (periods[i + 1] === series.nowcast[0].period ? series.at(periods[i]) : value));
  const ahead = (line) => ({ ...line, firstRead: past.length });
  const dots = (size, fill) => ({ paths: () => null, points: { show: true, size, fill } });
  const isOpen = (i) => i >= past.length - series.open;
  const alarms = from(series.signals, (signal) => (signal.alarm ? series.at(signal.period) : null));
  const lines = [
    series.forecast.length > 0 && [
      ahead({ label: "90% range", values: fan("high"), lows: fan("low"), area: "#d3e5f2", mayRunOff: true }),
      ahead({ label: "50% range", values: fan("upper"), lows: fan("lower"), area: "#96c1e0" }),
      ahead({ label: "Forecast", values: fan("median"), stroke: COLOURS[0], dash: DASHES[2], points: NO_POINTS }),
    ],
    series.nowcast.length > 0 && [
      { label: "With late reports, 90% range", values: band("high"), lows: band("low"), area: "#bfe3d5" },
      { label: "With late reports", values: band("median"), stroke: COLOURS[2], dash: DASHES[4], points: NO_POINTS },
    ],
    series.signals.length > 0 && { label: "Threshold", values: from(series.signals, (signal) => signal.threshold), stroke: COLOURS[1], dash: DASHES[1], width: 1.5, points: NO_POINTS },
    { label: series.estimate === null ? valueTitle : `${valueTitle} so far`, values: periods.map((period, i) => (isOpen(i) ? null : series.at(period))), stroke: "#1c2733" },
    series.inDoubt && { label: "So far, and maybe incomplete", values: periods.map((period, i) => (isOpen(i) ? series.at(period) : null)), stroke: "#1c2733", ...dots(9, COLOURS[4]) },
    alarms.some((value) => value !== null) && { label: "Alarm", values: alarms, stroke: "#b3261e", ...dots(11, "#b3261e") },
  ];
  const options = { height: 300, logarithmic: view.scale === "log", label: `${valueTitle} in ${series.label}`, name: plotName, least: isRates ? 1e-9 : 1 };
  return [
    timeChart(periods.map(plotDay), present(lines), options),
    series.signals.length > 0 &&
      note(
        "A week above the threshold is an alarm, unless its counts are very small. The threshold comes from ",
        series.signals.at(-1).seasonal ? "the same time of earlier years." : "the preceding weeks, since there is too little history to know the season.",
      ),
    data.lead !== "forecast" && paragraph(levelSentence(series)),
    forecastSentence(series) && paragraph(forecastSentence(series)),
    series.forecast.length > 0 && note(recordSentence(series)),
  ];
}

export function rtView(location, province, stratum, label) {
  const curve = data.rt.find((each) => each.location === location && each.province === province && each.stratum === stratum);
  if (!curve) {
    return [];
  }
  const [rt, low, high] = [curve.rt, curve.low, curve.high].map(numbers);
  const days = rt.map((unused, i) => curve.firstDay + i);
  const last = rt.findLastIndex((value) => value !== null);
  const lines = [
    { label: "95% interval", values: high, lows: low, area: "#cde9df" },
    { label: "No growth", values: days.map(() => 1), stroke: "#4a5866", dash: DASHES[1], width: 1, points: NO_POINTS },
    { label: "Rt", values: rt, stroke: COLOURS[2] },
  ];
  const [why, remedy] = DOUBTS.get(curve.doubt) ?? [];
  return [
    element("h3", {}, `${label}: reproduction number`),
    last >= 0 && last === rt.length - 1
      ? note(`On ${longDate(days[last])} each case led to about ${rt[last].toFixed(2)} more (95% interval ${low[last].toFixed(2)} to ${high[last].toFixed(2)}). Above 1, the outbreak grows.`, why && ` The figure may be too low, since its week ${why}.`)
      : note(`No figure is given for the newest days: their week ${why ?? "lacks reports"}, and a fall cannot be told from missing reports. `, remedy?.()),
    last >= 0 && timeChart(days, lines, { height: 170, label: `Rt in ${label}` }),
  ];
}

function dailyView(series) {
  // moving_average adds up a location's provinces.
  const isWholeLocation = series.province === "" && !allSeries.some((other) => other.location === series.location && other.province !== "");
  const curve = leadOrigin.daily && has("moving_average") && isWholeLocation && series.stratum === data.dailyStratum && curveOf(series.location);
  return [
    curve && [element("h3", {}, `${series.label}: day by day`), dailyChart([curve], 120, view.scale === "log", 200)],
    has("rt") && rtView(series.location, series.province, series.stratum, series.label),
  ];
}

function drawDetail() {
  const series = chosenSeries();
  if (!series) {
    const lacking = bulletin.series.length < bulletin.seriesInTables ? "This file holds no figures" : "There are no figures";
    return note(`${lacking} for ${groupName(view.stratum)} in ${chosenPlace().name}.`);
  }
  return [
    element("h3", {}, `${series.label}: ${valueName} by ${unit}`),
    inSeasons(series) ? seasonsView(series) : [timeView(series), dailyView(series)],
    bulletin.periodsKept && note(`To keep this file small, it holds only the last ${count(bulletin.periodsKept, unit)}.`),
  ];
}

export function detailSection() {
  const pick = (index) => choose({ location: places[index].location, province: places[index].province });
  const place = picker("Place", places.map((each, i) => [String(i), each.name]), "", pick);
  const chart = viewPicker("View", "chart", [["time", "Over time"], ["seasons", "Season by season"]]);
  const range = viewPicker("Period", "range", RANGES);
  onView(["stratum", "location", "province", "chart"], () => {
    place.querySelector("select").selectedIndex = places.findIndex(samePlace(chosenPlace()));
    chart.hidden = !(chosenSeries()?.length > YEAR);
    range.hidden = inSeasons(chosenSeries());
  });
  return [
    controls(hasPlaces && place, chart, range, viewPicker("Scale", "scale", [["linear", "Linear"], ["log", "Logarithmic"]])),
    watching(["stratum", "location", "province", "chart", "range", "scale"], drawDetail),
  ];
}
