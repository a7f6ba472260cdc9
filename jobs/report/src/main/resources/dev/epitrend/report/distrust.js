// What to distrust, with the places that it concerns.

import { byName, exact, isoDate, isolated, plain, whole } from "words";
import { data, element, note, place, present, rowsOf, small } from "elements";
import { columns, table } from "tables";
import { bulletin, has, periodsTo, shifted } from "bulletin";
import { written } from "terms";
import { allSeries, bySize } from "series";
import { seriesLink } from "view";
import { cautionText } from "cautions";
import { curveLink } from "curves";
import { distrust as say } from "labels";

const CHECKED_PERIODS = 12;

/** The unreported periods between reports, among the latest. */
const gapsIn = (series) =>
  periodsTo(bulletin.newest, Math.min(series.length, CHECKED_PERIODS)).filter((period) => period < series.last && series.at(period) === null && !series.withheldAt(period)).length;

function doubt(name, title, explanation, layout, rows) {
  return rows.length > 0 && element("div", {}, element("h3", {}, title), note(explanation), table(name, layout, rows, 5));
}

function seriesDoubts() {
  const named = columns.text(say.place, seriesLink);
  const before = (series) => series.at(shifted(bulletin.newest, -1));
  return [
    doubt(
      "incomplete",
      say.incompleteTitle,
      say.incompleteNote,
      [named, columns.number(say.beforeHeading, (series) => before(series) !== null && written(before(series))), columns.number(say.soFar, (series) => written(series.value))],
      allSeries.filter((series) => series.inDoubt && series.doubt !== bulletin.doubt).sort((a, b) => before(b) - before(a)),
    ),
    doubt(
      "gaps",
      say.gaps,
      say.gapsNote(CHECKED_PERIODS),
      [named, columns.number(say.skippedHeading, (series) => whole(gapsIn(series)))],
      data.lead === "trends" ? allSeries.filter((series) => series.silentFor < CHECKED_PERIODS && gapsIn(series) > 0).sort(bySize) : [],
    ),
  ];
}

function unreportedDays() {
  return doubt(
    "unreported-days",
    say.unreportedDays,
    say.unreportedDaysNote,
    [
      columns.text(say.place, (country) => curveLink(country.name)),
      columns.number(say.daysUnreported, (country) => whole(country.unreportedDays)),
      columns.number(say.lastReport, (country) => (country.lastReported === null ? say.never : isoDate(country.lastReported))),
    ],
    data.curves.countries.filter((country) => country.unreportedDays > 0).sort((a, b) => b.total - a.total),
  );
}

const apart = (name) => (data.lead !== "" && !has(name) ? say.otherData : "");

function corrections() {
  const rows = rowsOf("corrections").sort((a, b) => byName(b.date, a.date));
  const total = data.tables.corrections?.rowsInTable;
  const layout = [
    columns.text(say.place, (row) => [place(row), row.stratum !== "" && small(" ", isolated(row.stratum))]),
    columns.number(say.date, (row) => row.date),
    columns.number(say.change, (row) => exact(Number(row.change))),
  ];
  const explanation = [say.correctionsNote, total > rows.length && say.onlyLatest(rows), apart("corrections")];
  return doubt("corrections", say.corrections(total), explanation, layout, rows);
}

function cautions() {
  const origins = Object.values(data.origins);
  const unworded = Math.max(...origins.map((origin) => origin.unworded));
  return present([
    data.rejected > 0 && say.rejected + apart("rejected"),
    [...new Set(origins.flatMap((origin) => origin.cautions.map(cautionText).map((text) => (origin.joined || data.lead === "" ? text : say.cautionOfOtherRun(origin, text)))))].map(plain),
    unworded > 0 && say.unworded(unworded),
  ]);
}

export function distrustSection() {
  const tables = present([seriesDoubts(), corrections(), unreportedDays()]);
  return [
    cautions().length > 0 && element("ul", {}, cautions().map((caution) => element("li", {}, caution))),
    tables.length > 0 && element("div", { className: "grid" }, tables),
  ];
}
