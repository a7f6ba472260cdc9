// All groups side by side, so that none speaks for the rest.

import { capital, exact, isolated, percent } from "words";
import { small } from "elements";
import { columns, table } from "tables";
import { bulletin, has, isShare } from "bulletin";
import { groupTitle, valueTitle } from "terms";
import { bySize, groups, hasPlaces, stratumOf } from "series";
import { viewLink } from "view";
import { changeOf, isFew, isOpen, pairOf } from "sentences";
import { alarmCell, trendCell, valueCell } from "listing";
import { levelBadge } from "levels";
import { levels } from "height";
import { groups as say } from "labels";

/** A group's own total, or else the sum of its places where they may be added, or else its highest place. */
function rowOf(name) {
  const { total, parts, tally } = stratumOf(name);
  if (total || !tally.addable || tally.reported === 0) {
    const series = total ?? [...parts].sort(bySize)[0] ?? { value: null, size: -Infinity, before: null, last: null, name: "", countsAt: () => "" };
    return { ...series, name, tally, series: total, of: total ? series.name : series.value > 0 ? say.highest(series) : "", cell: valueCell(series) };
  }
  const pair = pairOf(tally);
  const before = pair.places === tally.reported ? pair.before : null;
  const expected = tally.doubts["late reports"] ? tally.sumExpected : null;
  const cell = [exact(tally.sum), isOpen(tally) && small(expected === null ? say.soFar : say.soFarWithEstimate(expected))];
  return { name, tally, series: null, of: say.placesAddedUp(tally), value: tally.sum, estimate: expected, size: expected ?? tally.sum, before, change: changeOf(pair), cell };
}

const changeCell = ({ value, before, change }) => before !== null && (change === null || before <= 0 || isShare || isFew(value, before) ? say.changeFrom(before) : percent(change));
const ofPlaces = (number, phrase) => number > 0 && small(phrase(number));

/** Groups such as ages keep their own order. */
const areBands = 2 * groups.filter((name) => /^[<\d]/.test(name)).length > groups.length;

export function groupsTable() {
  const rows = groups.map(rowOf).sort((a, b) => (b.name === bulletin.overall) - (a.name === bulletin.overall) || (areBands ? 0 : bySize(a, b)));
  const link = (row) => viewLink(isolated(row.name) || "(empty)", { stratum: row.name, location: "", province: "" }, "detail");
  const among = (row) => row.tally.places > 1 || !row.series || row.series.aggregate;
  const layout = [
    { ...columns.text(capital(groupTitle), (row) => [link(row), hasPlaces && small(row.of)]), saved: (row) => ({ group: row.name, of: row.of }) },
    { ...columns.number(valueTitle, (row) => row.cell), saved: (row) => ({ value: row.value, estimate: row.estimate, doubt: row.series?.doubt }) },
    rows.some((row) => row.before !== null) && { ...columns.number(say.changeHeading, changeCell), saved: (row) => ({ value_before: row.before }) },
    rows.some((row) => row.series?.level) && { ...columns.text(levels.heading, (row) => row.series && levelBadge(row.series)), saved: (row) => ({ level: row.series?.level }) },
    has("trends") && {
      ...columns.text(say.trend, (row) => [row.series && trendCell(row.series), among(row) && ofPlaces(row.tally.directions.rising, say.rising)]),
      saved: (row) => ({ direction: row.series?.direction, places_rising: row.tally.directions.rising ?? 0 }),
    },
    has("signals") && {
      ...columns.text(say.unusual, (row) => [row.series && alarmCell(row.series), among(row) && (ofPlaces(row.tally.alarms, say.alarmed) || (!row.series && small(say.noAlarm(row))))]),
      saved: (row) => ({ alarm: row.series?.alarm, places_with_alarm: row.tally.alarms }),
    },
  ];
  return table("groups", layout, rows, 12);
}
