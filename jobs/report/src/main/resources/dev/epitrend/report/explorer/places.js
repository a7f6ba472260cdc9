// The table of all places, which can be searched and sorted.

import { figureColumns, nameColumn } from "./columns.js";
import { controls, element, heading, note } from "./dom.js";
import { sorted } from "./order.js";
import { matches } from "./search.js";
import { table } from "./table.js";
import { byName, label } from "./text.js";
import { choose, onChange, redrawn, view } from "./view.js";
/** @import { Measure, Series } from "./measure.js" */

/** @param {Measure} measure */
function tables(measure) {
  const { group } = measure.chosen(view);
  const own = measure.seriesOf(group);
  const found = own.filter(({ name }) => matches(name, view.search)).sort(byName);
  const figures = figureColumns(measure, own);
  const usual = own.some(({ data }) => data.direction) ? "trend" : "value";
  const sorting = { by: view.sort || usual, onSort: (/** @type {string} */ sort) => choose({ sort }) };
  /** @type {(name: string, title: string, rows: Series[], first: number) => HTMLElement | null} */
  const listing = (name, title, rows, first) =>
    table(name, [nameColumn(title, (series) => series.name), ...figures], rows, { first, sorting });
  return [
    heading(measure.name, group?.name, measure.labels.newest),
    listing(
      "totals",
      label("places.totals"),
      found.filter(({ data }) => data.isSum),
      4,
    ),
    listing(
      "places",
      label("place"),
      found.filter(({ data }) => !data.isSum),
      15,
    ),
    found.length === 0 && note(label("places.noMatch")),
    note(usual === "trend" && measure.labels.trendNote),
  ];
}

/** @param {Measure} measure */
export function placesSection(measure) {
  if (measure.places.length < 2) {
    return null;
  }
  const search = element("input", { type: "search", oninput: () => choose({ search: search.value }) });
  onChange(search, ["search"], () => search.value !== view.search && (search.value = view.search));
  return [
    controls(element("label", {}, element("span", {}, label("places.search")), search)),
    redrawn(["stratum", "search", "sort"], () => tables(measure)),
  ];
}

/** The sums that a series goes into, from the largest. @type {(measure: Measure, series: Series) => Series[]} */
export function sumsAbove(measure, series) {
  /** @type {Series[]} */
  const sums = [];
  for (let sum = measure.sumOf(series); sum && !sums.includes(sum); sum = measure.sumOf(sum)) {
    sums.unshift(sum);
  }
  return sums;
}

/** Left out where the table of all places has the same rows. @type {(measure: Measure, sum: Series) => HTMLElement | null} */
export function partsTable(measure, sum) {
  const parts = sorted(measure.partsOf(sum), ({ size }) => (size === null ? null : [size]));
  const layout = [nameColumn(label("place"), ({ name }) => name), ...figureColumns(measure, parts)];
  const areAll = parts.length === measure.seriesOf(sum.group).length - 1;
  return areAll ? null : table("parts", layout, parts, { first: 8, title: heading(label("places.parts"), sum.name) });
}
