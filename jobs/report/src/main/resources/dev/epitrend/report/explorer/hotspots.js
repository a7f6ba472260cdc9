// Where and when cases cluster, with each place's own curve.

import { isoDate } from "./calendar.js";
import { timeChart } from "./chart.js";
import { cell } from "./columns.js";
import { button, element, heading, note, separated, sideBySide, small } from "./dom.js";
import { sumOf, sumText } from "./sums.js";
import { table } from "./table.js";
import { date, label, number, range, rounded, whole } from "./text.js";
import { SMALL } from "./track.js";
import { choose, link, redrawn, view } from "./view.js";
/** @import { Hotspot, Member } from "./data.js" */
/** @import { Child } from "./dom.js" */
/** @import { Measure } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** @type {(measure: Measure, hotspot: Hotspot, members: Member[], name: string) => Child} */
function curve({ name: measureName, page }, hotspot, members, name) {
  const days = [...new Set(members.flatMap((member) => member.days))].sort((a, b) => a - b);
  const counts = days.map((day) => members.map((member) => member.counts[member.days.indexOf(day)] ?? null));
  const sums = counts.map((figures) =>
    figures.every((figure) => figure === null) ? null : sumOf(figures, page.limit),
  );
  /** @type {(text: string, colour: string, during: boolean) => import("./chart.js").Line} */
  const bars = (text, colour, during) => ({
    label: text,
    values: days.map((day, i) => (day >= hotspot.first === during ? (sums[i]?.high ?? null) : null)),
    reading: (i) =>
      members.length === 1 && counts[i][0] === SMALL
        ? number(SMALL)
        : sumText(sums[i] ?? { low: 0, high: 0 }, page.limit),
    colour,
    shape: "bars",
  });
  const title = heading(measureName, name);
  const lines = [bars(label("hotspots.before"), "#9fb2c4", false), bars(label("hotspots.during"), "#a3004f", true)];
  return (
    days.length > 0 && [
      title,
      timeChart(title.textContent, days, lines, { height: 200 }),
      page.limit > 0 && note(label("hotspots.atMost")),
    ]
  );
}

/** @type {(measure: Measure, hotspot: Hotspot) => Child} */
function details(measure, hotspot) {
  const { page, data, labels } = measure;
  const { members } = hotspot;
  const index = data.hotspots.indexOf(hotspot);
  /** @param {Member} member */
  const placeOf = (member) => page.places[member.place];
  /** @type {(text: string, member: string) => HTMLElement} */
  const shows = (text, member) => button(text, `member-${member}`, () => choose({ member }));
  /** @type {Column<Member>[]} */
  const layout = [
    {
      title: label("place"),
      cell(member) {
        const series = measure.find({ place: member.place, group: hotspot.group });
        return series ? link(series.name, series.choice, "curve") : placeOf(member).name;
      },
      saved: (member) => ({ location: placeOf(member).location, province: placeOf(member).province }),
    },
    {
      title: labels.cases,
      kind: "number",
      cell: ({ cases }) => number(cases),
      saved: ({ cases }) => ({ cases: cell(cases) }),
    },
    {
      title: label("hotspots.chart"),
      cell: (member) =>
        member.days.length > 0 &&
        shows(label("hotspots.showOne", { place: placeOf(member).name }), placeOf(member).name),
    },
  ];
  const chosen = members.filter((member) => placeOf(member).name === view.member);
  const together = members.length === 1 ? placeOf(members[0]).name : label("hotspots.together");
  const isOnMap = page.maps[data.map ?? -1]?.areas.some(([place]) => place === hotspot.centre);
  return [
    heading(hotspot.name, data.groups[hotspot.group].name, range(date(hotspot.first), date(hotspot.last))),
    note(
      hotspot.centre === undefined && label("hotspots.unnamed"),
      isOnMap && link(label("hotspots.onMap"), { zoom: String(index), stratum: data.groups[hotspot.group].key }, "map"),
    ),
    sideBySide(
      table(
        "hotspot-places",
        layout,
        members.filter(({ cases }) => cases !== 0),
        { first: 8 },
      ),
      element(
        "div",
        {},
        chosen.length > 0
          ? [curve(measure, hotspot, chosen, view.member), shows(label("hotspots.showAll"), "")]
          : curve(measure, hotspot, members, together),
      ),
    ),
  ];
}

/** @param {Measure} measure */
export function hotspotsSection(measure) {
  const { page, data, labels } = measure;
  /** @param {Hotspot} hotspot */
  const foremost = ({ members }) =>
    members
      .filter(({ cases }) => cases !== 0)
      .slice(0, 2)
      .map(({ place }) => page.places[place].name);
  /** @type {Column<Hotspot>[]} */
  const layout = [
    {
      title: label("hotspot"),
      cell: (hotspot) => [
        link(hotspot.name, { hotspot: String(data.hotspots.indexOf(hotspot)), member: "" }, "hotspots"),
        small(separated(" · ", [...foremost(hotspot), data.groups[hotspot.group].name])),
      ],
      saved: (hotspot) => ({
        hotspot: hotspot.name,
        most_cases_in: foremost(hotspot)[0],
        centre: page.places[hotspot.centre ?? -1]?.name,
        stratum: data.groups[hotspot.group].key,
      }),
    },
    {
      title: labels.cases,
      kind: "number",
      cell: ({ cases }) => number(cases),
      saved: ({ cases }) => ({ cases: cell(cases) }),
    },
    {
      title: label("expected"),
      kind: "number",
      cell: ({ expected }) => rounded(expected),
      saved: ({ expected }) => ({ expected: cell(expected) }),
    },
    {
      title: label("hotspots.places"),
      kind: "number",
      cell: ({ places }) => whole(places),
      saved: ({ places }) => ({ places }),
    },
    {
      title: label("hotspots.radius"),
      kind: "number",
      cell: ({ radius }) => whole(radius),
      saved: ({ radius }) => ({ radius_km: radius }),
    },
    {
      title: label("span"),
      cell: ({ first, last }) => range(date(first), date(last)),
      saved: ({ first, last }) => ({ period_start: isoDate(first), period_end: isoDate(last) }),
    },
  ];
  return (
    data.hotspots.length > 0 && [
      note(label("hotspots.note")),
      table("hotspots", layout, data.hotspots, { first: 5 }),
      redrawn(["hotspot", "member"], () => details(measure, data.hotspots[Number(view.hotspot)] ?? data.hotspots[0])),
    ]
  );
}
