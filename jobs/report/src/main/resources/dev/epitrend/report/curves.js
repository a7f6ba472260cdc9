// Each location's daily counts and moving average, with a picker.

import { isolated } from "words";
import { controls, data, element, fill, goTo, note, numbers, picker } from "elements";
import { COLOURS, DASHES, NO_POINTS, timeChart } from "charts";
import { has } from "bulletin";
import { rtView } from "detail";
import { compared } from "rising";
import { curves as say } from "labels";

const SPANS = [["182", say.last26Weeks], ["365", say.lastYear], ["Infinity", say.allDays]];
const NOBODY = "(none)";
const packedCurves = new Map(data.curves.curves.map((curve) => [curve.name, curve]));
const curveView = { name: "", other: NOBODY, period: "182", scale: "linear" };
const curveChart = element("div", { id: "curve" });
const curveControls = controls();

export function curveOf(name) {
  const packed = packedCurves.get(name);
  return packed && { ...packed, counts: numbers(packed.counts), averages: numbers(packed.averages) };
}

export function curveLink(name) {
  const show = () => {
    curveView.name = name;
    drawCurveControls();
    drawCurve();
    goTo("curves");
  };
  return packedCurves.has(name) ? element("button", { className: "link", onclick: show }, isolated(name)) : isolated(name);
}

export function dailyChart(shown, span, logarithmic, height) {
  const last = Math.max(...shown.map((curve) => curve.firstDay + Math.max(1, curve.counts.length) - 1));
  const first = Math.max(Math.min(...shown.map((curve) => curve.firstDay)), last + 1 - span);
  const days = Array.from({ length: last - first + 1 }, (unused, i) => first + i);
  const on = (curve, values) => days.map((day) => values[day - curve.firstDay] ?? null);
  const bars = { stroke: "#b9c9d8", fill: "#b9c9d8", area: "#b9c9d8", width: 0, paths: uPlot.paths.bars({ size: [1] }), points: NO_POINTS };
  const lines = [
    { label: say.dailyCount, values: on(shown[0], shown[0].counts), ...bars },
    ...shown.map((curve, i) => ({ label: say.movingAverage(curve), values: on(curve, curve.averages), stroke: COLOURS[i], dash: DASHES[i] })),
  ];
  return timeChart(days, lines, { height, logarithmic, label: say.chartLabel(shown) });
}

function drawCurve() {
  const shown = [curveOf(curveView.name), curveOf(curveView.other)].filter(Boolean);
  fill(
    curveChart,
    dailyChart(shown, Number(curveView.period), curveView.scale === "log", 280),
    data.rtFitsCurves && !has("rt") && rtView(curveView.name, "", data.dailyStratum, isolated(curveView.name)),
  );
}

function drawCurveControls() {
  const control = (label, key, choices) =>
    picker(label, choices, curveView[key], (choice) => {
      curveView[key] = choice;
      drawCurve();
    });
  fill(
    curveControls,
    control(say.curveOf, "name", [...packedCurves.keys()]),
    control(say.compareWith, "other", [NOBODY, ...packedCurves.keys()]),
    control(say.days, "period", SPANS),
    control(say.axis, "scale", [["linear", say.linear], ["log", say.logarithmic]]),
  );
}

export function curvesSection() {
  if (packedCurves.size === 0) {
    return [];
  }
  const lately = new Map(compared.map((country) => [country.name, country.lastWeek]));
  const weight = (curve) => lately.get(curve.name) ?? -1;
  curveView.name = [...data.curves.curves].sort((a, b) => weight(b) - weight(a) || b.total - a.total)[0].name;
  drawCurveControls();
  drawCurve();
  const { window: days, daily } = data.origins.moving_average;
  return [
    note(say.explanation(days, daily)),
    curveControls,
    curveChart,
    packedCurves.size < data.curves.countriesInTable &&
      note(say.placesLeftOut(packedCurves)),
  ];
}
