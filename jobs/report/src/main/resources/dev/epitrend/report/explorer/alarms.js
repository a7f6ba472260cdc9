// The list of alarms, and for one alarm the groups and places that hold its cases.

import { isoDate, sequence } from "./calendar.js";
import { cell, periodName, statusBadge } from "./columns.js";
import { csvLine } from "./csv.js";
import { button, element, heading, note, separated, sideBySide, small } from "./dom.js";
import { sumOf, sumText } from "./sums.js";
import { table } from "./table.js";
import { label, number, range, rounded } from "./text.js";
import { link } from "./view.js";
/** @import { Alarm } from "./data.js" */
/** @import { Child } from "./dom.js" */
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

const KNOWN_HEADER = "measure,location,province,stratum,until,up_to,note";

/** @type {(measure: Measure, alarm: Alarm) => {location: string, province: string, stratum: string}} */
function keyOf({ page, data }, { place, group }) {
  return {
    location: page.places[place].location,
    province: page.places[place].province,
    stratum: data.groups[group].key,
  };
}

/** The line that puts an alarm aside, for the list of whoever makes the bulletin.
 * @type {(measure: Measure, alarm: Alarm) => HTMLElement} */
function markAsKnown(measure, alarm) {
  const { location, province, stratum } = keyOf(measure, alarm);
  const line = csvLine([measure.data.key, location, province, stratum, isoDate(measure.data.knownUntil), "", ""]);
  const field = element("input", {
    readOnly: true,
    value: line,
    ariaLabel: label("known.line"),
    onfocus: () => field.select(),
  });
  const copy = button(label("known.copy"), "", () => {
    field.select();
    // A page that is opened from a mail may be refused the clipboard. The line is selected all the same.
    navigator.clipboard?.writeText(line).then(
      () => (copy.textContent = label("known.copied")),
      () => field.focus(),
    );
  });
  const header = note(label("known.header"), " ", element("code", {}, KNOWN_HEADER));
  return element(
    "details",
    { className: "known" },
    element("summary", {}, label("known")),
    note(measure.labels.known),
    field,
    copy,
    header,
  );
}

/** @type {(measure: Measure, alarm: Alarm) => string} */
const weeksOf = (measure, { first, last }) => range(periodName(measure, first), periodName(measure, last));

/** @param {Measure} measure */
export function alarmsSection(measure) {
  const { page, data, calendar, labels } = measure;
  /** @type {(Column<Alarm> | false)[]} */
  const layout = [
    {
      title: label("place"),
      cell(alarm) {
        const [series, name] = [measure.find(alarm), page.places[alarm.place].name];
        return [series ? link(name, series.choice, "curve") : name, small(data.groups[alarm.group].name)];
      },
      saved: (alarm) => keyOf(measure, alarm),
    },
    {
      title: labels.period,
      cell: (alarm) => weeksOf(measure, alarm),
      saved: ({ first, last }) => ({
        first_period: isoDate(calendar.day(first)),
        last_period: isoDate(calendar.day(last)),
      }),
    },
    data.kind !== "rates" && {
      title: labels.cases,
      kind: "number",
      cell: ({ cases, expected }) => [
        number(cases),
        expected !== undefined && small(label("reading", { label: label("expected"), figure: rounded(expected) })),
      ],
      saved: ({ cases, expected }) => ({ cases: cell(cases), expected: cell(expected) }),
    },
    {
      title: label("alarms.status"),
      cell: (alarm) => [
        statusBadge(alarm.status),
        small(alarm.note || alarm.grounds),
        ["new", "continuing"].includes(alarm.status) && markAsKnown(measure, alarm),
      ],
      saved: ({ status, grounds, note }) => ({ status, reason: grounds, note }),
    },
  ];
  return table("alarms", layout, data.alarms, { first: 8, title: heading(measure.name) });
}

/** @type {(measure: Measure, alarm: Alarm, name: string, title: string, among: Series[], nameOf: (series: Series) => string) => Child} */
function holders({ page, labels }, { first, last }, name, title, among, nameOf) {
  const rows = among
    .map((series) => ({ series, sum: sumOf(series.values.over(sequence(first, last)), page.limit) }))
    .filter(({ sum }) => sum.low > 0)
    .sort((a, b) => b.sum.low - a.sum.low);
  /** @type {Column<(typeof rows)[number]>[]} */
  const layout = [
    { title, cell: ({ series }) => link(nameOf(series), series.choice, "curve"), saved: ({ series }) => series.choice },
    {
      title: labels.cases,
      kind: "number",
      cell: ({ sum }) => sumText(sum, page.limit),
      saved: ({ sum }) => ({ cases: page.limit > 0 ? sumText(sum, page.limit) : sum.low }),
    },
  ];
  return table(name, layout, rows, { first: 5 });
}

/** @type {(measure: Measure, series: Series) => Child} */
export function alarmsOf(measure, series) {
  const groups = series.group.isTotal ? measure.groupsIn(series.place).filter((other) => other !== series) : [];
  return measure.data.alarms
    .filter((alarm) => measure.find(alarm) === series)
    .map((alarm) => [
      heading(
        label("alarm"),
        statusBadge(alarm.status),
        label("reading", { label: measure.labels.period, figure: weeksOf(measure, alarm) }),
      ),
      note(
        separated(" · ", [
          alarm.cases !== undefined && label("reading", { label: measure.labels.cases, figure: number(alarm.cases) }),
          alarm.expected !== undefined &&
            label("reading", { label: label("expected"), figure: rounded(alarm.expected) }),
          alarm.note || alarm.grounds,
        ]),
      ),
      measure.data.kind === "counts" &&
        sideBySide(
          holders(measure, alarm, "alarm-groups", measure.labels.group, groups, ({ group }) => group.choice),
          holders(measure, alarm, "alarm-places", label("place"), measure.partsOf(series), ({ name }) => name),
        ),
    ]);
}
