// The first screen of a bulletin of several measures.
import { element, note, numbers, paragraph, present, small } from "elements";
import { columns, table } from "tables";
import { sparkline } from "charts";
import { ARROWS } from "listing";
import { changeOf, isOpen, pairOf } from "sentences";
import { sourceLine } from "origins";
import { measures } from "measures";
import { levelBadge } from "levels";
import { matrixSection } from "matrix";
import { gist, matrix, overview as say } from "gist";
import { origins, page } from "labels";

const SPARK_PERIODS = 26;

/** Its own total, or else the sum of its places where they may be added, or else its highest place. */
function newestOf(measure) {
  const { total, tally } = measure;
  if (!total && tally?.addable && tally.reported > 0) {
    const pair = pairOf(tally);
    const compared = pair.places === tally.reported && say.change(measure, pair.now, pair.before, changeOf(pair));
    return { value: tally.sum, notes: [isOpen(tally) && say.soFar(tally.doubts["late reports"] ? tally.sumExpected : null), compared, say.added(tally)] };
  }
  const series = total ?? measure.series.filter((each) => each.value >= 0 && (measure.main === null || each.stratum === measure.main)).sort((a, b) => b.value - a.value)[0];
  if (series?.value === undefined) {
    return { value: null, notes: [measure.hasValues && measure.count((counts) => counts.reported) === 0 ? say.noReport : say.seeItsPage] };
  }
  const compared = series.before !== undefined && say.change(measure, series.value, series.before, series.change ?? null);
  return { value: series.value, notes: [series.counts, series.doubt && say.soFar(series.estimate ?? null), compared, total ? say.ofTotal(total) : say.highest(measure, series)] };
}

function trendCell(measure) {
  const { total } = measure;
  return total?.direction && [element("span", { className: total.direction.endsWith("rising") ? "up" : "" }, `${ARROWS[total.direction]}\u00a0${total.direction}`), small(say.pace(measure, total))];
}

const levelCell = ({ total }) => total && levelBadge(total);

function placesCell(measure) {
  return [measure.alarmed.length > 0 && element("span", { className: "alarm" }, say.alarms(measure)), measure.withTrend > (measure.total?.aggregate === false ? 1 : 0) && small(say.moving(measure))];
}

/** Without the newest periods where they may be too low. */
function spark({ total }) {
  const settled = total && numbers(total.values).slice(0, total.open > 0 ? -total.open : undefined);
  total?.nowcast.toReversed().forEach(([, quantiles], back) => (settled[settled.length - 1 - back] = quantiles[2]));
  return total && sparkline(settled.slice(-SPARK_PERIODS));
}

function measuresTable() {
  const rows = measures.map((measure) => ({ measure, ...newestOf(measure) }));
  const some = (cell) => measures.some((measure) => present([cell(measure)]).length > 0);
  const of = (title, cell, className) => some(cell) && columns.text(title, ({ measure }) => cell(measure), className);
  const layout = [
    { ...columns.text(say.measure, ({ measure }) => [measure.link(), small(say.about(measure))]), saved: ({ measure }) => ({ measure: measure.page.name, about: say.about(measure) }) },
    { ...columns.number(say.newest, ({ measure, value, notes }) => [value !== null && measure.written(value), small(present(notes).join("; "))]), saved: ({ value, notes }) => ({ value, notes: present(notes).join("; ") }) },
    some(levelCell) && { ...of(say.level, levelCell), saved: ({ measure }) => ({ level: measure.total?.level }) },
    some(trendCell) && { ...of(say.trend, trendCell), saved: ({ measure }) => ({ direction: measure.total?.direction }) },
    some(placesCell) && { ...of(say.places, placesCell), saved: ({ measure }) => ({ places_rising: measure.moving("rising"), places_falling: measure.moving("falling"), alarms: measure.alarmed.length }) },
    some(spark) && { ...of(say.spark, spark, "picture"), saved: () => ({}) },
  ];
  // Its notes are too long for three columns on a phone.
  return Object.assign(table("measures", layout, rows, Infinity), { className: "table stacked" });
}

function sources() {
  const bySource = new Map();
  measures.forEach((measure) => bySource.set(sourceLine(measure.origin), [...(bySource.get(sourceLine(measure.origin)) ?? []), measure]));
  return [
    paragraph(origins.asReported, " ", say.howToRead),
    [...bySource].map(([line, own]) => note(bySource.size > 1 && `${own.map(({ name }) => name).join("; ")}: `, line, own[0].origin.madeUp && origins.itIsMadeUp)),
  ];
}

export function overviewParts() {
  const madeUp = measures.some(({ origin }) => origin.madeUp);
  const section = (id, title, content) => {
    const node = element("section", { id }, element("h2", {}, title, madeUp && [" ", element("span", { className: "badge" }, page.madeUp)]), content);
    node.dataset.madeUp = madeUp ? "true" : "";
    return present([content]).length > 0 && node;
  };
  const topics = gist().filter(([, content]) => present([content]).length > 0);
  return [
    section("overview", say.heading, topics.length > 0 && element("dl", {}, topics.map(([topic, content]) => [element("dt", {}, topic), element("dd", {}, content)]))),
    section("matrix", matrix.heading, matrixSection()),
    section("measures", say.measures, measuresTable()),
    section("origins", say.sources, sources()),
  ];
}
