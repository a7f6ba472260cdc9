// Cuts a series into years that begin when it is usually quiet, so that no wave is cut in two.

import { dateOf, sequence } from "./calendar.js";
import { numeric } from "./track.js";
/** @import { Calendar } from "./calendar.js" */
/** @import { Figure } from "./track.js" */

export const MOST_YEARS = 6;

/** The first step of the latest month in which the figures are usually lowest.
 * @type {(calendar: Calendar, at: (step: number) => Figure, last: number) => number} */
export function quietStart(calendar, at, last) {
  /** @param {number} step */
  const monthOf = (step) => dateOf(calendar.day(step)).getUTCMonth();
  const steps = sequence(last + 1 - MOST_YEARS * calendar.perYear, last).filter((step) => at(step) !== null);
  // Roots keep one large outbreak from deciding it.
  const means = sequence(0, 11).map((month) => {
    const roots = steps
      .filter((step) => monthOf(step) === month)
      .map((step) => Math.sqrt(Math.max(0, numeric(at(step)) ?? 1)));
    return roots.length === 0 ? -1 : roots.reduce((sum, root) => sum + root) / roots.length;
  });
  const quietest = means.indexOf(Math.min(...means));
  return (
    sequence(last - calendar.perYear, last).findLast(
      (step) => monthOf(step) === quietest && monthOf(step - 1) !== quietest,
    ) ?? last
  );
}

/** The steps of each year, the latest first. @type {(calendar: Calendar, start: number) => number[][]} */
export const yearsFrom = (calendar, start) =>
  sequence(0, MOST_YEARS - 1).map((back) =>
    sequence(calendar.yearsBefore(start, back), calendar.yearsBefore(start, back - 1) - 1),
  );
