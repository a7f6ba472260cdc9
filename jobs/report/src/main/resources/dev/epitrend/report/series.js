// The bulletin's series.

import { Withheld, byName, exact, placeName } from "words";
import { cellValue, lastCell, numbers } from "elements";
import { bulletin, limit, periodsTo, stepsBetween } from "bulletin";
import { EVERYWHERE, groupName } from "terms";

export const groups = Object.keys(bulletin.strata).sort(byName);
export const isUndivided = groups.length === 1 && (groups[0] === "" || groups[0] === bulletin.overall);

/** An input without places has them all under this one name. */
const isPlaceless = bulletin.series.every((series) => series.location === "All" && series.province === "");

class Series {
  #history = null;
  #lists = {};

  constructor(packed) {
    Object.assign(this, { value: null, estimate: null, before: null, change: null, per100k: null, growth: null, last: null, population: null, level: "", season: null, excess: null }, packed);
    this.isWithheld = packed.last === bulletin.newest && cellValue(lastCell(packed.values), limit) instanceof Withheld;
    this.value = this.isWithheld ? cellValue(lastCell(packed.values), limit) : this.value;
    const quantiles = ([period, [low, lower, median, upper, high]]) => ({ period, low, lower, median, upper, high });
    const group = isUndivided ? "" : groupName(packed.stratum);
    this.name = isPlaceless ? EVERYWHERE : placeName(packed.location, packed.province);
    this.label = group === "" ? this.name : isPlaceless ? group : `${this.name} (${group})`;
    this.signals = packed.signals.map(([period, expected, threshold, alarm, seasonal]) => ({ period, expected, threshold, alarm, seasonal }));
    this.forecast = packed.forecast.map(quantiles);
    this.nowcast = packed.nowcast.map(quantiles);
    this.range = this.nowcast.find((step) => step.period === bulletin.newest) ?? null;
    this.signal = this.signals.find((signal) => signal.period === bulletin.newest) ?? null;
    this.lastAlarm = this.signals.findLast((signal) => signal.alarm) ?? null;
    this.silentFor = this.last === null ? Infinity : stepsBetween(this.last, bulletin.newest);
    this.reported = this.value !== null;
    this.inDoubt = this.open > 0;
    this.size = this.isWithheld ? 0.5 : (this.estimate ?? this.value ?? -Infinity);
  }

  /** Unpacked when it is first needed. */
  get history() {
    return (this.#history ??= numbers(this.values));
  }

  /** The periods from its first report to the newest. */
  get length() {
    return this.last === null ? 0 : this.history.length + this.silentFor;
  }

  #cell(list, period) {
    const cells = (this.#lists[list] ??= (this[list] ?? "").split(","));
    return this.last === null ? null : cellValue(cells[cells.length - 1 - stepsBetween(period, this.last)], limit);
  }

  /** Null unless the page leaves that period's value out. */
  withheldAt(period) {
    const value = limit > 0 ? this.#cell("values", period) : null;
    return value instanceof Withheld ? value : null;
  }

  /** Of a proportion, such as "12 of 80"; otherwise empty. */
  countsAt(period = bulletin.newest) {
    const sides = this.numerators ? [this.#cell("numerators", period), this.#cell("denominators", period)] : [null];
    return sides.includes(null) ? "" : sides.map(exact).join(" of ");
  }

  get restsOnFew() {
    return Boolean(this.numerators) && !(this.#cell("denominators", bulletin.newest) >= 10);
  }

  /** As it was reported; null if it was not, or is left out. */
  at(period) {
    return this.history[this.length - 1 - stepsBetween(period, bulletin.newest)] ?? null;
  }

  /** For pictures that cannot mark a value as partial: its nowcast, or nothing where it may be too low. */
  settledAt(period) {
    return stepsBetween(period, bulletin.newest) < this.open ? null : (this.nowcast.find((step) => step.period === period)?.median ?? this.at(period));
  }

  /** Of the counts that the page gives. `partly` says that it leaves some out. */
  sumOver(periods) {
    const cells = periods.map((period) => this.withheldAt(period) ?? this.at(period) ?? 0);
    return { sum: cells.reduce((sum, cell) => sum + (Number(cell) || 0), 0), partly: cells.some((cell) => cell instanceof Withheld) };
  }

  recent(periods) {
    return periodsTo(bulletin.newest, periods).map((period) => this.settledAt(period));
  }
}

/** The most important first. */
export const allSeries = bulletin.series.map((packed) => new Series(packed));
export const bySize = (a, b) => (a.size === b.size ? 0 : b.size - a.size);
export const byRise = (a, b) => b.growth.low - a.growth.low;
const alarmOrder = new Map(bulletin.alarms.listed.map((episode, i) => [JSON.stringify([episode.location, episode.province, episode.stratum]), i]).reverse());
const placeInList = ({ location, province, stratum }) => alarmOrder.get(JSON.stringify([location, province, stratum])) ?? alarmOrder.size;
export const byAlarm = (a, b) => placeInList(a) - placeInList(b);

const byStratum = new Map(groups.map((name) => [name, []]));
[...allSeries].sort((a, b) => byName(a.name, b.name)).forEach((series) => byStratum.get(series.stratum).push(series));
export const hasPlaces = groups.some((name) => byStratum.get(name).length > 1) || new Set(allSeries.map((series) => series.name)).size > 1;

/** One stratum's series, by name. `total` is the one that stands for them all, if there is one. */
export function stratumOf(name) {
  const own = byStratum.get(name) ?? [];
  return {
    name,
    own,
    parts: own.filter((series) => !series.aggregate),
    aggregates: own.filter((series) => series.aggregate),
    tally: bulletin.strata[name],
    total: own.find((series) => series.whole) ?? null,
  };
}

/** What most deserves a look among these. */
export function foremost(among) {
  const parts = among.filter((series) => !series.aggregate);
  const rising = parts.filter((series) => series.direction === "rising");
  return parts.filter((series) => series.alarm).sort(byAlarm)[0] ?? [...(rising.length > 0 ? rising : parts.length > 0 ? parts : among)].sort((a, b) => bySize(a, b) || a.silentFor - b.silentFor || 0)[0];
}
