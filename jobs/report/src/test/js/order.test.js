import assert from "node:assert/strict";
import { test } from "node:test";
import { sorted, trendRank } from "../../main/resources/dev/epitrend/report/explorer/order.js";
/** @import { Direction } from "../../main/resources/dev/epitrend/report/explorer/data.js" */

/** @type {{name: string, size: number, direction?: Direction, growth?: number[]}[]} */
const places = [
  { name: "without a trend", size: 9000 },
  { name: "falling fast", size: 800, direction: "falling", growth: [-40] },
  { name: "falling", size: 70, direction: "falling", growth: [-10] },
  { name: "steady", size: 6, direction: "steady", growth: [0] },
  { name: "rising", size: 5, direction: "rising", growth: [10] },
];
/** @param {boolean} reversed */
const byTrend = (reversed) => sorted(places, (place) => trendRank(place, place.size), reversed).map(({ name }) => name);

test("sorting by trend orders steady and falling places too, and not by their size", () => {
  assert.deepEqual(byTrend(false), ["rising", "steady", "falling", "falling fast", "without a trend"]);
});

test("a row without a rank comes last in either direction", () => {
  assert.deepEqual(byTrend(true), ["falling fast", "falling", "steady", "rising", "without a trend"]);
});
