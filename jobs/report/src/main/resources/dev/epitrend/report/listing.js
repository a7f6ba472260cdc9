// The table of all places.

import { decimal, isoDate, percent } from "words";
import { controls, data, element, note, small } from "elements";
import { columns, table } from "tables";
import { sparkline } from "charts";
import { bulletin, has } from "bulletin";
import { valueTitle, written } from "terms";
import { bySize, hasPlaces, stratumOf } from "series";
import { choose, onView, placeLink, view, watching } from "view";
import { intervalPhrase, startPhrase } from "sentences";
import { levelBadge } from "levels";
import { heightOf, levels } from "height";
import { episodesOf } from "alarms";
import { alarms } from "episodes";
import { listing as say } from "labels";

export const ARROWS = { rising: "▲", "likely rising": "↗", steady: "→", "likely falling": "↘", falling: "▼" };
const SPARK_PERIODS = bulletin.monthly ? 24 : 26;

/** What each column is sorted by: the highest first, and those without a value last. Where nothing rises, size decides. */
const SORT_KEYS = {
  value: (series) => (series.isWithheld ? series.size : series.value),
  rate: (series) => series.per100k,
  trend: ({ direction, growth, reported }) => (direction.endsWith("rising") ? (direction === "rising" ? 2 : 1) + Math.atan(growth.low / 100) / 4 : reported ? 0 : null),
  level: (series) => (series.level ? heightOf(series) : null),
  alarm: (series) => (series.alarm ? 1e6 + series.size / ((series.signal?.threshold ?? 0) + 1) : series.lastAlarm?.period),
};

function sorted(list) {
  const key = view.sort.replace("-", "");
  const sign = view.sort.startsWith("-") ? -1 : 1;
  if (!Object.hasOwn(SORT_KEYS, key)) {
    return sign > 0 ? list : [...list].reverse();
  }
  const weight = (series) => SORT_KEYS[key](series) ?? null;
  return [...list].sort((a, b) => (weight(a) === null) - (weight(b) === null) || sign * (weight(b) - weight(a)) || bySize(a, b));
}

function sortable(key, column, group) {
  const active = view.sort.replace("-", "") === key;
  const ascending = view.sort.startsWith("-") !== (key === "name");
  const onclick = () => choose({ sort: view.sort === key ? `-${key}` : key });
  const header = element("button", { className: "link", name: `${group}-${key}`, onclick }, column.title, active && (ascending ? "\u00a0↑" : "\u00a0↓"));
  return { ...column, header, sorted: active ? (ascending ? "ascending" : "descending") : null };
}

export function valueCell(series) {
  const { value, estimate: expected, doubt, last } = series;
  if (value === null) {
    return small(last === null ? say.noReport : say.noReportSince(last));
  }
  return [written(value), series.countsAt() && small(series.countsAt()), doubt && small(expected === null ? say.soFar : say.soFarWithEstimate(expected))];
}

export function trendCell(series) {
  const { direction, growth } = series;
  if (!direction) {
    return series.reported && small(series.withheld ? say.withheld : series.inDoubt ? series.doubt : say.tooLittleData);
  }
  const className = direction.endsWith("rising") ? "up" : "";
  const size = startPhrase(series) || `${percent(growth.percent)} (${intervalPhrase(series)})`;
  return [element("span", { className }, `${ARROWS[direction]}\u00a0${direction}`), small(size)];
}

export function alarmCell(series) {
  const { alarm, signal, lastAlarm, reported } = series;
  if (alarm) {
    return [element("span", { className: "alarm" }, alarm === "new" ? say.newAlarm : say.alarm), small(say.since(episodesOf(series)[0]))];
  }
  const [aside] = episodesOf(series);
  return aside ? alarms.statuses[aside.status].toLowerCase() : [signal || (bulletin.alarms.fixed && reported) ? say.no : small(say.notJudged), lastAlarm && small(say.lastOn(lastAlarm))];
}

function listingLayout(list, group) {
  const column = (key, base, saved) => ({ ...sortable(key, base, group), saved });
  const rateCell = ({ per100k, doubt }) => per100k !== null && [decimal(per100k), doubt && small(say.soFar)];
  return [
    column("name", columns.text(group, placeLink), ({ location, province, stratum }) => ({ location, province, stratum, period_start: isoDate(bulletin.newest) })),
    column("value", columns.number(valueTitle, valueCell), (series) => ({ value: series.value, estimate: series.estimate, doubt: series.doubt, ...(series.numerators ? { counts: series.countsAt() } : {}) })),
    list.some(({ per100k }) => per100k !== null) && column("rate", columns.number(say.perHead, rateCell), ({ per100k }) => ({ per_100k: per100k })),
    list.some(({ level }) => level) && column("level", columns.text(levels.heading, levelBadge), ({ level }) => ({ level })),
    has("trends") &&
      column("trend", columns.text(say.trendHeading, trendCell), ({ direction, growth }) => ({ direction, growth_percent: growth?.percent, growth_low: growth?.low, growth_high: growth?.high })),
    has("signals") && column("alarm", columns.text(say.unusual, alarmCell), ({ alarm, signal }) => ({ status: alarm, alarm: signal?.alarm, expected: signal?.expected, threshold: signal?.threshold })),
    { ...columns.text(say.sparkHeading(SPARK_PERIODS), (series) => sparkline(series.recent(SPARK_PERIODS)), "picture"), saved: () => ({}) },
  ];
}

/** So that "baden wurttemberg" finds Baden-Württemberg. */
const folded = (text) => text.normalize("NFKD").toLowerCase().replaceAll("ß", "ss").replace(/[\p{M}\p{P}\p{C}\s]/gu, "");

export function listingSection() {
  const search = element("input", { type: "search", placeholder: "a name", oninput: () => choose({ search: search.value }) });
  onView(["search"], () => search.value !== view.search && (search.value = view.search));
  const tables = () => {
    const { own, parts, aggregates } = stratumOf(view.stratum);
    const found = (list) => sorted(list.filter((series) => folded(series.name).includes(folded(view.search))));
    const [totals, rest] = [found(aggregates), found(parts)];
    const file = (name) => (view.stratum === "" ? name : `${name}-${view.stratum}`);
    return [
      totals.length > 0 && element("div", { id: "aggregates" }, table(file("totals"), listingLayout(own, say.totals), totals, 4)),
      totals.length > 0 && note(say.totalsNote),
      rest.length > 0 && element("div", { id: "parts" }, table(file("places"), listingLayout(own, say.place), rest, 15)),
      totals.length + rest.length === 0 && note(say.noPlaceMatches),
    ];
  };
  return hasPlaces && data.lead !== "forecast" && [
    has("trends") && note(say.trendNote, element("span", { className: "screen-only" }, say.sortingHint)),
    controls(element("label", {}, say.search, search)),
    watching(["stratum", "search", "sort"], tables),
    bulletin.series.length < bulletin.seriesInTables &&
      note(say.rowsLeftOut),
  ];
}
