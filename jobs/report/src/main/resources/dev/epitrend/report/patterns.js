// Continents, trend clusters and Italy's weeks.

import { dayOf, decimal } from "words";
import { distinct, element, note, picker, place, rowsOf } from "elements";
import { columns, table } from "tables";
import { COLOURS, timeChart } from "charts";

function weeklyChart(title, rows, column, label, colour) {
  const series = [{ label, values: rows.map((row) => Number(row[column])), stroke: colour }];
  const days = rows.map((row) => dayOf(row.week_start));
  return element("div", {}, element("h3", {}, title), timeChart(days, series, { height: 170, label: title }));
}

export function continentsSection() {
  const rows = rowsOf("continent_stats");
  const chart = (continent, i) =>
    weeklyChart(continent, rows.filter((row) => row.continent === continent), "mean", "Mean a day", COLOURS[i]);
  return rows.length === 0
    ? []
    : [
        note(
          "Mean daily count in each week; each chart has its own scale. These are not continents' totals: only the ",
          "places whose counts rose most over the whole period are added up.",
          rows.at(-1).days < 7 && ` The last week has only ${rows.at(-1).days} of its 7 days.`,
        ),
        element("div", { className: "grid small" }, distinct(rows, "continent").map(chart)),
      ];
}

function clustersOf(rows) {
  const clusters = distinct(rows, "cluster").map((cluster) => rows.filter((row) => row.cluster === cluster));
  const slopes = (members) => [...new Set([members.at(-1), members[0]].map((row) => decimal(row.slope)))].join(" to ");
  return table(
    `clusters-${rows[0].month}`,
    [
      columns.number("Cluster", (members) => members[0].cluster),
      columns.number("Slope", slopes),
      columns.text("Places, steepest first", (members) => members.map(place).join(" · ")),
    ],
    clusters,
  );
}

export function clustersSection() {
  const rows = rowsOf("trend_clusters");
  if (rows.length === 0) {
    return [];
  }
  const holder = element("div", {});
  const show = (month) => holder.replaceChildren(clustersOf(rows.filter((row) => row.month === month)));
  const months = distinct(rows, "month").reverse();
  show(months[0]);
  return [
    note(
      "Each month's fastest-rising places, grouped by slope: the change in the daily count from one day to the next. ",
      "The newest month may be only partly covered.",
    ),
    element("div", { className: "controls" }, picker("Month", months, months[0], show)),
    holder,
  ];
}

export function italySection() {
  const rows = rowsOf("weekly_averages");
  return rows.length === 0
    ? []
    : [
        note("Daily means for each week.", rows.at(-1).days < 7 && ` The last week has only ${rows.at(-1).days} of its 7 days.`),
        element(
          "div",
          { className: "grid" },
          weeklyChart("Recoveries", rows, "mean_recovered", "Mean a day", COLOURS[2]),
          weeklyChart("Swab tests", rows, "mean_tests", "Mean a day", COLOURS[0]),
        ),
      ];
}
