// The sections that jobs declare for themselves.

import { dayOf, decimal, isolated, whole } from "words";
import { controls, distinct, element, fill, note, objectsOf, picker, place } from "elements";
import { columns, table } from "tables";
import { COLOURS, timeChart } from "charts";
import { curveLink } from "curves";
import { sections as say } from "labels";

const figure = (cell) => (cell === "" ? "" : cell === "Infinity" ? say.fromZero : Number.isInteger(Number(cell)) ? whole(cell) : decimal(cell));
const name = (row, column) => (column !== "country" ? isolated(row[column]) : row.province ? place(row) : curveLink(row.country));

function rowsView(section, rows) {
  const layout = section.columns.map(({ column, heading, numeric }) => (numeric ? columns.number(heading, (row) => figure(row[column])) : columns.text(heading, (row) => name(row, column))));
  // Where the page has no room for all rows, the oldest period has lost some.
  const periods = distinct(rows, section.time).sort().slice(rows.length < section.rows.rowsInTable ? 1 : 0).reverse();
  if (periods.length === 0 || section.time === "") {
    return table(section.id, layout, rows);
  }
  const holder = element("div", {});
  const show = (period) => fill(holder, table(`${section.id}-${period}`, layout, rows.filter((row) => row[section.time] === period)));
  show(periods[0]);
  return [controls(picker(section.time === "month" ? say.month : say.date, periods, periods[0], show)), holder];
}

function chartsView(section, rows) {
  const split = section.columns.find(({ numeric }) => !numeric)?.column;
  const charts = (split ? distinct(rows, split) : [""]).flatMap((group) =>
    section.columns.filter(({ numeric }) => numeric).map((shown) => ({ ...shown, title: isolated(group) || shown.heading, own: rows.filter((row) => !split || row[split] === group) })),
  );
  const chart = ({ column, heading, title, own }, i) => {
    const line = { label: heading, values: own.map((row) => (row[column] === "" ? null : Number(row[column]))), stroke: COLOURS[i % COLOURS.length] };
    return element("div", {}, element("h3", {}, title), timeChart(own.map((row) => dayOf(row[section.time])), [line], { height: 170, label: title }));
  };
  return element("div", { className: "grid small" }, charts.map(chart));
}

export function jobSection(section) {
  const rows = objectsOf(section.rows);
  return rows.length > 0 && [note(section.explanation), (section.layout === "ROWS" ? rowsView : chartsView)(section, rows)];
}
