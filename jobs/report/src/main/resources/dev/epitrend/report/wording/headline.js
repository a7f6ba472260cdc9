// The opening sentences. They speak of the whole run, and the most important comes first.

import { capital, count, dayOf, listed, longDate, whole } from "words";
import { data, element, present } from "elements";
import { bulletin, has, isShare, leadOrigin, limit, shifted } from "bulletin";
import { amount, groupName, groupTitle, newestFigure, periodName, quantity, unit } from "terms";
import { allSeries, byRise, bySize, foremost, groups, hasPlaces, stratumOf } from "series";
import { seriesLink } from "view";
import { DOUBTS, forecastSentence, overallSentence, recordSentence, risePhrase, skillRows } from "sentences";
import { cautionText, shareSentence, suppressionSentence } from "cautions";
import { groupsTable } from "groups";
import { hotspotsSentence } from "hotspots";
import { episodeLink, episodesOf, namedEpisode } from "alarms";
import { notAllClear, widespreadSentence, withStatus } from "episodes";
import { excessSentences } from "excess";
import { LEVELS, NEEDED, excessPhrase, excess as excessWords, heightOf, isHigh, learntFrom, levelWord, levelsSentence, whyNoLevel } from "height";

const NAMED = 5;
/** So many cases in a week that nothing can judge are worth a word. */
const MANY_CASES = 10;
export const RECENT_PERIODS = 8;
const parts = allSeries.filter((series) => !series.aggregate);
const totals = allSeries.filter((series) => series.aggregate);
const inAll = (figure) => Object.values(bulletin.strata).reduce((sum, tally) => sum + (figure(tally) ?? 0), 0);
const members = (number) => (groups.length === 1 ? count(number, "place") : `${count(number, "group")} by ${hasPlaces ? `place${leadOrigin.groupedBy.length > 1 ? "," : " and"} ` : ""}${groupTitle}`);
const isAlone = bulletin.seriesInTables === 1;
const withPhrase = (phrase) => (series) => [seriesLink(series), ` (${phrase(series)})`];

/** The first few of the episodes with that status, and how many there are. */
function some(status, phrase = namedEpisode) {
  const all = bulletin.alarms.counts[status] ?? 0;
  return listed(withStatus(bulletin, status).slice(0, NAMED).map(phrase), all > NAMED ? 3 : NAMED, all);
}

function newSentence() {
  const { counts, widespread } = bulletin.alarms;
  if (widespread) {
    return [capital(quantity), widespreadSentence(bulletin, members)];
  }
  const verb = withStatus(bulletin, "new").every(({ last }) => last === bulletin.newest) ? "is" : "has been";
  return counts.new > 0 && [`${capital(quantity)} ${verb} unusually high in `, some("new"), `. ${counts.new === 1 ? "This alarm is" : `These ${whole(counts.new)} alarms are`} new. `];
}

function otherAlarmsSentence() {
  const { counts, widespread, fixed } = bulletin.alarms;
  const judged = inAll((tally) => tally.judged);
  const alarm = (number) => (number === 1 ? "alarm" : "alarms");
  const unjudged = allSeries.filter((series) => series.value >= MANY_CASES && !series.signal && !fixed && episodesOf(series).length === 0).sort(bySize);
  const none = counts.known ? "has no other alarm in" : judged === 1 ? "is not unusually high in" : "is unusually high in none of";
  const quiet = judged > 0
    ? `${capital(quantity)} ${isAlone && !counts.known ? "is not unusually high" : `${none} the ${members(judged)} that could be judged`}. `
    : totals.some((series) => series.signal) ? `${capital(quantity)} has no ${counts.known ? "other " : ""}alarm in a total, and no single place could be judged. ` : "There are too few reports to tell whether this week is unusual. ";
  return [
    counts.continuing > 0 && !widespread && [!counts.new && "No alarm is new. ", `For ${quantity}, ${counts.continuing === 1 ? "an alarm continues" : "alarms continue"} in `, some("continuing"), ". "],
    counts.known > 0 && [`The ${alarm(counts.known)} in `, some("known", episodeLink), ` ${counts.known === 1 ? "is" : "are"} known, and set aside. `],
    !counts.new && !counts.continuing && quiet,
    counts.ended > 0 && [`The ${alarm(counts.ended)} in `, some("ended", episodeLink), ` ${counts.ended === 1 ? "has" : "have"} ended. `],
    unjudged.length > 0 && notAllClear(unjudged.map(withPhrase(newestFigure))),
  ];
}

function seasonRow() {
  const counts = Object.fromEntries(LEVELS.map((level) => [level, inAll((tally) => tally.levels[level])]));
  const height = (series) => series.size / (series.season?.thresholds[0] ?? Infinity);
  const above = (among) => among.filter((series) => heightOf(series) > 0).sort((a, b) => heightOf(b) - heightOf(a) || height(b) - height(a));
  const lacking = parts.filter((series) => !series.season).length;
  const years = [...new Set(allSeries.flatMap(({ season }) => (season?.peak ? season.learntFrom : [])))].sort();
  const shown = isAlone ? [] : above(parts).slice(0, 3);
  return [
    totals.some(isHigh) && !parts.some(isHigh) && [`${capital(quantity)} is high for its season in `, listed(totals.filter(isHigh).map(withPhrase(levelWord)), 3), ". "],
    isAlone ? !allSeries[0].level && [whyNoLevel(allSeries[0]), " "] : levelsSentence(counts, members, shown.map(withPhrase(levelWord))),
    !isAlone && !allSeries.some(({ level }) => level) && "No level is given for this week, which may lie outside the season. ",
    parts.some((series) => series.level && series.inDoubt) && "Where the week may be incomplete, the level may be higher. ",
    years.length > 0 && learntFrom({ learntFrom: years }),
    !isAlone && lacking > 0 && `${capital(members(lacking))} ${lacking === 1 ? "has" : "have"} too little history. ${NEEDED}`,
  ];
}

function excessRow(main) {
  const total = main === null ? null : stratumOf(main).total;
  const compared = inAll((tally) => tally.compared);
  const above = parts.filter(({ excess }) => excess?.above && excess.last === bulletin.newest).sort((a, b) => b.excess.amount - a.excess.amount);
  return [
    total?.excess && excessSentences(total),
    compared > 0 && !isAlone && excessWords.among(inAll((tally) => tally.inExcess), members(compared), above.slice(0, 3).map(withPhrase(excessPhrase))),
    compared === 0 && !total?.excess && excessWords.needed,
  ];
}

function risingSentence() {
  const number = (direction) => inAll((tally) => tally.directions[direction]);
  const [rising, likely, falling] = [number("rising"), number("likely rising"), number("falling") + number("likely falling")];
  const judged = rising + likely + falling + number("steady");
  const named = (among, direction) => among.filter((series) => series.direction === direction).sort(byRise).map(withPhrase(risePhrase));
  const ofTotals = rising === 0 && named(totals, "rising").length > 0 && [`${capital(quantity)} is rising in `, listed(named(totals, "rising"), 3), ". "];
  if (judged === 0) {
    return ofTotals || (totals.every((series) => !series.direction) && `No trend can be given: that takes four reported ${unit}s with enough in them, ${limit > 0 ? "none of them left out, " : ""}and no fall that is in doubt.`);
  }
  return [
    ofTotals,
    `Over four ${unit}s, ${quantity} is clearly rising in ${rising === 0 ? "none" : whole(rising)} of the ${members(judged)} with a trend`,
    rising > 0 && [rising > NAMED ? ", most surely in " : ": ", listed(named(parts, "rising"), rising > NAMED ? 3 : NAMED, rising > NAMED ? 0 : rising)],
    ". ",
    likely > 0 && [`It is likely rising in ${rising > 0 ? "another " : ""}${whole(likely)}`, rising === 0 && [": ", listed(named(parts, "likely rising"), 3, likely)], ". "],
    falling > 0 && `It is falling or likely falling in ${whole(falling)}.`,
  ];
}

function expectedSentence() {
  const own = bulletin.overall === null ? allSeries : stratumOf(bulletin.overall).own;
  const total = groups.length === 1 || bulletin.overall !== null ? own.find((series) => series.whole) : null;
  const [series] = [total, foremost(own.filter((each) => each.forecast.length > 0)), foremost(own)].filter((each) => each && forecastSentence(each));
  if (!series || series.forecast.length === 0) {
    return series && forecastSentence(series);
  }
  const rows = skillRows(series);
  const doubtful = rows.some((row) => row.relative_wis >= 1)
    ? "On this data's own past, the forecast was no better than assuming no change."
    : rows.some((row) => row.coverage_90 < 0.75) && "On this data's own past its ranges were too narrow, so treat it with care.";
  return [forecastSentence(series), rows.length === 0 ? recordSentence(series) : doubtful];
}

function afterwardsSentence() {
  const later = (bulletin.overall === null ? groups : [bulletin.overall]).map(stratumOf).filter(({ tally }) => tally.afterwards !== 0);
  const figure = ({ name, tally }) => `${amount(tally.afterwards)}${groups.length > 1 ? ` for ${groupName(name)}` : ""}`;
  const figures = later.every(({ tally }) => tally.afterwards !== null) && later.sort((a, b) => b.tally.afterwards - a.tally.afterwards).map(figure);
  return later.length > 0 && [
    `The input goes on to ${longDate(dayOf(leadOrigin.lastDay))}`,
    figures && [", and adds ", listed(figures.slice(0, 3), 3), figures.length > 3 && ", with more in other groups"],
    `. No ${unit}ly figure here includes those days, since their ${unit} is not whole.`,
  ];
}

function silentSentence() {
  const silent = inAll((tally) => tally.doubts.unreported);
  const lately = parts.filter((series) => series.silentFor > 0 && series.silentFor <= RECENT_PERIODS).sort((a, b) => b.at(b.last) - a.at(a.last));
  return silent > 0 && !isAlone && [
    `${whole(silent)} of the ${members(inAll((tally) => tally.places))} ${silent === 1 ? "has" : "have"} no ${isShare ? "percentage" : "report"} for the whole of this ${unit}. `,
    lately.length > 0 && [silent === lately.length ? `${silent === 1 ? "It" : "They"} reported until recently: ` : "These reported until recently: ", listed(lately.map(seriesLink), NAMED), "."],
  ];
}

function cautionSentence() {
  const reported = inAll((tally) => tally.reported);
  return [...DOUBTS].map(([doubt, [why, remedy]]) => {
    const number = inAll((tally) => tally.doubts[doubt]);
    const named = (number > 0 ? parts : totals).filter((series) => series.doubt === doubt).sort((a, b) => b.at(shifted(bulletin.newest, -1)) - a.at(shifted(bulletin.newest, -1)));
    const where = number < reported && doubt !== bulletin.doubt && [" in ", listed(named.map(seriesLink), 3, Math.max(number, named.length))];
    return (named.length > 0 || doubt === bulletin.doubt) && [
      where ? ["The figure", where, ` ${why}`] : `${capital(periodName(bulletin.newest))} ${why}`,
      `. A fall${where ? " there" : ""} cannot be told from missing reports, so none is given. `,
      remedy(),
      " ",
    ];
  });
}

export function headlineSection() {
  const { counts, widespread } = bulletin.alarms;
  const alarmed = counts.new > 0 || counts.continuing > 0;
  const high = allSeries.some(isHigh);
  const inExcess = allSeries.some(({ excess }) => excess?.above && excess.last === bulletin.newest);
  const rises = allSeries.some((series) => series.direction === "rising");
  const hasValues = data.lead !== "forecast" && groups.length > 0;
  const main = groups.length === 1 ? groups[0] : bulletin.overall;
  const unusual = [counts.new > 0 && !widespread ? "Other alarms" : "Unusual", has("signals") && otherAlarmsSentence()];
  const level = ["Level", has("intensity") && seasonRow()];
  const excess = ["Excess", has("excess") && excessRow(main)];
  // A lone series' own sentence gives its trend.
  const rising = ["Rising", has("trends") && !(isAlone && allSeries[0].direction) && risingSentence()];
  const rows = [
    [widespread ? "Widespread" : "New", newSentence()],
    alarmed && unusual,
    ["Hotspots", hotspotsSentence()],
    high && level,
    inExcess && excess,
    rises && rising,
    ["Overall", hasValues && main !== null && overallSentence(stratumOf(main))],
    ["Caution", [cautionSentence(), leadOrigin.cautions.filter(({ code }) => code === "outcomes-open").map(cautionText)]],
    !high && level,
    !inExcess && excess,
    [`By ${groupTitle}`, hasValues && groups.length > 1 && groupsTable(), "wide"],
    !alarmed && unusual,
    !rises && rising,
    ["Expected", has("forecast") && expectedSentence()],
    ["Since then", hasValues && afterwardsSentence()],
    ["Not reported", hasValues && silentSentence()],
    ["Percentages", isShare && shareSentence(leadOrigin)],
    ["Small counts", limit > 0 && suppressionSentence(limit)],
  ].filter((row) => row && present([row[1]]).length > 0);
  return element("dl", {}, rows.map(([topic, content, className = ""]) => [element("dt", { className }, topic), element("dd", { className }, content)]));
}
