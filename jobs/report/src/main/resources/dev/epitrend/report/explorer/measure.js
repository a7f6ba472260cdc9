// One measure's series, and the one that the reader has chosen.

import { Calendar } from "./calendar.js";
import { byName } from "./text.js";
import { Track, numeric } from "./track.js";
/** @import { View } from "./address.js" */
/** @import { Data, Group, MeasureData, Packed, Place, SeriesData } from "./data.js" */

/** @type {WeakMap<Packed, Track>} */
const unpacked = new WeakMap();
const EMPTY = new Track();

/** Unpacks a list when it is first needed. @param {Packed | undefined} packed */
export const track = (packed) =>
  packed ? (unpacked.get(packed) ?? unpacked.set(packed, new Track(packed)).get(packed) ?? EMPTY) : EMPTY;

export class Series {
  /** @param {SeriesData} data @param {Place} place @param {Group} group */
  constructor(data, place, group) {
    this.data = data;
    this.place = place;
    this.group = group;
    this.name = place.name;
    /** The choices that open it. */
    this.choice = { stratum: group.key, location: place.location, province: place.province };
  }

  get values() {
    return track(this.data.values);
  }

  /** For pictures that cannot mark a figure as partial: its nowcast, or nothing where it may be too low.
   * @param {number} step */
  settledAt(step) {
    return track(this.data.nowcast?.median).at(step) ?? (step > -(this.data.open ?? 0) ? null : this.values.at(step));
  }

  /** A small count is more than none and less than any other. Null if the newest period is unreported. */
  get size() {
    const newest = this.data.estimate ?? this.values.at(0);
    return this.data.doubt === "unreported" ? null : (numeric(newest) ?? 0.5);
  }
}

export class Measure {
  /** @param {MeasureData} data @param {Data} page */
  constructor(data, page) {
    this.data = data;
    this.page = page;
    this.name = data.name;
    this.labels = data.labels;
    this.calendar = new Calendar(data.newest, data.monthly);
    /** The most important first. */
    this.series = data.series.map((own) => new Series(own, page.places[own.place], data.groups[own.group]));
    this.groups = data.groups
      .filter((group) => this.series.some((series) => series.group === group))
      .sort((a, b) => Number(b.isTotal) - Number(a.isTotal) || byName({ name: a.choice }, { name: b.choice }));
    const sums = new Set(this.series.filter(({ data }) => data.isSum).map(({ place }) => place));
    this.places = [...new Set(this.series.map(({ place }) => place))].sort(
      (a, b) => Number(sums.has(b)) - Number(sums.has(a)) || byName(a, b),
    );
  }

  /** @param {Group | undefined} group */
  seriesOf(group) {
    return this.series.filter((series) => series.group === group);
  }

  /** @param {{place: number, group: number}} key */
  find({ place, group }) {
    return this.series.find(({ data }) => data.place === place && data.group === group);
  }

  /** The sum that it goes into. @param {Series} series */
  sumOf({ data }) {
    return data.partOf === undefined ? undefined : this.find({ place: data.partOf, group: data.group });
  }

  /** @param {Series} sum */
  partsOf(sum) {
    return this.seriesOf(sum.group).filter(({ data }) => data.partOf === sum.data.place);
  }

  /** The same place in every group. @param {Place | undefined} place */
  groupsIn(place) {
    return this.series
      .filter((series) => series.place === place)
      .sort((a, b) => this.groups.indexOf(a.group) - this.groups.indexOf(b.group));
  }

  /** What the view names, or else what comes first. `unknown` holds the names that this measure lacks.
   * @param {View} view */
  chosen({ stratum, location, province }) {
    const namedGroup = this.groups.find(({ key }) => key === stratum);
    const namedPlace = this.places.find(
      (place) => location !== "" && place.location === location && place.province === province,
    );
    /** @type {Group | undefined} */
    const group = namedGroup ?? this.series[0]?.group;
    const own = this.seriesOf(group);
    /** @type {Place | undefined} */
    const place = namedPlace ?? own[0]?.place;
    const unknown = [!namedPlace && location, !namedPlace && province, !namedGroup && stratum].filter(
      (name) => typeof name === "string" && name !== "",
    );
    return { group, place, series: own.find((series) => series.place === place), unknown };
  }
}

/** The keys of the view that the chosen series depends on. @type {(keyof View)[]} */
export const SERIES_KEYS = ["stratum", "location", "province"];
