// Observed against expected, by period and by year.
import { whole } from "words";
import { element, note, numbers, paragraph, small } from "elements";
import { columns, table } from "tables";
import { COLOURS, DASHES, NO_POINTS, timeChart } from "charts";
import { bulletin, has, isRates, periodsTo, plotDay } from "bulletin";
import { plotName } from "terms";
import { seriesLink, watching } from "view";
import { chosenSeries } from "detail";
import { excess as say, excessSentence, isOpenYear, yearSentence } from "height";

const yearsOf = ({ excess }) => excess.years.map(([year, periods, value, expected, amount, low, high, percent, baseline]) => ({ year, periods, value, expected, excess: amount, low, high, percent, baseline }));

export function excessSentences(series) {
  const year = yearsOf(series).at(-1);
  const sentence = excessSentence(series, numbers(series.excess.expected).at(-1));
  return sentence && [seriesLink(series), sentence, year && [yearSentence(series, year), say.baseline(say.years(year.baseline))]];
}

function chart(series) {
  const expected = numbers(series.excess.expected);
  const periods = periodsTo(series.excess.last, expected.length);
  let margin = 0;
  const margins = numbers(series.excess.margins).map((own) => (margin = own ?? margin));
  const edge = (side) => expected.map((value, i) => (value === null ? null : Number((value + side * margins[i]).toPrecision(4))));
  const [low, high] = [edge(-1), edge(1)];
  const observed = periods.map((period) => series.settledAt(period));
  const lines = [
    { label: say.band, values: high, lows: low, area: "#d3e5f2" },
    { label: say.expected, values: expected, stroke: COLOURS[0], dash: DASHES[4], width: 1.5, points: NO_POINTS },
    { label: say.observed, values: observed, stroke: "#1c2733", width: 1.5 },
    { label: say.above, values: observed.map((value, i) => (high[i] !== null && value > high[i] ? value : null)), stroke: COLOURS[1], paths: () => null, points: { show: true, size: 5, fill: COLOURS[1] } },
  ];
  return timeChart(periods.map(plotDay), lines, { height: 280, label: say.title(series), name: plotName, least: isRates ? 1e-9 : 1 });
}

function yearsTable(series) {
  const isTold = (year) => !(isOpenYear(series, year) && year.excess < 0);
  const layout = [
    { ...columns.text(say.year, (year) => [String(year.year), small(say.part(year))]), saved: ({ year, periods }) => ({ year, periods }) },
    columns.number(say.observed, (year) => whole(year.value)),
    columns.number(say.expected, (year) => whole(year.expected)),
    {
      ...columns.number(say.amount, (year) => [isTold(year) && [say.signed(year.excess), small(say.interval(year))], isOpenYear(series, year) && small(say.open)]),
      saved: (year) => Object.fromEntries(["excess", "low", "high"].map((name) => [name, isTold(year) ? year[name] : null])),
    },
    columns.number("%", (year) => isTold(year) && say.share(year)),
    columns.text(say.from, (year) => say.years(year.baseline)),
  ];
  return series.excess.years.length > 0 && table("excess-years", layout, yearsOf(series).reverse(), 12);
}

function draw() {
  const series = chosenSeries();
  if (!series?.excess) {
    return series && !series.values.match(/[sh]/) && note(say.needed);
  }
  return [element("h3", {}, say.title(series)), chart(series), excessSentences(series) && paragraph(excessSentences(series)), yearsTable(series)];
}

export const excessSection = () => has("excess") && bulletin.series.length > 0 && watching(["stratum", "location", "province"], draw);
