// Places by period, in the order in which the latest wave began in them.

import { element, note, svg } from "elements";
import { YEAR, bulletin, isRates, periodsTo } from "bulletin";
import { shortPeriod } from "terms";
import { stratumOf } from "series";
import { placeLink, view, watching } from "view";
import { heatmap as say } from "labels";

const HEAT_ROWS = 30;
const SHADES = ["#f3f7fb", "#c9ddef", "#8fbcdd", "#4a92c6", "#1b62a5", "#0a3364"];
const FEWEST_ROWS = 3;
const LEAST_PEAK = isRates ? 0 : 10;

/** The periods since the quiet stretch before the latest wave of all places together; 0 if the last year has none. */
function spanOf(parts) {
  const courses = parts.map((series) => series.recent(YEAR + 1).reverse());
  const mean = (values) => (2 * values.length < courses.length ? null : values.reduce((sum, value) => sum + value, 0) / values.length);
  const levels = Array.from({ length: YEAR + 1 }, (unused, ago) => mean(courses.map((course) => course[ago]).filter((value) => value !== null)));
  const isQuiet = (ago, peak) => levels[ago] !== null && levels[ago] < peak / 4;
  const start = levels.findIndex((level, ago) => isQuiet(ago, Math.max(0, ...levels.slice(0, ago))));
  let span = start + 1;
  while (start >= 0 && span < start + YEAR / 6 && span <= YEAR && isQuiet(span, Math.max(...levels.slice(0, start)))) {
    span++;
  }
  return span;
}

/** The wave is the stretch around the peak that stays above a quarter of it. */
function waveOf(series, periods) {
  const values = series.recent(periods);
  const peak = Math.max(0, ...values);
  const top = values.indexOf(peak);
  let start = top;
  while (start > 0 && values[start - 1] >= peak / 4) {
    start--;
  }
  return { series, values, peak, top, start, size: values.reduce((sum, value) => sum + value, 0) };
}

function heatRow(wave, periods) {
  const cell = (value, i) => {
    const shade = value === null ? "none" : SHADES[Math.max(0, Math.ceil(((SHADES.length - 1) * value) / wave.peak - 0.25))];
    const title = svg("title", {}, say.cell(wave, periods, i, value));
    return svg("rect", { x: i, width: 1, height: 1, fill: shade }, title);
  };
  const dot = `M${wave.top + 0.5} 0.5h0.001`;
  const label = say.rowLabel(periods, wave);
  return [
    placeLink(wave.series),
    svg("svg", { viewBox: `0 0 ${periods.length} 1`, class: wave.values.includes(null) ? "gapped" : "", preserveAspectRatio: "none", role: "img", "aria-label": label }, wave.values.map(cell), svg("path", { d: dot })),
    element("small", { className: "wide-only" }, wave.start === 0 ? say.earlier : shortPeriod(periods[wave.start])),
  ];
}

export function heatSection() {
  return watching(["stratum"], () => {
    const { parts } = stratumOf(view.stratum);
    const periods = periodsTo(bulletin.newest, spanOf(parts.filter((series) => series.silentFor <= YEAR / 6)));
    const waves = parts.map((series) => waveOf(series, periods.length)).filter((wave) => wave.peak > 0 && wave.peak >= LEAST_PEAK);
    if (periods.length < 4 || waves.length < FEWEST_ROWS || 2 * waves.filter((wave) => wave.start === 0).length > waves.length) {
      return [];
    }
    const shown = waves.sort((a, b) => b.size - a.size).slice(0, HEAT_ROWS).sort((a, b) => a.start - b.start || a.top - b.top);
    const marks = [0, Math.floor((periods.length - 1) / 2), periods.length - 1].map((i) => element("small", {}, shortPeriod(periods[i])));
    return [
      note(say.explanation(waves, shown, HEAT_ROWS)),
      element(
        "div",
        { className: "heat" },
        [element("span", {}), element("div", { className: "marks" }, marks), element("small", { className: "wide-only" }, say.passedIt)],
        shown.map((wave) => heatRow(wave, periods)),
      ),
    ];
  });
}
