// One series' forecast as a table, with the chance of each level, and how such forecasts did in the past.

import { isoDate, sequence } from "./calendar.js";
import { LEVELS, cell, estimateFormat, periodName } from "./columns.js";
import { element, heading, note, small } from "./dom.js";
import { track } from "./measure.js";
import { table } from "./table.js";
import { change, label, percent, range, whole } from "./text.js";
/** @import { Skill } from "./data.js" */
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** A forecast cannot tell chances apart more finely than in steps of 5%. @param {number} chance */
export const chanceText = (chance) =>
  chance < 5
    ? label("under", { figure: percent(5) })
    : chance > 95
      ? label("over", { figure: percent(95) })
      : percent(5 * Math.round(chance / 5));

/** @type {(measure: Measure, series: Series) => import("./dom.js").Child} */
export function forecastTable(measure, { data, name }) {
  const { forecast, chances = [] } = data;
  if (!forecast) {
    return null;
  }
  const [low, median, high] = [forecast.low, forecast.median, forecast.high].map(track);
  const format = estimateFormat(measure);
  /** @type {Column<number>[]} */
  const layout = [
    {
      title: measure.labels.period,
      cell: (step) => periodName(measure, step),
      saved: (step) => ({ period_start: isoDate(measure.calendar.start(step)) }),
    },
    {
      title: label("forecast.withRange"),
      kind: "number",
      cell: (step) => [format(median.at(step)), small(range(format(low.at(step)), format(high.at(step))))],
      saved: (step) => ({ median: cell(median.at(step)), low: cell(low.at(step)), high: cell(high.at(step)) }),
    },
    ...(chances.length > 0 ? LEVELS : []).map((level, i) => ({
      title: label(`level.${level}`),
      kind: /** @type {const} */ ("number"),
      cell: (/** @type {number} */ step) => chanceText(chances[step - median.first][i]),
      saved: (/** @type {number} */ step) => ({ [level]: chances[step - median.first][i] }),
    })),
  ];
  return table("forecast", layout, sequence(median.first, median.last), {
    title: heading(label(chances.length > 0 ? "forecast.withChances" : "forecast"), name),
  });
}

/** @type {(measure: Measure, series: Series) => import("./dom.js").Child} */
export function skillTable(measure, { data }) {
  const rows = measure.data.skill.filter(({ method }) => (method === "forecast" ? data.forecast : data.nowcast));
  /** @type {(Column<Skill> | false)[]} */
  const layout = [
    {
      title: label("skill.method"),
      cell: ({ method }) => [label(`skill.of.${method}`), small(label(`skill.against.${method}`))],
      saved: ({ method }) => ({ method }),
    },
    {
      title: label("skill.error"),
      kind: "number",
      cell: ({ error }) => change(error),
      saved: ({ error }) => ({ error_percent: error }),
    },
    rows.some(({ errorAlone }) => errorAlone !== undefined) && {
      title: label("skill.errorAlone"),
      kind: "number",
      cell: ({ errorAlone }) => change(errorAlone),
      saved: ({ errorAlone }) => ({ error_alone_percent: errorAlone }),
    },
    {
      title: label("skill.coverage"),
      kind: "number",
      cell: ({ coverage }) => percent(coverage),
      saved: ({ coverage }) => ({ coverage_percent: coverage }),
    },
    {
      title: label("skill.outcomes"),
      kind: "number",
      cell: ({ outcomes }) => whole(outcomes),
      saved: ({ outcomes }) => ({ outcomes }),
    },
  ];
  return [
    rows.length > 0 && element("details", {}, element("summary", {}, label("skill")), table("skill", layout, rows)),
    data.forecast && !rows.some(({ method }) => method === "forecast") && note(label("skill.untested")),
  ];
}
