// The seasons of one series, laid over each other.

import { MILLIS_PER_DAY, MONTHS, abbreviated, dateOf, monthName } from "words";
import { note, paragraph, present } from "elements";
import { COLOURS, DASHES, timeChart } from "charts";
import { YEAR, bulletin, isRates, periodsTo, plotDay, shifted } from "bulletin";
import { view } from "view";
import { levelBands } from "levels";
import { learntFrom, levels, seasonSentence } from "height";
import { seasons as say } from "labels";

const MOST_SEASONS = 6;

/** The calendar month in which the series is usually lowest, so that no wave is cut in two. */
function quietestMonth(series) {
  const months = MONTHS.map(() => []);
  for (const period of periodsTo(bulletin.newest, Math.min(series.length, MOST_SEASONS * YEAR))) {
    if (series.settledAt(period) !== null) {
      months[dateOf(plotDay(period)).getUTCMonth()].push(Math.sqrt(Math.max(0, series.settledAt(period))));
    }
  }
  const means = months.map((values) => (values.length === 0 ? -1 : values.reduce((sum, value) => sum + value) / values.length));
  return means.indexOf(Math.min(...means));
}

/** The latest comes first. Years with long gaps may lack their peak, and are left out. */
function comparison([latest, ...others], now) {
  const reports = ({ values }) => values.filter((value) => value !== null);
  const earlier = others.filter((season) => reports(season).length >= 0.6 * YEAR);
  const peak = latest?.isLatest && Math.max(...reports(latest));
  const lower = earlier.filter((season) => Math.max(...reports(season)) < peak).length;
  return earlier.length > 0 && peak > 0 && levels.compared(peak, lower, earlier.length, earlier.map(({ values }) => values[now]).filter(Number.isFinite));
}

export function seasonsView(series) {
  const month = quietestMonth(series);
  const end = series.last;
  const endDate = dateOf(plotDay(end));
  const year = endDate.getUTCFullYear() - (endDate.getUTCMonth() < month ? 1 : 0);
  const firstPeriod = (back) => {
    const day = Date.UTC(year - back, month) / MILLIS_PER_DAY;
    return bulletin.monthly ? day : shifted(end, Math.ceil((day - plotDay(end)) / 7));
  };
  const periods = (back) => Array.from({ length: bulletin.monthly ? 12 : 53 }, (unused, i) => shifted(firstPeriod(back), i));
  const season = (back) => ({
    label: month === 0 ? String(year - back) : `${year - back}/${String(year - back + 1).slice(2)}`,
    values: periods(back).map((period) => (period < firstPeriod(back - 1) ? series.settledAt(period) : null)),
    stroke: back === 0 ? "#1c2733" : COLOURS[back - 1],
    width: back === 0 ? 3.5 : 1.75,
    dash: DASHES[back],
    isLatest: back === 0,
  });
  const seasons = Array.from({ length: MOST_SEASONS }, (unused, back) => season(back)).filter(({ values }) => values.some((value) => value !== null));
  const name = (day) => (bulletin.monthly ? monthName(day) : say.around(day));
  const options = { height: 300, logarithmic: view.scale === "log", label: say.chartLabel(series), name, tick: (day) => abbreviated(monthName(day)), least: isRates ? 1e-9 : 1 };
  return [
    timeChart(periods(0).map(plotDay), present([levelBands(series, periods(0), () => true), seasons.toReversed()]), options),
    paragraph(comparison(seasons, periods(0).indexOf(end)), seasonSentence(series), Boolean(series.season?.peak) && learntFrom(series.season)),
    note(say.explanation(month, series)),
  ];
}
