import assert from "node:assert/strict";
import { test } from "node:test";
import { classBounds } from "../../main/resources/dev/epitrend/report/explorer/classes.js";
import { waveOf, waveSpan } from "../../main/resources/dev/epitrend/report/explorer/waves.js";

test("a wave begins where it passes a quarter of its peak", () => {
  const { peak, top, start } = waveOf([30, 1, null, 25, 60, 100, 40]);
  assert.deepEqual({ peak, top, start }, { peak: 100, top: 5, start: 3 });
});

test("the heat map reaches back into the quiet stretch before the latest wave", () => {
  assert.equal(waveSpan([[90, 1, 1, 1, 1, 40, 100, 50]], 2), 5);
  assert.equal(waveSpan([[50, 50, 50, 50]], 2), 0);
});

test("a map's classes leave out zeros, and do not repeat a bound", () => {
  assert.deepEqual(classBounds([0, 0, 1, 1, 1, 1, 5, 9, NaN], 3), [1, 5]);
  assert.deepEqual(classBounds([0], 5), []);
});
