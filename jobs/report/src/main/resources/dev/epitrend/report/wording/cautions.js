// What each of the run's warnings means for a reader, by the warning's code. Each is given its names and its numbers.

import { count, dayOf, isolated, listed, longDate, whole } from "words";

const is = (number) => (number === 1 ? "is" : "are");
const some = (names, total) => listed(names.map(isolated), names.length, total).join("");

const CAUTIONS = {
  "look-like-totals": () => "The figures almost never fall, so they may be running totals, although they were read as new counts.",
  "look-like-new-counts": () => "The figures often fall, so they may be new counts, although they were read as running totals.",
  "high-first-totals": ([unit]) => `The first ${unit} may also hold all the cases before it.`,
  "totals-begin-again": (names, [lost]) => `Running totals seem to begin again, so ${lost ? whole(lost) : "some"} of their later rises are not counted.`,
  "catch-ups": () => "Some counts also hold those of the unreported days or weeks before them.",
  "sums-lack-parts": () => "Some counts are sums of fewer reports than before, and so are too low.",
  "below-zero": () => "A count below 0 means that corrections took back more than was reported.",
  "parts-exceed-total": () => "The places add up to more than the file's own total, so some of them probably contain others. The option --aggregate sets those apart.",
  "may-be-months": () => "The dates were read as days, but they may be months.",
  "taken-for-last-day": ([weekday]) => `Each ${weekday} was read as the last day of its week. If it is the first, all dates here are six days early.`,
  "partial-period": ([unit]) => `The first or the last ${unit} may be incomplete.`,
  "long-gap": () => "The dates have a long gap, so one of them may be mistyped.",
  "stray-last-date": ([before, last]) => `There is no row between ${longDate(dayOf(before))} and ${longDate(dayOf(last))}. If that last date is mistyped, the newest figures here mean nothing.`,
  "look-alikes": (pairs, [total]) => `Some names differ only in their spelling, and are counted apart: ${some(pairs, total)}.`,
  "population-not-by-stratum": () => "Rates per 100,000 are of the whole population, and not of each group's own.",
  "not-corrected": () => "The newest figures are not corrected for late reports, and may be too low.",
  "later-still": (names, [percent, days]) => `In the past, ${percent}% of a final figure came more than ${count(days, "day")} late. The estimates leave that out, so recent figures are too low.`,
  "not-scanned": (places, [total]) => `The search for hotspots had to pass over ${some(places, total)}, since no hotspot may hold over half of all cases.`,
  "scanned-without-report": (names, [places]) => `The newest report is missing in ${count(places, "place")}. That can make others look like a hotspot.`,
  "repeats-counted-once": (names, [rows]) => `${rows ? count(rows, "repeated row") : "Repeated rows"} ${is(rows)} counted only once.`,
  "added-across-files": () => "Rows of several files were added, so some may be counted twice.",
  "zeros-may-be-absent": () => "The file has no zeros, so what is shown as not reported may mean no case.",
  "skipped": (names, [bad, rows]) => `${rows ? `${count(bad, "row")} of ${whole(rows)}` : "Some rows"} could not be read, and ${is(bad)} not counted.`,
  "undated": (names, [cases, rows]) => `${rows ? `${count(cases, "case")} of ${whole(rows)}` : "Some cases"} had no date, and ${is(cases)} not counted.`,
  "stale": ([end], [days]) => `The newest figures end on ${longDate(dayOf(end))}, which was ${count(days, "day")} before this page was made.`,
  "no-memory": () => "The alarms of the bulletin before could not be used, so all recent ones are listed as new.",
  "alarms-lost": (places, [total]) => `The data no longer has ${some(places, total)}, where the bulletin before had an alarm.`,
  "no-proportion": () => "Where the first count is below 0 or above the second, no percentage is given.",
  "outcomes-open": () => "The outcomes of the newest cases may still be open, so this fatality ratio is too low in its newest weeks.",
  "no-region": (places, [total]) => `There is no region for ${some(places, total)}, which only the total of all holds.`,
  "people-without-cases": () => "Places without any case are left out of the totals' populations, so their rates per 100,000 may be too high.",
  "not-in-bands": () => "Cases whose value is no number are in the group “unknown”.",
  "may-be-cut-off": () => "The file may have been cut off in its last row.",
  "markers": (names, [cells]) => `${count(cells, "value")} had a sign in place of a number, and ${is(cells)} shown as not reported.`,
};

/** A later release may have recorded a code that this one lacks. */
export const cautionText = ({ code, names, numbers }) => CAUTIONS[code]?.(names, numbers) ?? "The run gave a warning, which the sender of this page can look up in its record.";

export const shareSentence = ({ column }) => `Each figure is the percentage of ${isolated(column)}, and is given with those two counts.`;
export const suppressionSentence = (limit) =>
  `To protect people, a count from 1 to ${limit - 1} is shown as “<${limit}”. Some others are “hidden”, since a total would otherwise give those away. Trends and estimates that rest on either are left out.`;
