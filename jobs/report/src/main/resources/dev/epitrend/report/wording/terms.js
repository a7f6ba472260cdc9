// What the page calls its periods, its figures and its groups.

import { abbreviated, capital, exact, isolated, listed, longDate, longMonth, whole } from "words";
import { data } from "elements";
import { bulletin, isRates, leadOrigin } from "bulletin";

export const unit = bulletin.monthly ? "month" : "week";
export const EVERYWHERE = "All places";
export const measure = isolated(data.labels.measure || leadOrigin.counted);
const column = isolated(data.name || leadOrigin.column);
export const valueName = measure || column || (isRates ? "rate" : "count");
export const valueTitle = capital(valueName);
const qualifier = measure || column ? ` (${measure || column})` : "";
/** The subject of a sentence, in the singular whatever is counted. */
export const quantity = isRates ? `the rate${qualifier}` : measure ? `the number of ${measure}` : `the count${qualifier}`;
export const periodName = (period) => (bulletin.monthly ? longMonth(period) : `the week to ${longDate(period + 6)}`);
export const shortPeriod = (period) => abbreviated(bulletin.monthly ? longMonth(period) : longDate(period + 6));
export const plotName = (day) => capital(periodName(bulletin.monthly ? day : day - 6));
// Two digits are all that an estimate can claim.
export const estimate = (value) => (isRates || value >= 100 ? exact(Number(value.toPrecision(2))) : whole(value));

export function amount(value, figure = exact(value)) {
  if (isRates || !measure) {
    return `a ${isRates ? "rate" : "count"} of ${figure}${qualifier}`;
  }
  return `${figure} ${value === 1 ? measure.replace(/(?<=\b(case|death|admission))s$/, "") : measure}`;
}

export const groupTitle = listed(leadOrigin.groupedBy.map(isolated), Infinity).join("") || "group";

/** A stratum with the names of its columns, as in "age 60+, sex female". */
export function groupName(stratum, columns = leadOrigin.groupedBy) {
  const cells = columns.length > 1 ? stratum.split(" / ") : [stratum];
  const named = cells.length === columns.length ? cells.map((cell, i) => `${columns[i]} ${cell || "(empty)"}`).join(", ") : stratum;
  return isolated(named);
}
