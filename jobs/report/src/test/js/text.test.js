import assert from "node:assert/strict";
import { test } from "node:test";
import { sumOf, sumText } from "../../main/resources/dev/epitrend/report/explorer/sums.js";
import {
  change,
  date,
  label,
  number,
  percent,
  range,
  rounded,
  setLanguage,
} from "../../main/resources/dev/epitrend/report/explorer/text.js";
import { SMALL, Track } from "../../main/resources/dev/epitrend/report/explorer/track.js";

const LABELS = { smallCount: "<{limit}", range: "{low} to {high}", about: "about {figure}" };

test("numbers and dates follow the catalogue's language", () => {
  setLanguage("de", LABELS, 0);
  assert.deepEqual([number(1234.5), percent(12.34), date(0)], ["1.234,5", "12,3\u00a0%", "1. Jan. 1970"]);
  setLanguage("en-GB", LABELS, 0);
  assert.deepEqual(
    [number(12345678), rounded(12345.6), rounded(0.01234), change(-0.2)],
    ["12,345,678", "12,346", "0.0123", "0%"],
  );
});

test("a range whose ends read alike is one figure", () => {
  setLanguage("en-GB", LABELS, 0);
  assert.deepEqual([range("180", "180"), range("1", "2")], ["180", "1 to 2"]);
});

test("a name in a slot is never read as a slot", () => {
  setLanguage("en-GB", LABELS, 0);
  assert.equal(label("range", { low: "{high} $&", high: "2" }), "{high} $& to 2");
});

test("a packed list tells zero, unreported and small apart", () => {
  assert.deepEqual(new Track([-3, "0,,s,7"]).over([-4, -3, -2, -1, 0, 1]), [null, 0, null, SMALL, 7, null]);
});

test("a sum of small and rounded counts is given as an approximate range", () => {
  setLanguage("en-GB", LABELS, 5);
  assert.equal(number(SMALL), "<5");
  assert.equal(sumText(sumOf([10, SMALL, null, SMALL], 5), 5), "about 12 to 18");
  assert.equal(sumText(sumOf([10, 3], 0), 0), "13");
});
