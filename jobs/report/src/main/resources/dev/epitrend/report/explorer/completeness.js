// The places whose figures are incomplete or were corrected.

import { isoDate, sequence } from "./calendar.js";
import { cell, valueCell, valueFormat } from "./columns.js";
import { heading, note, sideBySide, small } from "./dom.js";
import { table } from "./table.js";
import { date, label, signed, whole } from "./text.js";
import { link } from "./view.js";
/** @import { MeasureData } from "./data.js" */
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

const CHECKED_PERIODS = 12;
/** The other doubts hold for a whole period, and the document tells of those. */
const OWN_DOUBTS = ["part_missing", "parts_changed", "looks_incomplete"];

/** The unreported periods between two reports, among the latest. @param {Series} series */
const gapsIn = ({ values }) =>
  values.over(sequence(Math.max(values.first, 1 - CHECKED_PERIODS), values.last)).filter((value) => value === null)
    .length;

/** @param {Measure} measure */
export function completenessSection(measure) {
  const { labels, data, page } = measure;
  // A sum that only the bulletin makes has no reports of its own.
  const reporting = measure.series.filter(({ place }) => place.location !== "");
  /** @type {Column<Series>} */
  const name = {
    title: label("place"),
    cell: (series) => [link(series.name, series.choice, "curve"), small(series.group.name)],
    saved: ({ choice }) => choice,
  };
  /** @type {Column<Series>[]} */
  const incomplete = [
    name,
    {
      title: labels.before,
      kind: "number",
      cell: ({ values }) => valueFormat(measure)(values.at(-1)),
      saved: ({ values }) => ({ value_before: cell(values.at(-1)) }),
    },
    {
      title: label("chart.open"),
      kind: "number",
      cell: (series) => valueCell(measure, series),
      saved: ({ values }) => ({ value: cell(values.at(0)) }),
    },
  ];
  /** @type {Column<Series>} */
  const gaps = {
    title: labels.skipped,
    kind: "number",
    cell: (series) => whole(gapsIn(series)),
    saved: (series) => ({ skipped: gapsIn(series) }),
  };
  /** @type {Column<MeasureData["corrections"][number]>[]} */
  const corrections = [
    {
      title: label("place"),
      cell: ({ place, group }) => [page.places[place].name, small(data.groups[group].name)],
      saved: ({ place, group }) => ({
        location: page.places[place].location,
        province: page.places[place].province,
        stratum: data.groups[group].key,
      }),
    },
    { title: label("date"), cell: ({ day }) => date(day), saved: ({ day }) => ({ date: isoDate(day) }) },
    {
      title: label("corrections.change"),
      kind: "number",
      cell: ({ change }) => signed(change),
      saved: ({ change }) => ({ change: cell(change) }),
    },
  ];
  return sideBySide(
    table(
      "incomplete",
      incomplete,
      reporting.filter(({ data }) => OWN_DOUBTS.includes(data.doubt ?? "")),
      { first: 5, title: heading(labels.incomplete) },
    ),
    table(
      "gaps",
      [name, gaps],
      reporting.filter((series) => gapsIn(series) > 0),
      { first: 5, title: heading(labels.gaps) },
    ),
    table("corrections", corrections, data.corrections, {
      first: 5,
      title: [heading(label("corrections")), note(label("corrections.note"))],
    }),
  );
}
