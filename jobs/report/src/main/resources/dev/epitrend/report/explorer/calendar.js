// Days are counted from 1970-01-01. Periods are counted in steps from the newest, which is step 0.

const MILLIS_PER_DAY = 86_400_000;

/** @param {number} day */
export const dateOf = (day) => new Date(day * MILLIS_PER_DAY);
/** @param {number} day */
export const isoDate = (day) => dateOf(day).toISOString().slice(0, 10);
/** @type {(first: number, last: number) => number[]} */
export const sequence = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

/** The weeks or months of one measure. */
export class Calendar {
  /** @param {number} newest the first day of the newest period @param {boolean} monthly */
  constructor(newest, monthly) {
    this.newest = newest;
    this.monthly = monthly;
    this.perYear = monthly ? 12 : 52;
  }

  /** @param {number} step */
  start(step) {
    const date = dateOf(this.newest);
    return this.monthly
      ? Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + step) / MILLIS_PER_DAY
      : this.newest + 7 * step;
  }

  /** The day that a period is named after: a month's first, and a week's last. @param {number} step */
  day(step) {
    return this.start(step) + (this.monthly ? 0 : 6);
  }

  /** The step at the same time of an earlier year. @type {(step: number, years: number) => number} */
  yearsBefore(step, years) {
    return step - Math.round(years * (this.monthly ? 12 : 365.25 / 7));
  }
}
