// The seasons of one series, laid over each other.

import { dateOf, isoDate, sequence } from "./calendar.js";
import { COLOURS, DASHES, INK, timeChart } from "./chart.js";
import { cell, periodName, valueFormat } from "./columns.js";
import { levelBands } from "./course.js";
import { note, separated, small } from "./dom.js";
import { sorted } from "./order.js";
import { table } from "./table.js";
import * as text from "./text.js";
import { label } from "./text.js";
import { numeric } from "./track.js";
import { quietStart, yearsFrom } from "./years.js";
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** @type {(measure: Measure, series: Series, logarithmic: boolean) => import("./dom.js").Child} */
export function seasonsView(measure, series, logarithmic) {
  const { calendar } = measure;
  const { last } = series.values;
  /** @param {number} step */
  const at = (step) => series.settledAt(step);
  const { season } = series.data;
  const isLatest = season && last >= season.start && last - season.start < calendar.perYear;
  const start = isLatest ? season.start : quietStart(calendar, at, last);
  const positions = sequence(0, calendar.monthly ? 11 : 52);

  const seasons = yearsFrom(calendar, start)
    .map((steps, back) => {
      const [first, second] = [calendar.day(steps[0]), calendar.day(steps[0]) + 366].map(text.year);
      const [highest] = sorted(
        steps.filter((step) => at(step) !== null),
        (step) => [numeric(at(step)) ?? 0.5],
      );
      const name =
        dateOf(calendar.day(steps[0])).getUTCMonth() === 0 ? first : label("seasons.name", { first, second });
      const unused =
        isLatest && back > 0 && !season.years.includes(dateOf(calendar.start(steps[0]) + 3).getUTCFullYear());
      return { steps, back, name, unused, highest, now: at(steps[0] + last - start) };
    })
    .filter(({ highest }) => highest !== undefined);
  const lines = seasons.toReversed().map(({ steps, back, name }) => ({
    label: name,
    values: positions.map((i) => (i < steps.length ? at(steps[i]) : null)),
    colour: back === 0 ? INK : COLOURS[back - 1],
    width: back === 0 ? 3.5 : 1.75,
    dash: DASHES[back],
  }));

  const format = valueFormat(measure);
  /** @type {Column<(typeof seasons)[number]>[]} */
  const layout = [
    {
      title: label("seasons.season"),
      cell: ({ name, unused }) => [name, unused && small(label("seasons.unused"))],
      saved: ({ name }) => ({ season: name }),
    },
    {
      title: label("seasons.sameTime"),
      kind: "number",
      cell: ({ now }) => format(now),
      saved: ({ now }) => ({ same_time: cell(now) }),
    },
    {
      title: label("seasons.highest"),
      kind: "number",
      cell: ({ highest, back }) => [
        back === 0 ? label("soFar", { figure: format(at(highest)) }) : format(at(highest)),
        small(periodName(measure, highest)),
      ],
      saved: ({ highest }) => ({ highest: cell(at(highest)), highest_period_start: isoDate(calendar.start(highest)) }),
    },
  ];
  const days = positions.map((i) => calendar.day(start + i));
  const options = {
    height: 300,
    logarithmic,
    format,
    tick: text.month,
    name: (/** @type {number} */ i) => (calendar.monthly ? text.month : text.dayAndMonth)(days[i]),
  };
  return [
    timeChart(`${measure.name}: ${series.name}`, days, [...levelBands(series, positions, 0), ...lines], options),
    note(
      separated(" ", [
        label("seasons.note"),
        series.data.nowcast && label("seasons.nowcast"),
        Boolean(series.data.open) && label("seasons.open"),
      ]),
    ),
    table("seasons", layout, seasons),
  ];
}
