// Italy's vaccinations.

import { decimal, whole } from "words";
import { distinct, element, note, picker, rowsOf } from "elements";
import { columns, table } from "tables";

/** A table of one period at a time, opening on the newest. */
function byPeriod(title, explanation, rows, label, column, draw) {
  const holder = element("div", {});
  const show = (period) => holder.replaceChildren(draw(rows.filter((row) => row[column] === period)));
  const periods = distinct(rows, column).reverse();
  show(periods[0]);
  const controls = element("div", { className: "controls" }, picker(label, periods, periods[0], show));
  return element("div", {}, element("h3", {}, title), note(explanation), controls, holder);
}

function dosesTable(rows) {
  const mean = (row) => row.mean_daily_doses_per_centre;
  return table(
    `doses-${rows[0].month}`,
    [
      columns.text("Area", (row) => row.area),
      columns.number("Days", (row) => row.days),
      columns.number("Centres", (row) => whole(row.centres)),
      columns.number("Doses", (row) => whole(row.doses)),
      columns.number("Per centre and day", (row) => (mean(row) === "" ? "no centre" : decimal(mean(row)))),
    ],
    rows.sort((a, b) => mean(b) - mean(a)),
  );
}

function forecastTable(rows) {
  const areas = (group) =>
    rows.filter((row) => row.age_group === group).map((row) => `${row.area}\u00a0${decimal(row.predicted_doses)}`);
  return table(
    `dose-forecast-${rows[0].date}`,
    [columns.text("Age", (group) => group), columns.text("Highest areas, and their doses", (group) => areas(group).join(" · "))],
    distinct(rows, "age_group"),
  );
}

export function vaccinationsSection() {
  const doses = rowsOf("doses_per_centre");
  const forecasts = rowsOf("dose_forecast");
  const parts = [
    doses.length > 0 && byPeriod("Doses per centre", "Mean daily doses for each listed centre.", doses, "Month", "month", dosesTable),
    forecasts.length > 0 &&
      byPeriod("Forecast", "A straight line through the month before.", forecasts, "Day", "date", forecastTable),
  ].filter(Boolean);
  return parts.length === 0 ? [] : [element("div", { className: "grid" }, parts)];
}
