// Which run and which files the figures came from.

import { dayOf, isolated, listed, longDate } from "words";
import { data, note, paragraph } from "elements";
import { has } from "series";

export const filesOf = (origin) => listed(origin.files.map(isolated), 5).join("");
const runs = [...new Map(Object.values(data.origins).map((origin) => [JSON.stringify([origin.run, origin.files]), origin])).values()];
export const fromSeveralRuns = new Set(runs.map((origin) => origin.run)).size > 1;

export function sourceLine(origin) {
  const { kept, thinned, from, to } = origin;
  const limits = [kept && `only the rows where ${isolated(kept)}`, thinned && "with some rows left out", from && `only from ${from}`, to && `only up to ${to}`].filter(Boolean);
  return origin.run === ""
    ? "No record says which run or input this came from."
    : `From ${[filesOf(origin), ...limits].join(", ")}, computed on ${longDate(dayOf(origin.day))}.`;
}

export function originsSection() {
  const apart = ["signals", "forecast", "hotspots"].filter((name) => name in data.origins && data.lead !== "" && !has(name));
  return [
    paragraph("These figures are as reported. They follow testing and reporting as well as disease, and the newest are often revised."),
    apart.length > 0 && paragraph("This page leaves out ", listed(apart, 3), `, which came from other data than ${data.lead}. Run the jobs together to see them.`),
    runs.map((origin) => note(sourceLine(origin), origin.madeUp && " It is made up.", origin.run !== "" && ` Run ${origin.run} of epitrend.`)),
  ];
}
