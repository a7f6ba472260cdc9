// The words for who is affected, and for totals with their parts.
import { capital, count, whole } from "words";
import { bulletin } from "bulletin";
import { groupTitle, unit, valueName } from "terms";

export const who = {
  group: capital(groupTitle),
  lately: (periods) => `Last ${count(periods, unit)}`,
  inAll: bulletin.periodsKept ? `Last ${count(bulletin.periodsKept, unit)}` : "In all",
  perHead: "Per 100,000",
  figure: ({ sum, partly }) => (partly ? (sum > 0 ? `over ${whole(sum)}` : "left out") : whole(sum)),
  explanation: (place) => `${capital(valueName)} in ${place}, in whole ${unit}s and as reported so far.`,
  allPlaces: "all places",
  partly: " “Over” is without the counts that this page leaves out.",
  show: "Show",
  pyramid: (when) => `By age and sex: ${when.toLowerCase()}`,
};

export const family = {
  partOf: "Part of ",
  partsOf: (series) => `The parts of ${series.label}`,
};
