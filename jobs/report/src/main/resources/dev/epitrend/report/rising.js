// What moving_average says of the newest days.

import { isoDate, percent, whole } from "words";
import { data, element, note } from "elements";
import { columns, table } from "tables";
import { sparkline } from "charts";
import { curveLink, curveOf } from "curves";
import { rising as say } from "labels";

const RECENT_DAYS = 14;
const ENOUGH_TO_COMPARE = 20;
const SPARK_DAYS = 84;

const newestDay = Math.max(...data.curves.countries.map((country) => country.lastReported ?? -Infinity));
const ranked = data.curves.countries.filter(
  (country) => data.curves.countriesInTable === 1 || !data.origins.moving_average.aggregates.includes(country.name),
);
export const compared = ranked.filter(
  (country) => country.lastWeek !== null && newestDay - country.lastReported <= RECENT_DAYS,
);
const change = (country) => (country.weekBefore > 0 ? (100 * country.lastWeek) / country.weekBefore - 100 : Infinity);
const isSmall = (country) => country.lastWeek < ENOUGH_TO_COMPARE || country.weekBefore <= 0;

/** Rises that rest on very few counts come last, however steep they are. */
const risers = compared
  .filter((country) => country.lastWeek > Math.max(0, country.weekBefore))
  .sort((a, b) => isSmall(a) - isSmall(b) || (isSmall(a) ? b.lastWeek - a.lastWeek : change(b) - change(a)));

function weekOnWeek() {
  const spark = (country) => {
    const curve = curveOf(country.name);
    return curve ? sparkline(curve.averages.slice(0, country.lastReported - curve.firstDay + 1).slice(-SPARK_DAYS)) : "";
  };
  const layout = [
    columns.text(say.place, (country) => curveLink(country.name)),
    columns.number(say.last7Days, (country) => whole(country.lastWeek)),
    columns.number(say.weekBefore, (country) => whole(country.weekBefore)),
    columns.number(say.change, (country) =>
      element("span", { className: isSmall(country) ? "note" : "up" }, Math.min(country.lastWeek, country.weekBefore) < 10 ? say.changeFrom(country) : percent(change(country))),
    ),
    columns.text(say.last12Weeks, spark, "wide-only"),
    columns.number(say.lastReport, (country) => isoDate(country.lastReported), "wide-only"),
  ];
  const left = data.curves.countriesInTable - compared.length - (data.curves.countries.length - ranked.length);
  return [
    element(
      "p",
      {},
      say.risers(risers, compared),
      left > 0 && say.notCompared(left),
    ),
    risers.length > 0 && table("rising", layout, risers),
    risers.some(isSmall) &&
      note(say.smallRises(ENOUGH_TO_COMPARE)),
  ];
}



/** Where there is a bulletin, that says it better. */
export const risingSection = () => (Number.isFinite(newestDay) && data.bulletin === null ? weekOnWeek() : []);
