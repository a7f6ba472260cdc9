// What to distrust, with the places that it concerns.

import { byName, capital, count, exact, isoDate, isolated, plain, whole } from "words";
import { data, element, note, place, present, rowsOf, small } from "elements";
import { columns, table } from "tables";
import { allSeries, bulletin, bySize, has, periodsTo, shifted, unit } from "series";
import { seriesLink } from "view";
import { cautionText } from "cautions";
import { curveLink } from "curves";

const CHECKED_PERIODS = 12;

/** The unreported periods between reports, among the latest. */
const gapsIn = (series) =>
  periodsTo(bulletin.newest, Math.min(series.length, CHECKED_PERIODS)).filter((period) => period < series.last && series.at(period) === null).length;

function doubt(name, title, explanation, layout, rows) {
  return rows.length > 0 && element("div", {}, element("h3", {}, title), note(explanation), table(name, layout, rows, 5));
}

function seriesDoubts() {
  const named = columns.text("Place", seriesLink);
  const before = (series) => series.at(shifted(bulletin.newest, -1));
  return [
    doubt(
      "incomplete",
      `A newest ${unit} that may be incomplete`,
      `In these, the ${unit} lacks a part, or is under half of what the ${unit}s before suggest.`,
      [named, columns.number(`${capital(unit)} before`, (series) => before(series) !== null && exact(before(series))), columns.number("So far", (series) => exact(series.value))],
      allSeries.filter((series) => series.inDoubt && series.doubt !== bulletin.doubt).sort((a, b) => before(b) - before(a)),
    ),
    doubt(
      "gaps",
      "Gaps",
      `These skipped some of the last ${CHECKED_PERIODS} ${unit}s. A trend needs four reports in a row.`,
      [named, columns.number(`${capital(unit)}s skipped`, (series) => whole(gapsIn(series)))],
      data.lead === "trends" ? allSeries.filter((series) => series.silentFor < CHECKED_PERIODS && gapsIn(series) > 0).sort(bySize) : [],
    ),
  ];
}

function unreportedDays() {
  return doubt(
    "unreported-days",
    "Unreported days",
    "An unreported day adds 0, so the daily curves near it are too low. The largest places come first.",
    [
      columns.text("Place", (country) => curveLink(country.name)),
      columns.number("Days unreported", (country) => whole(country.unreportedDays)),
      columns.number("Last report", (country) => (country.lastReported === null ? "never" : isoDate(country.lastReported))),
    ],
    data.curves.countries.filter((country) => country.unreportedDays > 0).sort((a, b) => b.total - a.total),
  );
}

const apart = (name) => (data.lead !== "" && !has(name) ? " They come from a run on other data than the bulletin." : "");

function corrections() {
  const rows = rowsOf("corrections").sort((a, b) => byName(b.date, a.date));
  const total = data.tables.corrections?.rowsInTable;
  const layout = [
    columns.text("Place", (row) => [place(row), row.stratum !== "" && small(" ", isolated(row.stratum))]),
    columns.number("Date", (row) => row.date),
    columns.number("Change", (row) => exact(Number(row.change))),
  ];
  const explanation = ["A running total fell, or a count was negative.", total > rows.length && ` These are the latest ${whole(rows.length)}.`, apart("corrections")];
  return doubt("corrections", `Corrections: ${whole(total)}`, explanation, layout, rows);
}

function cautions() {
  const origins = Object.values(data.origins);
  const unworded = Math.max(...origins.map((origin) => origin.unworded));
  return present([
    data.rejected > 0 && `${count(data.rejected, "message")} could not be counted.${apart("rejected")}`,
    [...new Set(origins.flatMap((origin) => origin.cautions.map(cautionText).map((text) => (origin.joined || data.lead === "" ? text : `In ${origin.files.join(", ")}: ${text}`))))].map(plain),
    unworded > 0 && `The run gave ${count(unworded, "warning")}. The sender of this page can look them up in the run's record.`,
  ]);
}

export function distrustSection() {
  const tables = present([seriesDoubts(), corrections(), unreportedDays()]);
  return [
    cautions().length > 0 && element("ul", {}, cautions().map((caution) => element("li", {}, caution))),
    tables.length > 0 && element("div", { className: "grid" }, tables),
  ];
}
