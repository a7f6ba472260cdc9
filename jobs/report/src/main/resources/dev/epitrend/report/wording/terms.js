// What the page calls its periods, its figures and its groups.

import { Withheld, abbreviated, asShare, capital, exact, isolated, listed, longDate, longMonth, whole } from "words";
import { data } from "elements";
import { bulletin, isRates, isShare, leadOrigin } from "bulletin";

export const unit = bulletin.monthly ? "month" : "week";
export const EVERYWHERE = "All places";
export const measure = isolated(data.labels.measure || leadOrigin.counted);
const column = isolated(data.name || leadOrigin.column);
export const valueName = isShare ? "percent" : measure || column || (isRates ? "rate" : "count");
const noun = isShare ? "percentage" : isRates ? "rate" : "count";
export const valueTitle = capital(valueName);
const qualifier = measure || column ? ` (${measure || column})` : "";
/** The subject of a sentence, in the singular whatever is counted. */
export const quantity = isRates ? `the ${noun}${qualifier}` : measure ? `the number of ${measure}` : `the count${qualifier}`;
export const periodName = (period) => (bulletin.monthly ? longMonth(period) : `the week to ${longDate(period + 6)}`);
export const shortPeriod = (period) => abbreviated(bulletin.monthly ? longMonth(period) : longDate(period + 6));
export const plotName = (day) => capital(periodName(bulletin.monthly ? day : day - 6));
export const written = isShare ? asShare : exact;
// Two digits are all that an estimate can claim.
export const estimate = (value) => (isRates || value >= 100 ? written(Number(value.toPrecision(2))) : whole(value));

/** A place's newest value, with the two counts of a percentage. */
export const newestFigure = (series) => `${written(series.value)}${series.doubt ? " so far" : ""}${series.countsAt() && `; ${series.countsAt()}`}`;

export function amount(value, figure = written(value)) {
  if (value instanceof Withheld && !value.isSmall) {
    return `a hidden ${noun}${qualifier}`;
  }
  if (isRates || !measure) {
    return isShare ? `${figure}${qualifier}` : `a ${noun} of ${figure}${qualifier}`;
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
