// A series' level within its season: as a badge, as the bands of a chart, and as the chances of the coming weeks.
import { capital, isoDate } from "words";
import { element, note } from "elements";
import { columns, table } from "tables";
import { DASHES, NO_POINTS } from "charts";
import { has } from "bulletin";
import { periodName } from "terms";
import { LEVELS, heightOf, learntFrom, levelWord, levels as say, whyNoLevel } from "height";

// Each is darker than the one before, so their order holds in grey and for colour-blind readers.
export const LEVEL_COLOURS = ["#e0edfa", "#f9d976", "#f3a847", "#c94f1d", "#6d1233"];
const BAND_COLOURS = ["", "#fef7dc", "#fce3bd", "#f2bfa4", "#d4a0b0"];

export const levelBadge = (series) => series.level && element("span", { className: `level grade${heightOf(series)}` }, levelWord(series));
const hasBands = ({ season }) => season?.thresholds.length > 0 && season.peak !== "";

/** They are drawn over the periods that pass the test. */
export function levelBands(series, periods, inSeason) {
  if (!hasBands(series)) {
    return [];
  }
  const [epidemic, ...higher] = series.season.thresholds;
  const edges = [epidemic, ...higher.map((edge) => Math.max(edge, epidemic)), Infinity];
  const flat = (value) => periods.map((period) => (inSeason(period) ? value : null));
  return [
    LEVELS.slice(1).map((level, i) => edges[i + 1] > edges[i] && { label: say.band(level), values: flat(edges[i + 1]), lows: flat(edges[i]), area: BAND_COLOURS[i + 1], backdrop: true }),
    { label: say.threshold, values: flat(epidemic), stroke: "#6b5200", dash: DASHES[3], width: 1.25, points: NO_POINTS },
  ];
}

export function onsetMark(series, periods) {
  const values = periods.map((period) => (period === series.season?.onset ? series.settledAt(period) ?? series.at(period) : null));
  return values.some((value) => value !== null) && { label: say.onset, values, stroke: "#1c2733", paths: () => null, points: { show: true, size: 15, fill: "#fff", width: 2 } };
}

export function levelNotes(series) {
  const chances = series.forecast.length > 0 ? (series.season?.chances ?? []) : [];
  const layout = [
    { ...columns.text(say.week, (row) => capital(periodName(row.period))), saved: (row) => ({ period_start: isoDate(row.period) }) },
    ...LEVELS.map((level, i) => ({ ...columns.number(capital(level), (row) => say.chance(row.chances[i])), saved: (row) => ({ [level]: row.chances[i] }) })),
  ];
  return has("intensity") && [
    chances.length > 0 && element("div", { id: "chances" }, table("chances", layout, chances.map((own, i) => ({ period: series.forecast[i].period, chances: own })), 6)),
    note(!series.level && whyNoLevel(series), " ", Boolean(series.season?.peak) && learntFrom(series.season)),
  ];
}
