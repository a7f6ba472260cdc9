// Time charts, on uPlot.

import { abbreviated, isoDate, longDate, longMonth } from "words";
import { element, svg } from "elements";
import { charts as say } from "labels";

// Okabe and Ito's colours, which stay apart for colour-blind readers. Lines that share a chart also differ in their dashes.
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
export const DASHES = [[], [9, 4], [2, 3], [12, 3, 2, 3], [5, 5], [1, 6]];
const SECONDS_PER_DAY = 86400;
const HEADROOM = 1.25;
const PRINT_WIDTH = 680;
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const TICK_STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650].map((days) => days * SECONDS_PER_DAY);
export const NO_POINTS = { show: false };
const liveCharts = new Map();

function tickLabel(day, stepDays) {
  return stepDays >= 365 ? isoDate(day).slice(0, 4) : abbreviated(stepDays >= 28 ? longMonth(day) : longDate(day));
}

/** A line's key shows its dashes, so that the legend does not rest on colour. */
function legendKey(line) {
  const stroke = { stroke: line.stroke, "stroke-width": line.width, "stroke-dasharray": (line.dash ?? []).join(" ") };
  const shape = line.area
    ? svg("rect", { width: 26, height: 10, fill: line.area })
    : line.paths && line.points.show === true
      ? svg("circle", { cx: 13, cy: 5, r: 4, fill: line.points.fill, stroke: line.stroke })
      : svg("path", { d: "M0 5H26", ...stroke });
  return element("span", {}, svg("svg", { width: 26, height: 10, "aria-hidden": "true" }, shape), ` ${line.label}`);
}

/**
 * Each line has a label, a value or null for each of the days, and any of uPlot's settings. One with `lows` is a band
 * from those up to its values, in the colour `area`. Values before `firstRead` are drawn and not read out. A band that `mayRunOff` has little say in the scale,
 * and a `backdrop` has none.
 */
export function timeChart(days, given, { height = 260, logarithmic = false, label = "", name = longDate, tick = tickLabel, least = 1 } = {}) {
  const lonely = (values) => values.flatMap((value, i) => (value !== null && (values[i - 1] ?? values[i + 1] ?? null) === null ? [i] : []));
  const lines = given.map((line, i) => ({
    stroke: COLOURS[i % COLOURS.length],
    width: 2,
    points: { show: days.length < 30, filter: (chart, index, show) => (show ? null : lonely(line.values)) },
    ...line,
  }));
  const drawn = lines.flatMap((line) => {
    const edge = { width: 1, stroke: line.area, points: NO_POINTS };
    return line.lows ? [{ ...line, ...edge }, { values: line.lows, ...edge }] : [line];
  });
  const highest = (some) => some.reduce((top, line) => line.values.reduce((most, value) => Math.max(most, value), top), 0);
  const scaling = lines.filter((line) => !line.backdrop);
  const top = Math.min(highest(scaling), HEADROOM * highest(scaling.filter((line) => !line.mayRunOff)));
  const cutOff = !logarithmic && scaling.find((line) => highest([line]) > 1.05 * top);
  const reading = element("p", { className: "note reading", ariaLive: "polite" });
  const read = (at) => {
    const shown = (line) => say.reading(line, at);
    reading.textContent = at === null ? "" : [name(days[at]), ...scaling.filter((line) => line.values[at] !== null && at >= (line.firstRead ?? 0)).map(shown)].join(" · ");
  };
  const axis = { stroke: "#4a5866", grid: { stroke: "#edf0f3", width: 1 }, ticks: { show: false } };
  const options = {
    height,
    padding: [10, 34, 0, 0],
    legend: { show: false },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { y: logarithmic ? { distr: 3 } : { range: (chart, min) => [Math.min(0, min * 1.05), Math.max(least, top * 1.05)] } },
    axes: [
      {
        ...axis,
        size: 28,
        space: tick === tickLabel ? 84 : 40,
        incrs: TICK_STEPS,
        values: (chart, ticks, index, space, step) => ticks.map((at) => tick(at / SECONDS_PER_DAY, step / SECONDS_PER_DAY)),
      },
      { ...axis, size: 48, values: (chart, ticks) => ticks.map((at) => (at === null ? "" : compact.format(at))) },
    ],
    series: [{}, ...drawn.map((line) => ({ ...line, values: undefined }))],
    bands: drawn.flatMap((line, i) => (line.lows ? [{ series: [i + 1, i + 2], fill: line.area }] : [])),
    hooks: { setCursor: [(chart) => read(chart.cursor.idx ?? null)] },
  };
  const plottable = (value) => (logarithmic && value <= 0 ? null : value === Infinity ? 2 * Math.max(top, ...lines.flatMap((line) => line.lows ?? [])) : value);
  const points = [days.map((day) => day * SECONDS_PER_DAY), ...drawn.map((line) => line.values.map(plottable))];

  const holder = element("div", { className: "chart", role: "img", ariaLabel: say.keyboardHint(label), tabIndex: 0 });
  let cursor = days.length;
  holder.onkeydown = (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move) {
      event.preventDefault();
      cursor = Math.max(0, Math.min(days.length - 1, cursor + move));
      const chart = liveCharts.get(holder);
      chart.setCursor({ left: chart.valToPos(points[0][cursor], "x"), top: 0 });
      read(cursor);
    }
  };
  mount(holder, options, points);
  const reach = cutOff && compact.format(highest([cutOff]));
  return element("figure", {}, cutOff && element("p", { className: "note number" }, say.cutOff(cutOff, reach)), holder, element("div", { className: "legend" }, lines.map(legendKey)), reading);
}

/** A chart's width is known only once it is on the page. */
function mount(holder, options, points) {
  const fit = () => {
    if (!holder.isConnected) {
      observer.disconnect();
      liveCharts.get(holder)?.destroy();
      liveCharts.delete(holder);
    } else if (!liveCharts.has(holder)) {
      liveCharts.set(holder, new uPlot({ ...options, width: holder.clientWidth }, points, holder));
    } else if (liveCharts.get(holder).width !== holder.clientWidth) {
      liveCharts.get(holder).setSize({ width: holder.clientWidth, height: options.height });
    }
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(holder);
}

// A printed page is laid out without telling the observers.
function resizeCharts(widthOf) {
  liveCharts.forEach((chart, holder) => chart.setSize({ width: widthOf(holder), height: chart.height }));
}
window.addEventListener("beforeprint", () => resizeCharts((holder) => (holder.closest(".grid") ? PRINT_WIDTH / 2 - 14 : PRINT_WIDTH)));
window.addEventListener("afterprint", () => resizeCharts((holder) => holder.clientWidth));

export function sparkline(values) {
  const top = Math.max(1e-9, ...values);
  const point = (value, i) => `${2 + (96 * i) / Math.max(1, values.length - 1)} ${24 - (22 * Math.max(0, value)) / top}`;
  const step = (value, i) => (value === null ? "" : (values[i - 1] ?? null) === null ? `M${point(value, i)}h0.1` : `L${point(value, i)}`);
  return svg("svg", { class: "spark", viewBox: "0 0 100 26", "aria-hidden": "true" }, svg("path", { d: values.map(step).join("") }));
}
