// The words for how high a figure is: its level within the season, and its excess over an ordinary year.
import { capital, count, dateOf, decimal, listed, percent, whole } from "words";
import { YEAR, bulletin, isRates, shifted } from "bulletin";
import { amount, estimate, periodName, quantity, unit, valueName, written } from "terms";

export const LEVELS = ["baseline", "low", "medium", "high", "very high"];
export const heightOf = ({ level }) => LEVELS.indexOf(level);
export const isHigh = (series) => heightOf(series) >= LEVELS.indexOf("high");
const atLevel = (level) => (level === "baseline" ? "at the baseline" : level);
/** Reports that are still to come can only raise it. */
export const levelWord = ({ level, open }) => (open > 0 && level !== "very high" ? `${level} so far` : level);
export const NEEDED = "A level takes two earlier seasons, each with 6 in 10 weeks reported, and for counts about 100 cases in each. Seasons in excluded times, by default the pandemic, do not count.";
const rounded = (value) => (isRates ? written(Number(value.toPrecision(3))) : whole(value));

/** It follows a sentence that has named the place and the week. */
export function seasonSentence(series) {
  const { level, season } = series;
  if (!level) {
    return false;
  }
  const begun = season?.onset ?? null;
  const limit = season?.thresholds[0];
  const where = limit === undefined ? "" : `, ${level === "baseline" ? "not above" : "above"} the epidemic threshold of ${rounded(limit)}`;
  const past = begun === null ? level === "baseline" && season?.peak === "baseline" && "The season has not begun. " : `The season began in ${periodName(begun)}${season.peak === level ? "" : `, and its highest level was ${season.peak}`}. `;
  return [`${series.estimate === null ? "The" : "With the late reports, the"} level is ${level === "baseline" ? "at the " : ""}${levelWord(series)}${where}. `, past];
}

export function whyNoLevel({ season, reported, withheld }) {
  if (!season) {
    return NEEDED;
  }
  if (season.reported && season.peak === "") {
    return "No level is given, since this place has no clear season: its quiet weeks can be as high as its busy ones.";
  }
  return reported && !withheld && `No level is given, since this week lies outside the season, or rests on too few.${season.peak && ` The season’s highest level was ${season.peak}.`}`;
}

export const learntFrom = ({ learntFrom: years }) => `The thresholds come from the seasons that began in ${listed(years, Infinity).join("")}${years.length < 4 ? ", which is too few for them to be more than rough" : ""}. `;

export function levelsSentence(counts, members, named) {
  const graded = LEVELS.reduce((sum, level) => sum + counts[level], 0);
  const some = [...LEVELS].reverse().filter((level) => counts[level] > 0).map((level) => `${atLevel(level)} in ${counts[level] === graded && graded > 1 ? "all" : whole(counts[level])}`);
  return graded > 0 && [`Against earlier seasons, of the ${members(graded)} with a level, ${quantity} is `, listed(some, Infinity), ". ", named.length > 0 && ["It is highest for its season in ", listed(named, 3, 0), ". "]];
}

const chance = (number) => (number < 5 ? "under 5%" : number > 95 ? "over 95%" : `${whole(5 * Math.round(number / 5))}%`);

/** It follows the forecast's sentence. */
export function chanceSentence({ season, forecast }) {
  const last = season?.chances.at(-1);
  if (!last || forecast.length === 0) {
    return false;
  }
  const likeliest = last.indexOf(Math.max(...last));
  const high = likeliest < 3 ? `, and the chance of a high or very high one is ${chance(last[3] + last[4])}` : "";
  return `In ${periodName(forecast.at(-1).period)}, the likeliest level is ${LEVELS[likeliest]} (${chance(last[likeliest])})${high}. `;
}

export const levels = {
  heading: "Level",
  band: capital,
  threshold: "Epidemic threshold",
  onset: "Season began",
  week: "Chance of each level",
  chance,
  above: "The levels of each place come from its own earlier seasons, so they do not compare the places’ figures.",
  none: "no level",
  compared: (peak, lower, earlier, now) =>
    `The latest has peaked at ${estimate(peak)} so far, which is ${lower === earlier ? "above the peak of each" : lower === 0 ? "not above the peak of any" : `above the peak of ${whole(lower)}`} of the ${count(earlier, "earlier year")} here that ${earlier === 1 ? "is" : "are"} mostly reported. ` +
    (now.length > 1 ? `At this time of year, those stood between ${estimate(Math.min(...now))} and ${estimate(Math.max(...now))}. ` : ""),
};

const signed = (value, rates = isRates) => `${value > 0 ? "+" : ""}${rates ? decimal(value) : whole(value)}`;
const hasNewest = (series) => series.excess?.last === bulletin.newest;
/** Missing reports look like a deficit. */
const mayBeShort = (series, excess) => series.inDoubt && excess < 0;

export const excessPhrase = ({ excess }, origin) => `${signed(excess.amount, origin?.rates)}${excess.percent === null ? "" : `, or ${percent(excess.percent)}`}`;

/** It follows the name of the place. */
export function excessSentence(series, expected) {
  if (!hasNewest(series)) {
    return false;
  }
  const { amount: excess, above, below } = series.excess;
  const corrected = Math.abs(expected + excess - series.value) > 0.002 * Math.abs(series.value) + (isRates ? 0 : 1) ? "With the late reports, that" : "That";
  const verdict = mayBeShort(series, excess)
    ? `This ${unit} may be incomplete, so a shortfall cannot be told from missing reports`
    : `${corrected} is ${above ? "clearly more" : below ? "clearly less" : "within the usual range"} (${excessPhrase(series)})`;
  return `: ${amount(series.value)}${series.doubt ? " so far" : ""} in ${periodName(bulletin.newest)}, where an ordinary year would have about ${rounded(expected)}. ${verdict}. `;
}

/** Whether the year holds periods that may be too low. */
export const isOpenYear = (series, year) => hasNewest(series) && series.inDoubt && year.year >= dateOf(shifted(bulletin.newest, 1 - series.open) + 3).getUTCFullYear();

export function yearSentence(series, year) {
  const span = year.periods < YEAR ? `the ${count(year.periods, `reported ${unit}`)} of ${year.year}` : `all of ${year.year}`;
  const open = isOpenYear(series, year);
  return !(open && year.excess < 0) && `Over ${span}, the excess is ${signed(year.excess)}${open ? " so far" : ""} (95% interval ${signed(year.low)} to ${signed(year.high)})${year.low <= 0 && year.high >= 0 ? ", which chance could explain" : ""}. `;
}

export const excess = {
  heading: "Excess",
  needed: "An excess takes three whole earlier years. Years in excluded times, by default the pandemic, do not count.",
  among: (above, members, named) => [`${capital(quantity)} is clearly above an ordinary year in ${above === 0 ? "none" : whole(above)} of the ${members} that could be compared`, named.length > 0 && [above > 3 ? ", most of all in " : ": ", listed(named, 3, 0)], ". "],
  title: (series) => `${series.label}: ${valueName} against an ordinary year`,
  band: "Usual range (95%)",
  expected: "Expected",
  observed: "Observed",
  above: "Clearly above",
  year: "Year",
  part: (year) => year.periods < YEAR && count(year.periods, unit),
  amount: "Excess",
  interval: (year) => `${signed(year.low)} to ${signed(year.high)}`,
  signed,
  share: (year) => year.percent !== null && `${year.percent > 0 ? "+" : ""}${decimal(Math.round(10 * year.percent) / 10)}%`,
  open: "may be incomplete",
  from: "Expected from",
  years: (text) => (text.slice(-4) - text.slice(0, 4) === text.split(" ").length - 1 ? `${text.slice(0, 4)} to ${text.slice(-4)}` : text.replaceAll(" ", ", ")),
  baseline: (years) => `What is expected comes from ${years}, and carries their trend on. Other years would give other figures. `,
};
