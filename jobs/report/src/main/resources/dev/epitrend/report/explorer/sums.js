// Adds up counts over periods, as far as the page shows them.

import { label, range, whole } from "./text.js";
import { SMALL, numeric } from "./track.js";
/** @import { Figure } from "./track.js" */

/** @typedef {{low: number, high: number}} Sum */

/** Each small count is from 1 to just below the limit. @type {(figures: Figure[], limit: number) => Sum} */
export function sumOf(figures, limit) {
  const shown = figures.reduce((/** @type {number} */ sum, figure) => sum + (numeric(figure) ?? 0), 0);
  const smalls = figures.filter((figure) => figure === SMALL).length;
  return { low: shown + smalls, high: shown + smalls * (limit - 1) };
}

/** Under a limit the counts are rounded, so their sum is approximate. @type {(sum: Sum, limit: number) => string} */
export function sumText({ low, high }, limit) {
  const figure = range(whole(low), whole(high));
  return limit > 0 && high > 0 ? label("about", { figure }) : figure;
}
