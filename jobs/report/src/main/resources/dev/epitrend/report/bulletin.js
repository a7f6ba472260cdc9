// The bulletin as the page is given it, and its weeks or months. A period is named by its first day.

import { MILLIS_PER_DAY, dateOf } from "words";
import { data } from "elements";

export const bulletin = data.bulletin ?? { series: [], strata: {}, monthly: false, newest: 0, overall: null, parents: {}, alarms: { listed: [], counts: {} } };
export const leadOrigin = data.origins[data.lead] ?? data.origins.hotspots ?? Object.values(data.origins)[0];
export const YEAR = bulletin.monthly ? 12 : 52;
export const isRates = leadOrigin.rates;
export const isShare = leadOrigin.proportion;
/** Counts below this are left out; 0 if none is. */
export const limit = data.labels.suppressBelow;
export const has = (tableName) => data.origins[tableName]?.joined ?? false;

export const hasLevels = Object.values(bulletin.strata).some(({ levels }) => Object.keys(levels).length > 0);

export function shifted(period, steps) {
  const date = dateOf(period);
  return bulletin.monthly ? Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + steps) / MILLIS_PER_DAY : period + 7 * steps;
}

export const stepsBetween = (from, to) => Math.round((to - from) / (bulletin.monthly ? 30.437 : 7));
export const periodsTo = (last, number) => Array.from({ length: number }, (unused, i) => shifted(last, i + 1 - number));
/** Where a period stands on a chart's axis. */
export const plotDay = (period) => (bulletin.monthly ? period : period + 6);
