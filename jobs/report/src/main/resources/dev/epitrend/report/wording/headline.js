// The opening sentences. They speak of the whole run, and the most important comes first.

import { capital, count, dayOf, decimal, exact, listed, longDate, whole } from "words";
import { data, element, present } from "elements";
import { bulletin, has, isShare, leadOrigin, limit, shifted } from "bulletin";
import { amount, groupName, groupTitle, periodName, quantity, unit } from "terms";
import { allSeries, byAlarm, byRise, bySize, foremost, groups, hasPlaces, stratumOf } from "series";
import { seriesLink } from "view";
import { DOUBTS, forecastSentence, overallSentence, recordSentence, risePhrase, skillRows } from "sentences";
import { cautionText, shareSentence, suppressionSentence } from "cautions";
import { groupsTable } from "groups";
import { hotspotsSentence } from "hotspots";

const NAMED = 5;
export const RECENT_PERIODS = 8;
const parts = allSeries.filter((series) => !series.aggregate);
const totals = allSeries.filter((series) => series.aggregate);
const inAll = (figure) => Object.values(bulletin.strata).reduce((sum, tally) => sum + (figure(tally) ?? 0), 0);
const members = (number) => (groups.length === 1 ? count(number, "place") : `${count(number, "group")} by ${hasPlaces ? `place${leadOrigin.groupedBy.length > 1 ? "," : " and"} ` : ""}${groupTitle}`);
const isAlone = bulletin.seriesInTables === 1;
const withPhrase = (phrase) => (series) => [seriesLink(series), ` (${phrase(series)})`];

function alarmPhrase({ value, doubt, signal, alarm }) {
  const expected = (signal?.expected ?? null) !== null ? ` against an expected ${decimal(Math.round(10 * signal.expected) / 10)}` : "";
  return `${exact(value)}${doubt ? " so far" : ""}${expected}${alarm === "new" ? `; new this ${unit}` : ""}`;
}

function unusualSentence() {
  const [judged, alarms, begun] = ["judged", "alarms", "newAlarms"].map((name) => inAll((tally) => tally[name]));
  const named = (among) => among.filter((series) => series.alarm).sort(byAlarm).map(withPhrase(alarmPhrase));
  const earlier = parts.filter((series) => !series.alarm && series.lastAlarm?.period >= shifted(bulletin.newest, -3));
  const judgedTotals = totals.filter((series) => series.signal).length;
  const among = `of the ${members(judged)} that could be judged`;
  return [
    alarms > 0 && [
      `${capital(quantity)} is unusually high in `,
      !isAlone && `${whole(alarms)} ${among}${alarms > NAMED ? `${begun > 0 ? `, and ${whole(begun)} of these alarms ${begun === 1 ? "is" : "are"} new` : ""}. Among them are ` : ": "}`,
      listed(named(parts), alarms > NAMED ? 3 : NAMED, alarms > NAMED ? 0 : alarms),
      ". ",
    ],
    named(totals).length > 0 && [alarms > 0 ? "It is also unusually high in " : `${capital(quantity)} is unusually high in `, listed(named(totals), 2), ". "],
    alarms === 0 && judged > 0 && (isAlone ? `${capital(quantity)} is not unusually high. ` : `${capital(quantity)} is unusually high in none ${among}. `),
    judged === 0 && named(totals).length === 0 && (judgedTotals > 0 ? `${capital(quantity)} is unusually high in no total, and no single place could be judged. ` : "There are too few reports to tell whether this week is unusual. "),
    earlier.length > 0 && ["In the three weeks before, there were alarms for ", listed(earlier.sort(bySize).map(seriesLink), 3), "."],
  ];
}

function risingSentence() {
  const number = (direction) => inAll((tally) => tally.directions[direction]);
  const [rising, likely, falling] = [number("rising"), number("likely rising"), number("falling") + number("likely falling")];
  const judged = rising + likely + falling + number("steady");
  const named = (among, direction) => among.filter((series) => series.direction === direction).sort(byRise).map(withPhrase(risePhrase));
  const ofTotals = rising === 0 && named(totals, "rising").length > 0 && [`${capital(quantity)} is rising in `, listed(named(totals, "rising"), 3), ". "];
  if (judged === 0) {
    return ofTotals || (totals.every((series) => !series.direction) && `No trend can be given: that takes four reported ${unit}s with enough in them, and no fall that is in doubt.`);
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
  const alarmed = allSeries.some((series) => series.alarm);
  const rises = allSeries.some((series) => series.direction === "rising");
  const hasValues = data.lead !== "forecast";
  const main = groups.length === 1 ? groups[0] : bulletin.overall;
  const unusual = ["Unusual", has("signals") && unusualSentence()];
  // A lone series' own sentence gives its trend.
  const rising = ["Rising", has("trends") && !(isAlone && allSeries[0].direction) && risingSentence()];
  const rows = [
    alarmed && unusual,
    ["Hotspots", hotspotsSentence()],
    rises && rising,
    ["Overall", hasValues && main !== null && overallSentence(stratumOf(main))],
    ["Caution", [cautionSentence(), leadOrigin.cautions.filter(({ code }) => code === "outcomes-open").map(cautionText)]],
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
