// The overview's words: a few sentences on all measures, and the labels of its table and its grid.
import { capital, count, exact, isolated, listed, longDate, longMonth, percent, placeName, whole } from "words";
import { groupName } from "terms";
import { suppressionSentence } from "cautions";
import { measures, placeKey } from "measures";
import { episodePhrase, isOf, widespreadSentence, withStatus } from "episodes";
import { NEEDED, excessPhrase, heightOf, isHigh, levelWord } from "height";

const NAMED = 3;
const FEW = 10;
const dated = measures.filter(({ hasValues }) => hasValues);
const periodOf = ({ bulletin }) => (bulletin.monthly ? longMonth(bulletin.newest) : `the week to ${longDate(bulletin.newest + 6)}`);
const newest = dated.length > 0 ? periodOf(dated.reduce((best, next) => (next.lastDay > best.lastDay ? next : best))) : null;
const isOfNewest = (measure) => periodOf(measure) === newest;
const links = (among) => listed(among.map((measure) => measure.link()), 5);
const members = (measure, number) => count(number, measure.main === null ? "group" : "place");
const groupOf = (measure, series) => (series.stratum === measure.main ? "" : groupName(series.stratum, measure.origin.groupedBy));
const placeOf = (series) => (series.location === "All" && series.province === "" ? "all places" : placeName(series.location, series.province));
const labelOf = (measure, series) => `${placeOf(series)}${groupOf(measure, series) && `, ${groupOf(measure, series)}`}`;
const whereOf = (total) => (/^(total|all)$/i.test(total.location) ? "overall" : `in ${placeOf(total)}`);
const isAbove = ({ bulletin }, series) => series?.excess?.above && series.excess.last === bulletin.newest;
const soFar = (measure, { value, doubt, counts }) => `${measure.written(value)}${doubt ? " so far" : ""}${counts ? `, or ${counts}` : ""}`;

/** A measure that ends before the others is spoken of in the past, with its own period. */
const subject = (measure) => [measure.link(), isOfNewest(measure) ? " is " : ` was, in ${periodOf(measure)}, `];

/** The first few in full, and then the names of the rest. */
function inBrief(among, sentence, rest) {
  return among.length > 0 && [among.slice(0, NAMED).map(sentence), among.length > NAMED && [rest, links(among.slice(NAMED)), "."]];
}

/** One series for each place, of the whole measure if that has the alarm. Totals come last. */
export function alarmedPlaces(measure) {
  const order = (a, b) => a.aggregate - b.aggregate || (b.stratum === measure.main) - (a.stratum === measure.main);
  const places = new Map();
  [...measure.alarmed].sort(order).forEach((series) => places.has(placeKey(series)) || places.set(placeKey(series), series));
  return [...places.values()];
}

/** Of each place only its first, and a widespread rise apart. The furthest above what was expected lead, whatever their measure. */
function episodesWith(status) {
  const own = (measure) => withStatus(measure.bulletin, status).filter((episode, i, all) => !all.some((other) => other !== episode && placeKey(other) === placeKey(episode) && (other.stratum === measure.main || (episode.stratum !== measure.main && all.indexOf(other) < i))));
  return dated.filter(({ bulletin }) => !bulletin.alarms.widespread).flatMap((measure) => own(measure).map((episode) => ({ measure, episode }))).sort((a, b) => b.episode.surprise - a.episode.surprise);
}

const placeOfEpisode = ({ measure, episode }) => [measure.link(labelOf(measure, episode), episode), ` (${episodePhrase(episode, measure.series.find(isOf(episode)), measure.origin)})`];
const countsOf = (among, status) => listed(among.map((measure) => [`${whole(measure.bulletin.alarms.counts[status])} for `, measure.link()]), 8);

function alarmSentences(status, most, sentence, rest) {
  const all = episodesWith(status);
  const others = [...new Set(all.slice(most).map(({ measure }) => measure))];
  return [all.slice(0, most).map(sentence), others.length > 0 && [rest, countsOf(others, status), ". "]];
}

const newSentence = (each) => [each.measure.link(), each.episode.last === each.measure.bulletin.newest && isOfNewest(each.measure) ? " is" : " has been", " unusually high in ", placeOfEpisode(each), ". "];
const continuingSentence = (each) => ["The alarm for ", each.measure.link(), " continues in ", placeOfEpisode(each), ". "];

function levelSentence(measure) {
  const { total } = measure;
  const number = (...levels) => measure.count((tally) => levels.reduce((sum, level) => sum + (tally.levels[level] ?? 0), 0));
  const [high, above] = [number("high", "very high"), number("low", "medium", "high", "very high")];
  const among = total?.aggregate !== false && above > 0 && `above the epidemic threshold in ${whole(above)} of the ${members(measure, above + number("baseline"))} with a level${high > 0 ? ` (high or very high in ${whole(high)})` : ""}`;
  const overall = total?.level && [total.level === "baseline" ? "at the " : "", `${levelWord(total)} for its season `.replace(/(baseline.*) for its season/, "$1"), measure.link(whereOf(total), total)];
  return [subject(measure), overall, overall && among && ", and ", among, ". "];
}

function excessSentence(measure) {
  const { total } = measure;
  const above = measure.count((tally) => tally.inExcess);
  const overall = isAbove(measure, total) && [measure.link(whereOf(total), total), ` (${excessPhrase(total, measure.origin)})`];
  const among = above > 0 && total?.aggregate !== false && `in ${whole(above)} of the ${members(measure, measure.count((tally) => tally.compared))} that could be compared`;
  return [subject(measure), "clearly above an ordinary year ", overall, overall && among && ", and ", among, ". "];
}

/** A percentage of few cases makes much of nothing. */
const pace = (measure, { value, estimate, growth }) => (!measure.origin.proportion && (measure.origin.rates || (estimate ?? value) >= FEW) ? ` (${percent(growth.percent)} a ${measure.unit})` : "");

function movingSentence(measure, direction) {
  const { total } = measure;
  const places = measure.moving(direction);
  const where = total && whereOf(total);
  const overall = total?.direction.endsWith(direction) && [`${total.direction} `, measure.link(where, total), pace(measure, total)];
  const named = measure.series.filter((series) => !series.aggregate && series.direction === direction && (measure.main === null || series.stratum === measure.main));
  const among = places > 0 && (!overall || total.aggregate) && [
    `clearly ${direction} in ${whole(places)} of the ${members(measure, measure.withTrend)} with a trend`,
    places <= 2 && named.length === places && [" (", listed(named.map((series) => measure.link(labelOf(measure, series), series)), 2), ")"],
  ];
  const otherwise = !overall && total?.direction && `, but ${total.direction} ${where}`;
  return [subject(measure), overall, overall && among && ", and ", among, otherwise, ". "];
}

function cautions() {
  const open = dated.filter(({ bulletin, total }) => (bulletin.doubt !== "" && bulletin.doubt !== "late reports") || total?.open > 0);
  const behind = dated.filter((measure) => measure.lastDay < Math.max(...dated.map(({ lastDay }) => lastDay)) - 6);
  const thin = dated.filter((measure) => 2 * measure.count((tally) => tally.reported) < measure.count((tally) => tally.places));
  const fatal = measures.filter(({ origin }) => origin.cautions.some(({ code }) => code === "outcomes-open"));
  const limits = [...new Set(measures.map(({ page }) => page.labels.suppressBelow))].filter((limit) => limit > 0);
  const ungraded = dated.filter((measure) => !measure.has("intensity"));
  const warned = measures.filter(({ origin }) => origin.cautions.length > 0);
  return [
    open.length > 0 && ["The newest figures may be incomplete for ", links(open), ", so a fall there cannot be told from missing reports. "],
    thin.length > 0 && ["Most places have no newest figure for ", links(thin), ". "],
    behind.length > 0 && ["The data ends earlier for ", listed(behind.map((measure) => [measure.link(), ` (${periodOf(measure)})`]), NAMED), ". "],
    fatal.length > 0 && ["Outcomes may still be open, so the newest figures are too low for ", links(fatal), ". "],
    ungraded.length > 0 && ungraded.length < dated.length && ["No level is given for ", links(ungraded), `. Either none was asked for, or the history is too short. ${NEEDED} `],
    limits.map((limit) => `${suppressionSentence(limit)} `),
    warned.length > 0 && ["There are notes on the data of ", warned.length === measures.length ? "each measure" : links(warned), ", under “What to distrust”."],
  ];
}

/** Topics with their sentences, the most important first. */
export function gist() {
  
  const current = (a, b) => isOfNewest(b) - isOfNewest(a);
  const alarmed = dated.filter(({ bulletin }) => ["new", "continuing", "known"].some((status) => bulletin.alarms.counts[status] > 0));
  const withAlarms = (status) => dated.filter(({ bulletin }) => bulletin.alarms.counts[status] > 0);
  const widespread = dated.filter(({ bulletin }) => bulletin.alarms.widespread);
  const standing = (measure) => [measure.total, ...measure.series.filter((series) => !series.aggregate && (measure.main === null || series.stratum === measure.main))].filter(Boolean);
  const height = (measure) => Math.max(-1, ...standing(measure).map(heightOf));
  const inSeason = dated.filter((measure) => height(measure) > 0).sort((a, b) => current(a, b) || height(b) - height(a));
  const quiet = dated.filter((measure) => height(measure) === 0);
  const level = ["Level", [inBrief(inSeason, levelSentence, "The epidemic threshold is also passed for "), quiet.length > 0 && [" No figure is above its epidemic threshold for ", links(quiet), ". "]]];
  const isAnyHigh = inSeason.some((measure) => standing(measure).some(isHigh));
  const inExcess = dated.filter((measure) => isAbove(measure, measure.total) || measure.count((tally) => tally.inExcess) > 0);
  const ordinary = dated.filter((measure) => !inExcess.includes(measure) && measure.count((tally) => tally.compared) > 0);
  const spread = (measure, direction) => (measure.total?.direction === direction) + measure.moving(direction) / Math.max(1, measure.withTrend);
  const by = (direction) => (a, b) => current(a, b) || spread(b, direction) - spread(a, direction);
  const rising = dated.filter((measure) => spread(measure, "rising") > 0).sort(by("rising"));
  const falling = dated.filter((measure) => !rising.includes(measure) && (measure.total?.direction ? measure.total.direction === "falling" : spread(measure, "falling") > 0.5)).sort(by("falling"));
  const clustered = measures.filter(({ page }) => page.hotspots.length > 0);
  const rest = dated.filter((measure) => ![alarmed, rising, falling, clustered].some((among) => among.includes(measure)));
  const hasTrend = (measure) => measure.withTrend > 0 || Boolean(measure.total?.direction);
  const wasJudged = (measure) => measure.count((tally) => tally.judged) > 0;
  const said = (wanted, words) => rest.some(wanted) && [words, links(rest.filter(wanted)), ". "];
  return [
    ["New", [alarmSentences("new", NAMED + 1, newSentence, "In all, the new alarms are "), withAlarms("new").length === 0 && dated.some(wasJudged) && "No alarm is new. "]],
    ["Widespread", inBrief(widespread, (measure) => [measure.link(), widespreadSentence(measure.bulletin, (number) => count(number, measure.tallies.length > 1 ? "group" : "place"))], "There are also widespread rises for ")],
    ["Continuing", [
      alarmSentences("continuing", 2, continuingSentence, "In all, the continuing alarms are "),
      withAlarms("known").length > 0 && ["Alarms that are known, and set aside: ", countsOf(withAlarms("known"), "known"), ". "],
      withAlarms("ended").length > 0 && ["Alarms that have ended: ", countsOf(withAlarms("ended"), "ended"), ". "],
    ]],
    isAnyHigh && level,
    ["Excess", [inBrief(inExcess, excessSentence, "There is also an excess for "), ordinary.length > 0 && [" No figure is clearly above an ordinary year for ", links(ordinary), ". "]]],
    ["Rising", inBrief(rising, (measure) => movingSentence(measure, "rising"), "There are also clear rises for ")],
    ["Hotspots", clustered.length > 0 && ["Cases cluster for ", listed(clustered.map((measure) => [measure.link(), ` (${count(measure.page.hotspots.length, "hotspot")})`]), NAMED), "."]],
    !isAnyHigh && level,
    ["Falling", inBrief(falling, (measure) => movingSentence(measure, "falling"), "There are also clear falls for ")],
    ["Otherwise", [
      said((measure) => hasTrend(measure) && wasJudged(measure), "There is no alarm and no clear rise for "),
      said((measure) => hasTrend(measure) && !wasJudged(measure), "There is no clear rise for "),
      said((measure) => !hasTrend(measure) && wasJudged(measure), "There is no alarm, and no trend can be given, for "),
      said((measure) => !hasTrend(measure) && !wasJudged(measure), "Neither a trend nor an alarm can be given for "),
    ]],
    ["Caution", cautions()],
  ].filter(Boolean);
}

export const overview = {
  heading: newest === null ? "Overview" : capital(newest),
  measures: "Each measure",
  measure: "Measure",
  newest: "Newest figure",
  trend: "Trend",
  places: "By place",
  level: "Level",
  spark: "Recent course",
  about: (measure) => [measure.page.labels.measure || measure.origin.counted || (measure.origin.proportion ? isolated(measure.origin.column) : measure.origin.rates ? "rate" : ""), measure.hasValues && !isOfNewest(measure) && periodOf(measure)].filter(Boolean).join("; "),
  seeItsPage: "see its page",
  noReport: "no report",
  soFar: (expected) => (expected === null ? "so far" : `so far; about ${exact(Number(expected.toPrecision(2)))} in the end`),
  ofTotal: (series) => placeOf(series),
  added: (tally) => `${count(tally.reported, "place")} added up`,
  highest: (measure, series) => `highest: ${labelOf(measure, series)}`,
  change: (measure, now, before, change) => (change === null || before <= 0 || measure.origin.proportion || (!measure.origin.rates && Math.min(now, before) < FEW) ? `from ${measure.written(before)}` : `${percent(change)} on the ${measure.unit} before`),
  pace: (measure, series) => pace(measure, series).slice(2, -1),
  alarms: (measure) => `${alarmedPlaces(measure).length > 1 ? `${whole(alarmedPlaces(measure).length)} alarms` : "Alarm"}`,
  moving: (measure) => `${whole(measure.moving("rising"))} rising and ${whole(measure.moving("falling"))} falling, of ${members(measure, measure.withTrend)} with a trend`,
  sources: "Sources",
  howToRead: "Each measure is computed by itself, and has a page of its own behind its name.",
};

export const matrix = {
  heading: "Where",
  place: "Place",
  ownPeriod: (measure) => !isOfNewest(measure) && periodOf(measure),
  group: (measure, { stratum }) => stratum !== measure.main && isolated(stratum),
  alarmIn: (measure, series) => `alarm: ${isolated(series.stratum)}`,
  reading: (measure, { series, alarmedGroup }) => [
    `${measure.name}, ${labelOf(measure, series)}: ${series.value === undefined ? "no report" : soFar(measure, series)}`,
    series.direction,
    series.alarm && "alarm",
    alarmedGroup && `alarm for ${groupOf(measure, alarmedGroup)}`,
    series.level ? `level: ${levelWord(series)}` : series.rank !== undefined && `higher than ${series.rank}% of the past year`,
  ].filter(Boolean).join("; "),
  levels: ["in the lower half", "upper half", "top quarter", "top tenth"],
  gradeKey: "Level, against the place’s own earlier seasons:",
  levelKey: "Level, within the place’s own past year:",
  noLevel: "not known",
  trendKey: "Trend:",
  signs: { unreported: "no report", open: "may be incomplete", none: "no trend can be given" },
  soFar: "+ after a figure: so far",
  alarm: "alarm",
  groupAlarm: "alarm in one group",
  hint: "Choose a cell to see its curve.",
  someGroup: "Where a measure has no total of its groups, a cell shows the group that most deserves a look.",
  shortened: "To keep this file small, some places without an alarm or a rise may be left blank.",
  placesLeftOut: ({ places, reported, silent }) =>
    (places.length < reported ? `These are ${whole(places.length)} of ${whole(reported)} places: totals, alarms and rises first, and then the largest. ` : "") +
    (silent > 0 ? `Another ${count(silent, "place")} ${silent === 1 ? "has" : "have"} no report.` : ""),
};
