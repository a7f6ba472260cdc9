import assert from "node:assert/strict";
import { test } from "node:test";
import {
  NO_CHOICES,
  addressOf,
  changedKeys,
  parseAddress,
} from "../../main/resources/dev/epitrend/report/explorer/address.js";

test("an address gives back the view, whatever its names hold", () => {
  const view = { ...NO_CHOICES, measure: "a&b#c=%20", location: "North, upper", stratum: "00+" };
  assert.deepEqual(parseAddress(addressOf(view, "map")), { view, section: "map" });
});

test("a group with an empty name differs from no choice of group", () => {
  assert.equal(parseAddress(addressOf({ stratum: "" }))?.view.stratum, "");
  assert.equal(parseAddress(addressOf({ location: "A" }))?.view.stratum, null);
});

test("the document's links open the curve, and an empty address opens no section", () => {
  assert.equal(parseAddress("#measure=Flu&stratum=&location=A&province=")?.section, "curve");
  assert.deepEqual(parseAddress(""), { view: NO_CHOICES, section: "" });
});

test("a link to a heading of the document says nothing of the view", () => {
  assert.equal(parseAddress("#alarms"), null);
});

test("only the choices that differ count as changed", () => {
  assert.deepEqual(changedKeys(NO_CHOICES, { ...NO_CHOICES, scale: "log" }), ["scale"]);
});
