// What the overview knows of each measure. Their figures are set side by side, and never added or ranked against each other.
import { MILLIS_PER_DAY, asShare, byName, dateOf, exact, isolated, placeName } from "words";
import { cellValue, element, lastCell, pages } from "elements";

export function addressOf(name, series) {
  const place = series ? { stratum: series.stratum, location: series.location, province: series.province } : {};
  return `#${new URLSearchParams({ measure: name, ...place })}`;
}

export const placeKey = ({ location, province }) => JSON.stringify([location, province]);

class Measure {
  constructor(page) {
    this.page = page;
    this.name = isolated(page.name);
    this.bulletin = page.bulletin;
    this.origin = page.origins[page.lead] ?? Object.values(page.origins)[0];
    this.unit = page.bulletin?.monthly ? "month" : "week";
    this.hasValues = page.bulletin !== null && page.lead !== "forecast";
    /** The most important first. */
    this.series = this.hasValues ? page.bulletin.series.map((series) => this.#withNewest(series)) : [];
    this.written = this.origin.proportion ? asShare : exact;
    const groups = this.hasValues ? Object.keys(page.bulletin.strata) : [];
    /** The group that stands for the whole measure; null if none does. */
    this.main = groups.length === 1 ? groups[0] : (page.bulletin?.overall ?? null);
    this.tallies = groups.map((name) => page.bulletin.strata[name]);
    this.tally = this.hasValues && this.main !== null ? page.bulletin.strata[this.main] : null;
    this.total = this.series.find((series) => series.whole && series.stratum === this.main) ?? null;
    this.alarmed = this.series.filter((series) => series.alarm);
    this.isShortened = this.hasValues && this.series.length < page.bulletin.seriesInTables;
  }

  /** With a value also where the page leaves it out, and the two counts of a percentage. */
  #withNewest(series) {
    const newest = (list) => cellValue(lastCell(list), this.page.labels.suppressBelow);
    const counts = () => (series.numerators ? [series.numerators, series.denominators].map(newest).map(exact).join(" of ") : "");
    return series.last === this.bulletin.newest ? { ...series, value: newest(series.values), counts: counts() } : series;
  }

  get lastDay() {
    const start = dateOf(this.bulletin.newest);
    return this.bulletin.monthly ? Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + 1, 0) / MILLIS_PER_DAY : this.bulletin.newest + 6;
  }

  /** Counts places, or where no group stands for the whole, groups by place. */
  count(figure) {
    return (this.tally ? [this.tally] : this.tallies).reduce((sum, tally) => sum + (figure(tally) ?? 0), 0);
  }

  moving(...directions) {
    return this.count((tally) => directions.reduce((sum, direction) => sum + (tally.directions[direction] ?? 0), 0));
  }

  get withTrend() {
    return this.moving("rising", "likely rising", "steady", "likely falling", "falling");
  }

  has(table) {
    return this.page.origins[table]?.joined ?? false;
  }

  link(text = this.name, series = null) {
    return element("a", { href: addressOf(this.page.name, series) }, text);
  }

  /** By place: the series that stands for it, and one of another group that has an alarm where that has none. */
  get cells() {
    const cells = new Map();
    this.series.filter((series) => this.main === null || series.stratum === this.main).forEach((series) => cells.has(placeKey(series)) || cells.set(placeKey(series), { series }));
    for (const series of this.alarmed) {
      const cell = cells.get(placeKey(series)) ?? { series };
      cells.set(placeKey(series), cell.series.alarm ? cell : { alarmedGroup: series, ...cell });
    }
    return cells;
  }
}

/** Names that are in alphabetical order get their numbers in order too. A project's own order stays. */
const isSorted = pages.every(({ name }, i) => i === 0 || pages[i - 1].name < name);
export const measures = (isSorted ? [...pages].sort((a, b) => byName(a.name, b.name)) : pages).map((page) => new Measure(page));

/** Measures whose places are mostly the same share a grid. Totals come first in it, and then places by name. */
export function sharingPlaces(mostPlaces) {
  const grids = [];
  for (const measure of measures.filter(({ series }) => series.length > 0)) {
    const { cells } = measure;
    const shared = (grid) => [...cells.keys()].filter((key) => grid.places.has(key)).length;
    const grid = grids.find((each) => 3 * shared(each) > Math.max(cells.size, each.places.size)) ?? grids[grids.push({ members: [], places: new Map() }) - 1];
    grid.members.push({ measure, cells });
    [...cells].forEach(([key, { series }], rank) => {
      const known = grid.places.get(key) ?? { rank, aggregate: false };
      grid.places.set(key, { key, name: placeName(series.location, series.province), rank: Math.min(rank, known.rank), aggregate: known.aggregate || series.aggregate });
    });
  }
  return grids.map(({ members, places }) => {
    const reported = [...places.values()].filter(({ key }) => members.some(({ cells }) => cells.get(key)?.series.value !== undefined));
    const shown = reported.sort((a, b) => a.rank - b.rank).slice(0, mostPlaces);
    return { members, silent: places.size - reported.length, reported: reported.length, places: shown.sort((a, b) => b.aggregate - a.aggregate || byName(a.name, b.name)) };
  }).filter(({ places }) => places.length > 0);
}
