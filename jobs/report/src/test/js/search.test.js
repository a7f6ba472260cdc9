import assert from "node:assert/strict";
import { test } from "node:test";
import { matches } from "../../main/resources/dev/epitrend/report/explorer/search.js";

test("a name is found with its accents, without them, or with them spelled out", () => {
  for (const typed of ["württemberg", "Wurttemberg", "Wuerttemberg", "baden wuertt", ""]) {
    assert.ok(matches("Baden-Württemberg", typed), typed);
  }
  assert.ok(matches("Baden-Wuerttemberg", "Württemberg"));
  assert.ok(matches("Łódź", "lodz") && matches("Gießen", "giessen") && matches("Tromsø", "tromso"));
});

test("another name is not found", () => {
  assert.ok(!matches("Bayern", "Wuerttemberg"));
});
