// Which run and which files the figures came from.

import { isolated, listed } from "words";
import { data, note, paragraph } from "elements";
import { has } from "bulletin";
import { origins as say } from "labels";

export const filesOf = (origin) => listed(origin.files.map(isolated), 5).join("");
const runs = [...new Map(Object.values(data.origins).map((origin) => [JSON.stringify([origin.run, origin.files]), origin])).values()];
export const fromSeveralRuns = new Set(runs.map((origin) => origin.run)).size > 1;

export function sourceLine(origin) {
  const { kept, thinned, from, to } = origin;
  const files = filesOf(origin);
  const limits = [kept && say.kept(kept), thinned && say.thinned, from && say.onlyFrom(from), to && say.onlyUpTo(to)].filter(Boolean);
  return origin.run === ""
    ? say.noRecord
    : say.source(files, limits, origin);
}

export function originsSection() {
  const apart = ["signals", "intensity", "excess", "forecast", "hotspots"].filter((name) => name in data.origins && data.lead !== "" && !has(name));
  return [
    paragraph(say.asReported),
    apart.length > 0 && paragraph(say.tablesLeftOut(apart)),
    runs.map((origin) => note(sourceLine(origin), origin.madeUp && say.itIsMadeUp, origin.run !== "" && say.run(origin))),
  ];
}
