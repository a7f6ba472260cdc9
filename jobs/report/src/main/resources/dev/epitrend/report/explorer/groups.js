// Who is affected in the chosen place: each group's figures, and a pyramid where the groups are ages and sexes.

import { sequence } from "./calendar.js";
import { figureColumns, nameColumn } from "./columns.js";
import { controls, element, heading, small } from "./dom.js";
import { sorted } from "./order.js";
import { sumOf, sumText } from "./sums.js";
import { table } from "./table.js";
import { label, rounded } from "./text.js";
import { keyPicker, redrawn, view } from "./view.js";
/** @import { Measure, Series } from "./measure.js" */
/** @import { Sum } from "./sums.js" */
/** @import { Column } from "./table.js" */

/** @type {(measure: Measure, series: Series, span: "lately" | "inAll") => Sum} */
function sumOver({ calendar, page }, { values }, span) {
  return sumOf(span === "inAll" ? values.figures : values.over(sequence(calendar.monthly ? -2 : -3, 0)), page.limit);
}

/** @param {(string | undefined)[]} names */
const distinct = (names) => [...new Set(names.filter((name) => name !== undefined))];

/** Of the two sexes with the most cases. Any other is in the table.
 * @type {(measure: Measure, own: Series[]) => HTMLElement | null} */
function pyramid(measure, own) {
  const cells = own
    .filter(({ group }) => group.age && group.sex)
    .map((series) => ({ ...series.group, sum: sumOver(measure, series, view.who === "all" ? "inAll" : "lately") }));
  /** @param {string} sex */
  const size = (sex) => cells.reduce((total, cell) => total + (cell.sex === sex ? cell.sum.low : 0), 0);
  const sexes = sorted(distinct(cells.map(({ sex }) => sex)), (sex) => [size(sex)])
    .slice(0, 2)
    .sort();
  const most = Math.max(1, ...cells.map(({ sum }) => sum.low));
  /** @type {(age: string, side: number) => HTMLElement} */
  const bar = (age, side) => {
    const sum = cells.find((cell) => cell.age === age && cell.sex === sexes[side])?.sum;
    const length = element("i", {});
    length.style.width = `${(55 * Math.max(0, sum?.low ?? 0)) / most}%`;
    return element(
      "div",
      { className: side === 0 ? "left" : "right" },
      length,
      small(sum && sumText(sum, measure.page.limit)),
    );
  };
  const head = [
    element("b", { className: "left" }, sexes[0]),
    element("span", {}),
    element("b", { className: "right" }, sexes[1]),
  ];
  const rows = distinct(cells.map(({ age }) => age))
    .reverse()
    .map((age) => [bar(age, 0), element("span", {}, age), bar(age, 1)]);
  return sexes.length < 2 ? null : element("div", { className: "pyramid" }, head, rows);
}

/** @type {(measure: Measure, own: Series[], span: "lately" | "inAll", header: string) => Column<Series>} */
function sumColumn(measure, own, span, header) {
  const { limit } = measure.page;
  // One population for all groups is that of the whole place.
  const hasRates = new Set(own.map(({ data }) => data.population).filter(Boolean)).size > 1;
  return {
    title: measure.labels[span],
    kind: "number",
    cell(series) {
      const sum = sumOver(measure, series, span);
      const rate =
        hasRates && sum.low === sum.high && series.data.population && (1e5 * sum.low) / series.data.population;
      return [sumText(sum, limit), typeof rate === "number" && small(label("ratePerHead", { figure: rounded(rate) }))];
    },
    saved: (series) => ({
      [header]: limit > 0 ? sumText(sumOver(measure, series, span), limit) : sumOver(measure, series, span).low,
    }),
  };
}

/** @param {Measure} measure */
export function groupsSection(measure) {
  const { labels, data } = measure;
  const hasPyramid = data.kind === "counts" && data.groups.some(({ age, sex }) => age && sex);
  const spans = keyPicker(label("groups.show"), "who", [
    ["", labels.lately],
    ["all", labels.inAll],
  ]);
  const draw = () => {
    const { place } = measure.chosen(view);
    const own = measure.groupsIn(place);
    const sums =
      data.kind === "counts"
        ? [sumColumn(measure, own, "lately", "lately"), sumColumn(measure, own, "inAll", "in_all")]
        : [];
    const layout = [
      nameColumn(labels.group, ({ group }) => group.choice),
      ...figureColumns(measure, own).slice(0, -1),
      ...sums,
    ];
    return [heading(measure.name, place?.name, labels.newest), table("groups", layout, own, { first: 12 })];
  };
  return (
    measure.groups.length > 1 && [
      redrawn(["location", "province"], draw),
      hasPyramid && controls(spans),
      hasPyramid &&
        redrawn(["location", "province", "who"], () => pyramid(measure, measure.groupsIn(measure.chosen(view).place))),
    ]
  );
}
