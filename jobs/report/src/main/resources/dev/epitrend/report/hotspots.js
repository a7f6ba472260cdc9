// Where and when cases cluster, with each place's own curve.

import { capital, decimal, isoDate, listed, longDate, placeName, whole } from "words";
import { data, element, note, paragraph, small } from "elements";
import { columns, table } from "tables";
import { NO_POINTS, timeChart } from "charts";
import { amount, valueTitle } from "terms";
import { choose, view, viewLink, watching } from "view";
import { limit } from "bulletin";
import { hotspots as say } from "labels";

export const hotspots = data.hotspots.map((hotspot, index) => ({
  ...hotspot,
  index,
  title: say.title(index),
  members: hotspot.members.map((member) => ({ ...member, name: placeName(member.location, member.province) })),
}));

const withCases = (hotspot) => hotspot.members.filter((member) => member.cases !== 0);
const groupOf = (hotspot) => (hotspot.stratum === "" ? "" : say.forGroup(hotspot));
const link = (hotspot) => viewLink(hotspot.title, { hotspot: String(hotspot.index), member: "" }, "hotspots");

function description(hotspot) {
  const named = withCases(hotspot).map((member) => (withCases(hotspot).length > 1 && member.cases !== null ? `${member.name} (${whole(member.cases)})` : member.name));
  const where = named.length > 0 ? say.within(named) : say.unnamedCircle(hotspot);
  return [`${hotspot.cases === null ? say.uncounted : amount(hotspot.cases)}${groupOf(hotspot)} `, where, say.whenAndExpected(hotspot)];
}

export function hotspotsSentence() {
  return hotspots.length > 0 && [
    hotspots.slice(0, 2).map((hotspot) => [link(hotspot), say.has, description(hotspot)]),
    hotspots.length > 2 && say.moreHotspots(hotspots),
  ];
}

function curveOf(hotspot, members, label) {
  const sums = new Map();
  members.flatMap((member) => member.curve).forEach(([day, cases]) => sums.set(day, cases === null ? (sums.get(day) ?? null) : cases + (sums.get(day) ?? 0)));
  const days = [...sums.keys()].sort((a, b) => a - b);
  const bars = (name, colour, shown) => ({
    label: name,
    values: days.map((day) => (shown(day) ? sums.get(day) : null)),
    stroke: colour,
    fill: colour,
    area: colour,
    width: 0,
    paths: uPlot.paths.bars({ size: [0.85] }),
    points: NO_POINTS,
  });
  const daily = days.length < 2 || days[1] - days[0] === 1;
  const group = groupOf(hotspot);
  const title = say.curveTitle(group, label, daily, days);
  const lines = [bars(say.before, "#9fb2c4", (day) => day < hotspot.from), bars(say.duringTheHotspot, "#a3004f", (day) => day >= hotspot.from)];
  return days.length > 0 && [element("h3", {}, title), timeChart(days, lines, { height: 200, label: title, name: (day) => (daily ? longDate(day) : say.upTo(day)) })];
}

function card(hotspot) {
  if (hotspot.centre === null) {
    return [element("h3", {}, hotspot.title), paragraph(capital(description(hotspot).flat().join("")), say.placeWithheld)];
  }
  const show = (name, member) => element("button", { className: "link", name: `member-${member}`, onclick: () => choose({ member }) }, name);
  const layout = [
    { ...columns.text(say.place, (member) => (member.curve.length > 0 ? show(member.name, member.name) : member.name)), saved: ({ location, province }) => ({ location, province }) },
    hotspot.cases !== null && columns.number(valueTitle, (member) => whole(member.cases)),
  ];
  const chart = () => {
    const chosen = hotspot.members.filter((member) => member.name === view.member);
    const all = hotspot.members.length === 1 ? hotspot.members[0].name : say.allMembers(hotspot);
    return chosen.length > 0 ? [curveOf(hotspot, chosen, view.member), show(say.showAllMembers, "")] : curveOf(hotspot, hotspot.members, all);
  };
  const drawn = data.map?.places.some(([location, province]) => location === hotspot.centre.location && province === hotspot.centre.province);
  return [
    element("h3", {}, hotspot.title),
    paragraph(
      say.itHas,
      description(hotspot),
      hotspot.places > 1 && say.circle(hotspot),
      drawn && viewLink(say.showOnMap, { zoom: String(hotspot.index), ...(data.bulletin ? { stratum: hotspot.stratum } : {}) }, "map"),
    ),
    withCases(hotspot).length > 0 && element("div", { className: "grid" }, table(`hotspot-${hotspot.index + 1}`, layout, withCases(hotspot), 8), element("div", {}, chart())),
  ];
}

export function hotspotsSection() {
  const layout = [
    { ...columns.text(say.heading, (hotspot) => [link(hotspot), small(listed(withCases(hotspot).map((member) => member.name), 2), groupOf(hotspot))]), saved: (hotspot) => ({ hotspot: hotspot.index + 1, most_cases_in: withCases(hotspot)[0]?.name, group: hotspot.stratum }) },
    limit === 0 && columns.number(valueTitle, (hotspot) => whole(hotspot.cases)),
    limit === 0 && columns.number(say.expected, (hotspot) => decimal(Math.round(10 * hotspot.expected) / 10)),
    columns.number(say.radiusInKm, (hotspot) => whole(hotspot.radius)),
    columns.number(say.from, (hotspot) => isoDate(hotspot.from)),
    columns.number(say.to, (hotspot) => isoDate(hotspot.to)),
  ];
  return hotspots.length > 0 && [
    note(say.explanation),
    hotspots.length > 1 && table("hotspots", layout, hotspots, 5),
    watching(["hotspot", "member"], () => card(hotspots[Number(view.hotspot)] ?? hotspots[0])),
  ];
}
