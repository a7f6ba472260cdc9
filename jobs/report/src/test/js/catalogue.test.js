import assert from "node:assert/strict";
import { test } from "node:test";
import { readFileSync, readdirSync } from "node:fs";

const folder = new URL("../../main/resources/dev/epitrend/report/explorer/", import.meta.url);
/** @param {string} name */
const read = (name) => readFileSync(new URL(name, folder), "utf8");
const code = readdirSync(folder)
  .filter((name) => name.endsWith(".js"))
  .map(read)
  .join("\n");
/** @type {(text: string, pattern: RegExp) => string[]} */
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const catalogue = read("../text/messages_en.properties");
const labels = found(catalogue, /^explorer\.label\.(\S+) =/gm);

test("the catalogue has every label that the scripts name", () => {
  const named = found(code, /\blabel\(\s*"([\w.]+)"/g);
  assert.ok(named.length > 100);
  assert.deepEqual(
    named.filter((key) => !labels.includes(key)),
    [],
  );
});

test("the scripts use every label of the catalogue", () => {
  const families = found(code, /\blabel\(`([\w.]+)\$/g);
  assert.deepEqual(
    labels.filter((key) => !code.includes(`"${key}"`) && !families.some((family) => key.startsWith(family))),
    [],
  );
});

test("the scripts and the catalogue agree on the labels of a measure", () => {
  const used = new Set([...found(code, /\blabels\.(\w+)/g)]);
  assert.deepEqual([...used].sort(), found(catalogue, /^explorer\.measure\.(\S+) =/gm).sort());
});

test("no script writes markup, so names stay text", () => {
  assert.deepEqual(found(code, /(innerHTML|outerHTML|insertAdjacentHTML|document\.write|\beval\()/g), []);
});
