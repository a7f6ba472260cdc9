import assert from "node:assert/strict";
import { test } from "node:test";
import { Calendar, isoDate, sequence } from "../../main/resources/dev/epitrend/report/explorer/calendar.js";
import { quietStart, yearsFrom } from "../../main/resources/dev/epitrend/report/explorer/years.js";

/** @param {string} date */
const day = (date) => Date.parse(date) / 86_400_000;
const weeks = new Calendar(day("2026-01-05"), false);
const months = new Calendar(day("2026-01-01"), true);

test("a week is named by its last day, and a month by its first", () => {
  assert.equal(isoDate(weeks.day(-1)), "2026-01-04");
  assert.deepEqual(
    [-2, 1].map((step) => isoDate(months.day(step))),
    ["2025-11-01", "2026-02-01"],
  );
});

test("a winter wave's year begins in summer", () => {
  /** @param {number} step */
  const winter = (step) => 100 + 99 * Math.cos((2 * Math.PI * step) / 52.18);
  assert.equal(isoDate(weeks.day(quietStart(weeks, winter, 0))), "2025-07-06");
  assert.equal(isoDate(months.day(quietStart(months, (step) => winter((step * 52.18) / 12), 0))), "2025-07-01");
});

test("years follow one another without a gap, and do not drift through the calendar", () => {
  const years = yearsFrom(weeks, -27);
  assert.deepEqual(years.toReversed().flat(), sequence(years[5][0], years[0][0] + years[0].length - 1));
  assert.equal(isoDate(weeks.day(years[5][0])), "2020-07-05");
});
