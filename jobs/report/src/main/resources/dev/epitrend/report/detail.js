// One place: its past, its threshold and alarms, and its forecast.

import { byName } from "words";
import { controls, data, element, note, numbers, paragraph, picker, present } from "elements";
import { COLOURS, DASHES, NO_POINTS, timeChart } from "charts";
import { YEAR, bulletin, has, isRates, leadOrigin, limit, periodsTo, plotDay, stepsBetween } from "bulletin";
import { groupName, plotName, valueTitle } from "terms";
import { allSeries, foremost, hasPlaces, stratumOf } from "series";
import { choose, onView, view, viewPicker, watching } from "view";
import { DOUBTS, forecastSentence, levelSentence, recordSentence } from "sentences";
import { RECENT_PERIODS } from "headline";
import { partsBelow, sumsAbove } from "family";
import { seasonsView } from "seasons";
import { alarmsOf, episodesOf } from "alarms";
import { alarms as alarmWords } from "episodes";
import { levelBands, levelNotes, onsetMark } from "levels";
import { curveOf, dailyChart } from "curves";
import { detail as say } from "labels";

const RANGES = bulletin.monthly
  ? [["36", say.last3Years], ["12", say.lastYear], ["all", say.all]]
  : [["26", say.last26Weeks], ["52", say.lastYear], ["156", say.last3Years], ["all", say.all]];

/** One series of each place, whatever its group. */
const places = [...new Map(allSeries.map((series) => [JSON.stringify([series.location, series.province]), series])).values()].sort((a, b) => byName(a.name, b.name));
const samePlace = (a) => (b) => a.location === b.location && a.province === b.province;

/** The reader's choice, or else what most deserves a look. */
function chosenPlace() {
  const { own, total } = stratumOf(view.stratum);
  return places.find(samePlace(view)) ?? total ?? foremost(own) ?? places[0];
}

export const chosenSeries = () => stratumOf(view.stratum).own.find(samePlace(chosenPlace()));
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
  const smalls = periods.map((period) => (series.withheldAt(period)?.isSmall ? limit - 1 : null));
  const hasThresholds = series.signals.some((signal) => signal.threshold !== null);
  const remarks = periods.map((period) => series.countsAt(period));
  const episodes = episodesOf(series);
  const lasting = periods.map((period) => (episodes.some(({ first, last }) => period >= first && period <= last) ? series.at(period) : null));
  const lines = [
    levelBands(series, periods, (period) => period >= series.season.start),
    series.forecast.length > 0 && [
      ahead({ label: say.wideRange, values: fan("high"), lows: fan("low"), area: "#d3e5f2", mayRunOff: true }),
      ahead({ label: say.narrowRange, values: fan("upper"), lows: fan("lower"), area: "#96c1e0" }),
      ahead({ label: say.forecast, values: fan("median"), stroke: COLOURS[0], dash: DASHES[2], points: NO_POINTS }),
    ],
    series.nowcast.length > 0 && [
      { label: say.nowcastRange, values: band("high"), lows: band("low"), area: "#bfe3d5" },
      { label: say.withLateReports, values: band("median"), stroke: COLOURS[2], dash: DASHES[4], points: NO_POINTS },
    ],
    smalls.some(Boolean) && { label: say.small, values: smalls, stroke: "#d8c9a3", fill: "#efe6d2", area: "#efe6d2", width: 0, paths: uPlot.paths.bars({ size: [0.7] }), points: NO_POINTS },
    hasThresholds && { label: say.threshold, values: from(series.signals, (signal) => signal.threshold), stroke: COLOURS[1], dash: DASHES[1], width: 1.5, points: NO_POINTS },
    lasting.some((value) => value !== null) && { label: alarmWords.line, values: lasting, stroke: "#e9958f", width: 8, points: { show: true, size: 8, fill: "#e9958f" } },
    onsetMark(series, periods),
    { label: series.estimate === null ? valueTitle : say.soFar, values: periods.map((period, i) => (isOpen(i) ? null : series.at(period))), remarks, stroke: "#1c2733" },
    series.inDoubt && { label: say.maybeIncomplete, values: periods.map((period, i) => (isOpen(i) ? series.at(period) : null)), remarks, stroke: "#1c2733", ...dots(9, COLOURS[4]) },
    alarms.some((value) => value !== null) && { label: say.alarm, values: alarms, stroke: "#b3261e", ...dots(11, "#b3261e") },
  ];
  const options = { height: 300, logarithmic: view.scale === "log", label: say.chartLabel(series), name: plotName, least: isRates ? 1e-9 : 1 };
  return [
    alarmsOf(series),
    timeChart(periods.map(plotDay), present(lines), options),
    hasThresholds && note(say.thresholdNote(series)),
    periods.some((period) => series.withheldAt(period)) && note(say.hiddenNote),
    data.lead !== "forecast" && paragraph(levelSentence(series)),
    forecastSentence(series) && paragraph(forecastSentence(series)),
    series.forecast.length > 0 && note(recordSentence(series)),
    levelNotes(series),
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
    { label: say.rtInterval, values: high, lows: low, area: "#cde9df" },
    { label: say.noGrowth, values: days.map(() => 1), stroke: "#4a5866", dash: DASHES[1], width: 1, points: NO_POINTS },
    { label: say.rt, values: rt, stroke: COLOURS[2] },
  ];
  const [why, remedy] = DOUBTS.get(curve.doubt) ?? [];
  return [
    element("h3", {}, say.reproductionNumber(label)),
    last >= 0 && last === rt.length - 1
      ? note(say.rtSentence(days, last, rt, low, high, why))
      : note(say.rtWithheld(why, remedy)),
    last >= 0 && timeChart(days, lines, { height: 170, label: say.rtLabel(label) }),
  ];
}

function dailyView(series) {
  // moving_average adds up a location's provinces.
  const isWholeLocation = series.province === "" && (series.aggregate || !allSeries.some((other) => other.location === series.location && other.province !== ""));
  const curve = leadOrigin.daily && has("moving_average") && isWholeLocation && series.stratum === data.dailyStratum && curveOf(series.location);
  return [
    curve && [element("h3", {}, say.dayByDay(series)), dailyChart([curve], 120, view.scale === "log", 200)],
    has("rt") && rtView(series.location, series.province, series.stratum, series.label),
  ];
}

function drawDetail() {
  const series = chosenSeries();
  if (!series) {
    const [group, place] = [groupName(view.stratum), chosenPlace().name];
    return note(say.noFigures(group, place));
  }
  return [
    sumsAbove(series),
    element("h3", {}, say.chartTitle(series)),
    inSeasons(series) ? seasonsView(series) : [timeView(series), dailyView(series)],
    partsBelow(series),
    bulletin.periodsKept && note(say.historyShortened),
  ];
}

export function detailSection() {
  if (places.length === 0) {
    return null;
  }
  const pick = (index) => choose({ location: places[index].location, province: places[index].province });
  const place = picker(say.place, places.map((each, i) => [String(i), each.name]), "", pick);
  const chart = viewPicker(say.view, "chart", [["time", say.overTime], ["seasons", say.seasonBySeason]]);
  const range = viewPicker(say.period, "range", RANGES);
  onView(["stratum", "location", "province", "chart"], () => {
    place.querySelector("select").selectedIndex = places.findIndex(samePlace(chosenPlace()));
    chart.hidden = !(chosenSeries()?.length > YEAR);
    range.hidden = inSeasons(chosenSeries());
  });
  return [
    controls(hasPlaces && place, chart, range, viewPicker(say.scale, "scale", [["linear", say.linear], ["log", say.logarithmic]])),
    watching(["stratum", "location", "province", "chart", "range", "scale"], drawDetail),
  ];
}
