// Who is affected: the cases of each group, lately and in all, and a pyramid where the groups are ages and sexes.
import { byName, decimal, isolated } from "words";
import { controls, data, element, note, small } from "elements";
import { columns, table } from "tables";
import { bulletin, isRates, leadOrigin, periodsTo } from "bulletin";
import { groups, stratumOf } from "series";
import { view, viewLink, viewPicker, watching } from "view";
import { who as say } from "people";

const LATELY = bulletin.monthly ? 3 : 4;
const SEXES = [/^(m|male|men|man|männlich|masculin[oe]?|maschi[oi]?|hombres?|hommes?)$/i, /^(f|w|female|women|woman|weiblich|f[eé]m[ie]nin[oe]?|femmin[ae]|mujer(es)?|femmes?)$/i];

/** The chosen place's, or else those that stand for all. None where the places may not be added up. */
function seriesOf(name) {
  const { own, parts, total, tally } = stratumOf(name);
  if (view.location !== "") {
    return own.filter((series) => series.location === view.location && series.province === view.province);
  }
  return total ? [total] : tally.addable && bulletin.series.length === bulletin.seriesInTables ? parts : [];
}

function sumOver(all, periods) {
  const sums = all.map((series) => series.sumOver(periodsTo(bulletin.newest, Math.min(periods, series.length))));
  return { sum: sums.reduce((total, { sum }) => total + sum, 0), partly: sums.some(({ partly }) => partly) };
}

function rowsOfGroups() {
  const rows = groups.map((name) => ({ name, own: seriesOf(name) })).filter(({ own }) => own.length > 0);
  return rows.map(({ name, own }) => ({
    name,
    place: own.length === 1 && (view.location !== "" || own[0].whole) ? own[0].name : say.allPlaces,
    people: own.length === 1 ? own[0].population : null,
    lately: sumOver(own, LATELY),
    inAll: sumOver(own, Infinity),
  }));
}

/** None unless one of two columns has both sexes, and the other begins with numbers. */
function pyramid(rows, when) {
  const cells = rows.map((row) => ({ ...row, parts: row.name.split(" / ") }));
  const sex = [0, 1].find((at) => leadOrigin.groupedBy.length === 2 && SEXES.every((words) => cells.some(({ parts }) => words.test(parts[at]))));
  const ages = sex === undefined ? [] : [...new Set(cells.map(({ parts }) => parts[1 - sex]))].filter((age) => /\d/.test(age) && !/^0+\+$/.test(age)).sort((a, b) => byName(b, a));
  const find = (age, words) => cells.find(({ parts }) => parts[1 - sex] === age && words.test(parts[sex]))?.[when] ?? { sum: 0 };
  const most = Math.max(1, ...ages.flatMap((age) => SEXES.map((words) => find(age, words).sum)));
  const bar = (figure, side) => element("div", { className: `side${side}` }, element("i", { style: `width: ${(70 * Math.max(0, figure.sum)) / most}%` }), small(say.figure(figure)));
  const title = (words, side) => element("b", { className: `side${side}` }, isolated(cells.find(({ parts }) => words.test(parts[sex])).parts[sex]));
  return ages.length > 1 && element(
    "figure",
    {},
    element("h3", {}, say.pyramid(when === "lately" ? say.lately(LATELY) : say.inAll)),
    element("div", { className: "pyramid" }, title(SEXES[0], 0), element("span", {}), title(SEXES[1], 1), ages.map((age) => [bar(find(age, SEXES[0]), 0), element("span", {}, isolated(age)), bar(find(age, SEXES[1]), 1)])),
  );
}

function drawWho() {
  const rows = rowsOfGroups();
  // One population for all groups is that of the whole place.
  const hasRates = new Set(rows.map(({ people }) => people).filter(Boolean)).size > 1;
  const figures = (title, key, name) => [
    { ...columns.number(title, (row) => say.figure(row[key])), saved: (row) => ({ [name]: row[key].partly ? say.figure(row[key]) : row[key].sum }) },
    hasRates && { ...columns.number(say.perHead, ({ people, [key]: { sum, partly } }) => people && !partly && decimal((1e5 * sum) / people)), saved: ({ people }) => ({ population: people }) },
  ];
  const layout = [
    { ...columns.text(say.group, ({ name }) => viewLink(isolated(name) || "(empty)", { stratum: name }, "detail")), saved: ({ name }) => ({ group: name }) },
    ...figures(say.lately(LATELY), "lately", "lately"),
    ...figures(say.inAll, "inAll", "in_all").map((column, i) => (column && i === 1 ? { ...column, saved: () => ({}) } : column)),
  ];
  const picture = pyramid(rows, view.who === "all" ? "inAll" : "lately");
  return rows.length > 1 && [note(say.explanation(rows[0].place), rows.some(({ inAll }) => inAll.partly) && say.partly), picture && [controls(spanPicker), picture], table("who", layout, rows, 12)];
}

const spanPicker = viewPicker(say.show, "who", [["lately", say.lately(LATELY)], ["all", say.inAll]]);
const areOfPeople = leadOrigin.groupedBy.length > 0;
export const whoSection = () => !isRates && areOfPeople && data.lead === "trends" && groups.length > 1 && watching(["location", "province", "who"], drawWho);
