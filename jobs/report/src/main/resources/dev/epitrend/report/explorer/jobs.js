// The sections that jobs declare for their own tables.

import { isoDate } from "./calendar.js";
import { COLOURS, timeChart } from "./chart.js";
import { cell } from "./columns.js";
import { controls, element, heading, nodesOf, note, sideBySide } from "./dom.js";
import { table } from "./table.js";
import { date, label, monthAndYear, rounded } from "./text.js";
import { link, picker } from "./view.js";
/** @import { JobRow, JobSection } from "./data.js" */
/** @import { Child } from "./dom.js" */
/** @import { Measure } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** @type {(measure: Measure, section: JobSection) => Child} */
function rowsByDate({ data, page }, { id, names, figures, rows, monthly }) {
  /** @param {string} name */
  const linked = (name) => {
    const place = data.daily?.curves.map((daily) => page.places[daily.place]).find((each) => each.name === name);
    return place ? link(name, { curve: place.location }, "daily") : name;
  };
  /** @type {Column<JobRow>[]} */
  const nameColumns = names.map(({ column, title }, i) => ({
    title,
    cell: (row) => linked(row.names[i]),
    saved: (row) => ({ [column]: row.names[i] }),
  }));
  /** @type {Column<JobRow>[]} */
  const figureColumns = figures.map(({ column, title }, i) => ({
    title,
    kind: "number",
    cell: (row) => rounded(row.figures[i]) || (row.fromZero && label("fromZero")),
    saved: (row) => ({ [column]: cell(row.figures[i]) }),
  }));
  const days = [...new Set(rows.flatMap(({ day }) => day ?? []))].sort((a, b) => b - a);
  const holder = element("div", {});
  /** @param {number | undefined} day */
  function show(day) {
    const name = day === undefined ? id : `${id}-${isoDate(day)}`;
    holder.replaceChildren(
      ...nodesOf(
        table(
          name,
          [...nameColumns, ...figureColumns],
          rows.filter((row) => row.day === day),
        ),
      ),
    );
  }
  show(days[0]);
  /** @type {[string, string][]} */
  const choices = days.map((day) => [String(day), (monthly ? monthAndYear : date)(day)]);
  const dates = picker(
    label(monthly ? "month" : "date"),
    choices,
    [],
    () => "",
    (day) => show(Number(day)),
  );
  dates.hidden = days.length === 0;
  return [controls(dates), holder];
}

/** One for each column of figures and each name. @param {JobSection} section */
function charts({ figures, rows }) {
  const names = [...new Set(rows.map((row) => row.names.at(0)))];
  const all = names.flatMap((name) => figures.map(({ title }, column) => ({ name, title, column })));
  return sideBySide(
    all.map(({ name, title, column }, i) => {
      const own = rows.filter((row) => row.names.at(0) === name);
      const line = { label: title, values: own.map((row) => row.figures[column]), colour: COLOURS[i % COLOURS.length] };
      return element(
        "div",
        {},
        heading(name ?? title),
        timeChart(
          name ?? title,
          own.map(({ day }) => Number(day)),
          [line],
          { height: 170 },
        ),
      );
    }),
  );
}

/** @type {(measure: Measure, section: JobSection) => Child} */
export const jobSection = (measure, section) => [
  note(section.note),
  section.layout === "charts" ? charts(section) : rowsByDate(measure, section),
];
