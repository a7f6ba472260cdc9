import assert from "node:assert/strict";
import { test } from "node:test";
import { csvFile, csvLine } from "../../main/resources/dev/epitrend/report/explorer/csv.js";

test("no name can run as a formula, and a negative number stays a number", () => {
  assert.equal(csvLine(["=1+1", " @a", "-5", -5]), "'=1+1,' @a,'-5,-5");
});

test("a cell with a separator or a quote is quoted, and one without a value is empty", () => {
  assert.equal(csvLine(["North, upper", 'a"b', null, undefined, 0]), '"North, upper","a""b",,,0');
});

test("a file has a header, and a mark that tells Excel its encoding", () => {
  assert.equal(csvFile([{ place: "Ä", value: 1 }]), "\ufeffplace,value\r\nÄ,1\r\n");
});
