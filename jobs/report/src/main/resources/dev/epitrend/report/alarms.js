// The alarms: their list, and for one of them who its cases are.
import { exact, isoDate, isolated, listed, placeName } from "words";
import { data, element, note, option, paragraph, small } from "elements";
import { columns, csvLine, table } from "tables";
import { bulletin, isRates, leadOrigin, periodsTo, stepsBetween } from "bulletin";
import { groupName, groupTitle, valueTitle } from "terms";
import { allSeries } from "series";
import { placeLink, seriesLink, viewLink } from "view";
import { partsOf } from "family";
import { alarms as say, episodePhrase, isOf } from "episodes";

const KNOWN_COLUMNS = ["measure", "location", "province", "stratum", "until", "up_to", "note"];
const KNOWN_FOR_DAYS = 28;

export const episodesOf = (series) => bulletin.alarms.listed.filter((episode) => isOf(episode)(series));
const seriesOf = (episode) => allSeries.find(isOf(episode));

/** Only its name, where the page holds no curve of it. */
export function episodeLink(episode) {
  const series = seriesOf(episode);
  return series ? seriesLink(series) : `${placeName(episode.location, episode.province)}${episode.stratum && ` (${groupName(episode.stratum)})`}`;
}

export const namedEpisode = (episode) => [episodeLink(episode), ` (${episodePhrase(episode, seriesOf(episode), leadOrigin)})`];

function knownLine(episode) {
  if (episode.status !== "new" && episode.status !== "continuing") {
    return false;
  }
  const line = csvLine([data.name, episode.location, episode.province, episode.stratum, isoDate(bulletin.newest + 6 + KNOWN_FOR_DAYS), "", ""]);
  const field = element("input", { readOnly: true, value: line, ariaLabel: say.setAside, onfocus: () => field.select() });
  const copy = element("button", { className: "link" }, say.copy);
  copy.onclick = () => {
    field.select();
    // A page that is opened from a mail may be refused the clipboard. The line is selected all the same.
    window.navigator.clipboard?.writeText(line).then(() => (copy.textContent = say.copied), () => {});
  };
  return element("details", { className: "screen-only" }, element("summary", {}, say.setAside), small(say.howToSetAside, option(KNOWN_COLUMNS.map((name, i) => [i > 0 && [",", element("wbr", {})], name]))), field, " ", copy);
}

export function alarmsSection() {
  const { listed: all, counts } = bulletin.alarms;
  const total = Object.values(counts).reduce((sum, number) => sum + number, 0);
  const status = (episode) => [element("span", { className: episode.status === "new" ? "alarm" : "" }, say.statuses[episode.status]), small(isolated(episode.note) || say.reasons[episode.reason]), knownLine(episode)];
  const cases = (episode) => [episode.cases === null ? small(say.leftOut) : exact(episode.cases), episode.expected !== null && small(say.expected(episode))];
  const layout = [
    { ...columns.text(say.place, episodeLink), saved: ({ location, province, stratum }) => ({ location, province, stratum }) },
    { ...columns.text(say.weeks, say.when), saved: ({ first, last }) => ({ first_period: isoDate(first + 6), last_period: isoDate(last + 6) }) },
    !isRates && { ...columns.number(valueTitle, cases), saved: ({ cases: number, expected }) => ({ cases: number, expected }) },
    { ...columns.text(say.status, status), saved: (episode) => ({ status: episode.status, reason: episode.reason, note: episode.note }) },
  ];
  return all.length > 0 && [note(say.explanation), table("alarms", layout, all, 8), all.length < total && note(say.someLeftOut(all.length, total))];
}

function holders(episode, what, among, link) {
  const weeks = periodsTo(episode.last, stepsBetween(episode.first, episode.last) + 1);
  const sums = among.map((series) => ({ series, ...series.sumOver(weeks) })).filter(({ sum }) => sum > 0).sort((a, b) => b.sum - a.sum);
  return sums.length > 0 && [say.mostIn(what), listed(sums.map((each) => [link(each.series), ` (${say.share(each)})`]), 5), ". "];
}

/** Above the curve of a series that has any. */
export function alarmsOf(series) {
  const groups = series.stratum === bulletin.overall ? allSeries.filter((other) => other !== series && other.location === series.location && other.province === series.province) : [];
  const groupLink = ({ stratum, location, province }) => viewLink(isolated(stratum) || "(empty)", { stratum, location, province }, "detail");
  return episodesOf(series).map((episode) =>
    paragraph(
      element("b", {}, say.title(episode)),
      `${episodePhrase(episode, series, leadOrigin)}. `,
      episode.note && `${isolated(episode.note)} `,
      !isRates && [holders(episode, groupTitle, groups, groupLink), holders(episode, say.place.toLowerCase(), partsOf(series), placeLink)],
    ),
  );
}
