// Puts one series, or one group's places, into words. Every number is a cell of a table, or a count or sum of cells.

import { capital, count, exact, isolated, listed, percent, whole } from "words";
import { data, option, rowsOf } from "elements";
import { YEAR, bulletin, has, isRates, isShare, leadOrigin, limit, shifted } from "bulletin";
import { amount, estimate, groupName, newestFigure, periodName, quantity, unit, written } from "terms";
import { bySize, groups } from "series";
import { placeLink, seriesLink } from "view";
import { chanceSentence, seasonSentence } from "height";

/** A percentage of fewer cases than this makes much of nothing. */
const FEW = 10;
export const isFew = (now, before) => !isRates && Math.min(now, before ?? now) < FEW;
export const intervalPhrase = ({ growth }) => `${percent(growth.low)} to ${percent(growth.high)}`;
const newest = periodName(bulletin.newest);

/** Why a value may be too low, and what would settle it. */
export const DOUBTS = new Map([
  ["part missing", ["lacks the reports of some of its days or parts", () => ["A complete file would settle it, or ", option("--absent zero"), " if a missing row means that there were none."]]],
  ["not over", ["had not ended when the data was taken", () => ["The option ", option("--to"), " would leave it out."]]],
  ["looks incomplete", [`looks incomplete, at under half of what the ${unit}s before suggest`, () => ["A later file would settle it, or report dates (", option("--columns reported=…"), ")."]]],
  ["provisional", ["is provisional, since cases are entered late", () => ["Report dates (", option("--columns reported=…"), ") would settle it, and ", option("--provisional"), " sets how long figures stay open."]]],
]);

/** The change is in whole percents, or null where the tables give none. */
function against(now, before, change) {
  if (change === null || before <= 0 || isShare || isFew(now, before)) {
    return `against ${written(before)} in the ${unit} before`;
  }
  return `${change === 0 ? "about the same as" : `${whole(Math.abs(change))}% ${change > 0 ? "more" : "less"} than`} the ${exact(before)} of the ${unit} before`;
}

/** A trend on few cases, or of a percentage, is told by the value at its start. False for any other. */
export function startPhrase(series) {
  const first = series.at(shifted(bulletin.newest, -3));
  return first !== null && (isShare || isFew(series.size, first)) && `from ${written(first)} three ${unit}s before`;
}

/** What goes in brackets after the name of a place that rises. */
export function risePhrase(series) {
  const figure = series.estimate === null ? newestFigure(series) : `about ${estimate(series.estimate)} with late reports`;
  return `${figure}, ${startPhrase(series) || `${percent(series.growth.percent)} a ${unit}`}`;
}

function completenessSentence({ value, estimate: expected, range }) {
  const state = !isShare && value < expected && value >= 0 ? `is about ${whole((100 * value) / expected)}% complete` : "may still be revised";
  return `This ${unit} ${state}: with the late reports, it should come to about ${estimate(expected)}${range ? ` (90% range ${estimate(range.low)} to ${estimate(range.high)})` : ""}. `;
}

function rankSentence(series) {
  const year = series.recent(YEAR + 1).slice(0, -1).filter((value) => value !== null);
  const higher = year.filter((value) => value > series.size).length;
  const rank = higher === 0 ? "none was" : higher === year.length ? "all were" : `${whole(higher)} ${higher === 1 ? "was" : "were"}`;
  return !/[sh]/.test(series.values) && year.length >= YEAR / 2 && series.size > 0 && (higher === 0 || !series.inDoubt) && `Of the ${count(year.length, unit)} before, ${rank} higher. `;
}

export function levelSentence(series) {
  const { value, before, direction, growth } = series;
  if (!series.reported) {
    return [seriesLink(series), `: no report for ${newest}. `];
  }
  const figure = value === 0 && !isShare && leadOrigin.absentIsZero ? `${amount(0, "no").replace(/^a .*/, "nothing")} listed` : amount(value);
  return [
    seriesLink(series),
    `: ${figure}${series.doubt ? " so far" : ""} in ${newest}${series.countsAt() && `, or ${series.countsAt()}`}${before === null ? "" : `, ${against(value, before, series.change)}`}. `,
    series.estimate !== null && completenessSentence(series),
    series.inDoubt && `That may be too low: this ${unit} ${DOUBTS.get(series.doubt)[0]}. `,
    direction && `Over four ${unit}s, ${quantity} is ${direction}`,
    direction && (startPhrase(series) ? `, ${startPhrase(series)}. ` : ` (${percent(growth.percent)} a ${unit}; 80% interval ${intervalPhrase(series)}). `),
    seasonSentence(series) || rankSentence(series),
  ];
}

/** The places whose sums may be compared: all that have both periods, unless that would show a fall that is in doubt. */
export const pairOf = ({ comparable, sure }) => (comparable.now >= comparable.before ? comparable : sure);
export const changeOf = ({ now, before }) => Math.round((100 * (now - before)) / before);
export const isOpen = (tally) => Object.keys(tally.doubts).some((doubt) => doubt !== "unreported");

function sumSentence({ name, tally }) {
  const pair = pairOf(tally);
  const group = name === "" && groups.length === 1 ? "" : `, for ${groupName(name)}`;
  const figure = `${amount(tally.sum)}${isOpen(tally) ? " so far" : ""} in ${newest}${group}`;
  const sum = leadOrigin.absentIsZero
    ? `The input lists ${figure}, in ${whole(tally.aboveZero)} of its ${count(tally.places, "place")}`
    : tally.reported === tally.places
      ? `The ${count(tally.places, "place")} add up to ${figure}`
      : `Of the ${count(tally.places, "place")}, ${whole(tally.reported)} reported, with ${figure}`;
  if (tally.doubts["late reports"]) {
    return `${sum}. With the late reports, that should come to about ${estimate(tally.sumExpected)}. `;
  }
  const compared = against(pair.now, pair.before, changeOf(pair));
  if (pair.places === tally.reported) {
    return `${sum}, ${compared}. `;
  }
  // The few that are left would say little of the whole.
  return `${sum}. ${2 * pair.places > tally.reported ? `The ${whole(pair.places)} whose two ${unit}s can be compared have ${whole(pair.now)}, ${compared}. ` : ""}`;
}

export function overallSentence(stratum) {
  const { total, parts, tally } = stratum;
  const mayHideHigher = parts.some((series) => series.isWithheld && !series.value.isSmall);
  const among = mayHideHigher ? "that are shown" : parts.some((series) => series.value > 0 && series.restsOnFew) && "whose second count is 10 or more";
  const highest = parts.filter((series) => series.value > 0 && series !== total && !series.restsOnFew).sort(bySize).slice(0, 3);
  const named = (series) => [(total || tally.addable ? placeLink : seriesLink)(series), ` (${newestFigure(series)})`];
  const top = (when) => highest.length > 0 && [`${among ? `Of those ${among}, ${quantity}` : capital(quantity)} was highest${when} in `, listed(highest.map(named), 3), ". "];
  if (total || (tally.addable && tally.reported > 0)) {
    return [total ? levelSentence(total) : sumSentence(stratum), top("")];
  }
  return tally.reported > 0 && [top(`, in ${newest},`), isRates ? "Rates are not added up." : limit > 0 ? "The places are not added up, since some of their counts are left out." : "The places are not added up, since some may contain others."];
}

export const skillRows = (series) => (has("forecast_skill") ? rowsOf("forecast_skill").filter((row) => row.stratum === series.stratum && row.relative_wis !== "") : []);

/** How the forecast did on this data's own past. */
export function recordSentence(series) {
  const rows = skillRows(series);
  if (rows.length === 0) {
    return "This data is too short or too flat to test the forecast on, so treat it with care.";
  }
  const verdict = (row) => {
    const gain = Math.round(100 * (1 - row.relative_wis));
    const error = gain === 0 ? "the same as" : `${whole(Math.abs(gain))}% ${gain > 0 ? "smaller" : "larger"} than`;
    return `${count(Number(row.horizon), unit)} ahead, its error was ${error} that of assuming no change, and its 90% range held ${whole(100 * row.coverage_90)}% of ${count(Number(row.forecasts), "outcome")}`;
  };
  const led = rows.filter((row) => row.relative_wis_alone);
  const sum = (column) => led.reduce((total, row) => total + Number(row[column]), 0);
  const added = Math.round(100 * (1 - sum("relative_wis") / sum("relative_wis_alone")));
  const lead = led.length > 0 ? ` It also draws on ${isolated(data.origins.forecast_skill.leads)}, which ${added === 0 ? "made no difference to its past errors" : `made its past errors ${whole(Math.abs(added))}% ${added > 0 ? "smaller" : "larger"}`}.` : "";
  return `The forecast was tested on this data's own past, over all its places. ${[...new Set([rows[0], rows.at(-1)])].map((row) => `Looking ${verdict(row)}.`).join(" ")}${lead}`;
}

export function forecastSentence(series) {
  if (series.forecast.length === 0) {
    return series.inDoubt && has("forecast") && ["No forecast is given for ", seriesLink(series), `, since it would start from a ${unit} that may be incomplete. `];
  }
  const range = (step) => `in ${periodName(step.period)} (90% range ${estimate(step.low)} to ${estimate(step.high)})`;
  const [first, last] = [series.forecast[0], series.forecast.at(-1)];
  return ["For ", seriesLink(series), `, the forecast is ${amount(first.median, `about ${estimate(first.median)}`)} ${range(first)}${last === first ? "" : `, and about ${estimate(last.median)} ${range(last)}`}. `, chanceSentence(series)];
}
