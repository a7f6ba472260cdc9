// All measures side by side, each by the series that it opens on. Their figures are never added or ranked.

import { NO_CHOICES } from "./address.js";
import { cell, levelBadge, sparklineOf, spelled, trendCell, valueCell } from "./columns.js";
import { separated, small } from "./dom.js";
import { table } from "./table.js";
import { label } from "./text.js";
import { link } from "./view.js";
/** @import { Measure, Series } from "./measure.js" */
/** @import { Column } from "./table.js" */

/** @param {Measure[]} measures */
export function measuresSection(measures) {
  const rows = measures.map((measure) => ({ measure, series: /** @type {Series | undefined} */ (measure.series[0]) }));
  /** @type {(Column<(typeof rows)[number]> | false)[]} */
  const layout = [
    {
      title: label("measure"),
      cell: ({ measure, series }) => [
        link(measure.name, { ...NO_CHOICES, measure: measure.data.key }, "curve"),
        series && small(separated(" · ", [series.name, series.group.name, measure.labels.newest])),
      ],
      saved: ({ measure, series }) => ({
        measure: measure.data.key,
        location: series?.place.location,
        province: series?.place.province,
        stratum: series?.group.key,
      }),
    },
    {
      title: label("measures.newest"),
      kind: "number",
      cell: ({ measure, series }) => series && valueCell(measure, series),
      saved: ({ series }) => ({ value: cell(series?.values.at(0)), estimate: cell(series?.data.estimate) }),
    },
    rows.some(({ series }) => series?.data.level) && {
      title: label("level"),
      cell: ({ measure, series }) => levelBadge(measure, series?.data.level),
      saved: ({ series }) => ({ level: spelled(series?.data.level) }),
    },
    {
      title: label("trend"),
      cell: ({ series }) => series && trendCell(series),
      saved: ({ series }) => ({ direction: spelled(series?.data.direction) }),
    },
    {
      title: label("measures.recent"),
      kind: "picture",
      cell: ({ measure, series }) => series && sparklineOf(measure, series),
    },
  ];
  return measures.length > 1 && table("measures", layout, rows);
}
