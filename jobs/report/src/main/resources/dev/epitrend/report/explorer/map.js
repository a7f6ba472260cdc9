// The map: each place in the colour of its trend, its level or its figure, with alarms and hotspots.

import { addressOf } from "./address.js";
import { SMALL_COLOUR } from "./chart.js";
import { classBounds } from "./classes.js";
import { LEVELS, countsAt, estimateFormat, valueFormat } from "./columns.js";
import { controls, element, heading, legend, legendKey, note, separated, svg, swatch } from "./dom.js";
import { DIRECTIONS } from "./order.js";
import { label, rounded, smallCount, whole } from "./text.js";
import { SMALL, numeric } from "./track.js";
import { keyPicker, navigate, redrawn, view } from "./view.js";
/** @import { Hotspot, MapData } from "./data.js" */
/** @import { Measure, Series } from "./measure.js" */

const AMOUNT_SHADES = 5;
const MANY_AREAS = 500;
const MOST_NAMED = 12;
/** A close view of a hotspot holds at least so many places. */
const NEIGHBOURS = 8;
/** Marks are sized for a map of this many pixels across, or for the screen if that is narrower. */
const PIXELS = 800;

/** @typedef {{label: string, shade: string, order: number}} Class */

/** @type {(measure: Measure, parts: Series[], mode: string) => (series: Series | undefined) => Class} */
function classifier(measure, parts, mode) {
  const byRate = parts.some(({ data }) => data.rate !== undefined);
  /** @param {Series} series */
  const amountOf = ({ data, values }) => (byRate ? data.rate : numeric(data.estimate ?? values.at(0))) ?? NaN;
  const bounds = classBounds(parts.map(amountOf), AMOUNT_SHADES);
  return (series) => {
    if (!series || series.size === null) {
      return { label: label("doubt.unreported"), shade: "unreported", order: 30 };
    }
    const { level, direction } = series.data;
    const step = bounds.findLastIndex((from) => amountOf(series) >= from);
    if (mode === "season" && level) {
      return { label: label(`level.${level}`), shade: level, order: LEVELS.indexOf(level) };
    } else if (series.values.at(0) === SMALL || series.size === 0) {
      return series.size === 0
        ? { label: whole(0), shade: "none", order: -2 }
        : { label: smallCount(), shade: "small", order: -1 };
    } else if (mode === "direction" && direction) {
      return {
        label: label(`direction.${direction}`),
        shade: direction === "unclear" ? "unjudged" : direction,
        order: DIRECTIONS.indexOf(direction),
      };
    } else if (mode === "level" && step >= 0) {
      const figure = (measure.data.kind === "proportions" ? valueFormat(measure) : rounded)(bounds[step]);
      return {
        label: label("map.from", { figure }),
        shade: `amount_${Math.round(((step + 1) * AMOUNT_SHADES) / bounds.length)}`,
        order: step,
      };
    }
    return { label: label(mode === "direction" ? "direction.unclear" : "map.unknown"), shade: "unjudged", order: 20 };
  };
}

/** @type {(measure: Measure, series: Series | undefined) => (string | false | undefined)[]} */
function figuresOf(measure, series) {
  if (!series || series.size === null) {
    return [label("doubt.unreported")];
  }
  const { doubt, estimate, rate, level, direction, alarm } = series.data;
  const figure = valueFormat(measure)(series.values.at(0));
  return [
    doubt ? label("soFar", { figure }) : figure,
    countsAt(series),
    estimate !== undefined && label("inTheEnd", { figure: estimateFormat(measure)(estimate) }),
    rate !== undefined && label("ratePerHead", { figure: rounded(rate) }),
    level && label(`level.${level}`),
    direction && label(`direction.${direction}`),
    isRaised(series) && label("reading", { label: label("alarm"), figure: label(`status.${alarm}`) }),
  ];
}

/** @param {Series | undefined} series */
const isRaised = (series) => series?.data.alarm === "new" || series?.data.alarm === "continuing";

/** @type {(map: MapData, hotspots: Hotspot[]) => {hotspot: Hotspot, x: number, y: number, radius: number}[]} */
const circlesOf = (map, hotspots) =>
  hotspots.flatMap((hotspot) =>
    map.areas
      .filter(([place]) => place === hotspot.centre)
      .map(([, x, y]) => ({ hotspot, x, y, radius: hotspot.radius * map.unitsPerKm })),
  );

/** @type {(map: MapData, circle: {x: number, y: number, radius: number} | undefined) => number[]} */
function frameAround(map, circle) {
  if (!circle) {
    return [0, 0, map.width, map.height];
  }
  const distances = map.areas.map(([, x, y]) => Math.hypot(x - circle.x, y - circle.y)).sort((a, b) => a - b);
  const reach = 1.3 * Math.max(circle.radius, distances[Math.min(NEIGHBOURS, distances.length - 1)], 1);
  return [circle.x - 1.5 * reach, circle.y - reach, 3 * reach, 2 * reach];
}

/** @type {(x: number, y: number, size: number) => SVGElement} */
const alarmMark = (x, y, size) =>
  svg("path", { class: "alarm-mark", d: `M${x} ${y - size}l${size} ${size}l${-size} ${size}l${-size} ${-size}z` });

/** @type {(measure: Measure, map: MapData, modes: [string, string][]) => import("./dom.js").Child} */
function draw(measure, map, modes) {
  const { page, data } = measure;
  const { group } = measure.chosen(view);
  const parts = measure.seriesOf(group).filter((series) => !series.data.isSum);
  const byPlace = new Map(parts.map((series) => [series.data.place, series]));
  const [mode, modeName] = modes.find(([key]) => key === view.map) ?? modes[0];
  const classOf = classifier(measure, parts, mode);
  const circles = circlesOf(map, data.hotspots).filter(({ hotspot }) => !group || data.groups[hotspot.group] === group);
  const frame = frameAround(
    map,
    view.zoom === "" ? undefined : circlesOf(map, data.hotspots.slice(Number(view.zoom)).slice(0, 1))[0],
  );
  const pixel = Math.max(frame[2], 1.4 * frame[3]) / Math.min(PIXELS, innerWidth);

  /** @param {Class} kind */
  const fillOf = ({ shade }) => (shade === "small" ? SMALL_COLOUR : page.shades[shade].background);
  const reading = element("p", { className: "note reading", ariaLive: "polite" });
  const areas = map.areas.map(([place, x, y, outline, hasDot]) => {
    const series = byPlace.get(place);
    const text = [page.places[place].name, ...(group ? figuresOf(measure, series) : [])].filter(Boolean).join(" · ");
    /** @type {(tag: string, shape: Record<string, string | number>) => SVGElement} */
    const drawn = (tag, shape) => {
      const node = svg(
        tag,
        { ...shape, fill: fillOf(classOf(series)), class: series ? "linked" : "" },
        svg("title", {}, text),
      );
      node.onpointerenter = () => (reading.textContent = text);
      node.onclick = () => series && navigate(addressOf({ ...view, ...series.choice }, "curve"));
      return node;
    };
    return {
      shape: outline && drawn("path", { d: outline }),
      dot: hasDot && drawn("circle", { cx: x, cy: y, r: (map.areas.length > MANY_AREAS ? 2.5 : 5) * pixel }),
      alarm: isRaised(series) && alarmMark(x, y, 6 * pixel),
      kind: classOf(series),
    };
  });
  const rings = circles.map(({ hotspot, x, y, radius }) => {
    const r = Math.max(radius, 9 * pixel);
    return [
      svg("circle", { cx: x, cy: y, r }),
      svg("text", { x, y: Math.max(y - r - 5 * pixel, frame[1] + 16 * pixel), "font-size": 16 * pixel }, hotspot.name),
    ];
  });
  const picture = svg(
    "svg",
    {
      class: map.areas.length > MANY_AREAS ? "map fine" : "map",
      viewBox: frame.join(" "),
      role: "img",
      "aria-label": label("map.description"),
    },
    svg("path", { class: "land", d: map.land }),
    svg(
      "g",
      { class: "shapes" },
      areas.map(({ shape }) => shape),
    ),
    svg("path", { class: "borders", d: map.borders }),
    svg(
      "g",
      { class: "dots" },
      areas.map(({ dot }) => dot),
    ),
    areas.map(({ alarm }) => alarm),
    svg("g", { class: "rings" }, rings),
  );

  const kinds = [...new Map(areas.map(({ kind }) => [kind.label, kind])).values()].sort((a, b) => a.order - b.order);
  const keys = legend(
    group && kinds.map((kind) => legendKey(kind.label, swatch(fillOf(kind)))),
    areas.some(({ alarm }) => alarm) && legendKey(label("alarm"), alarmMark(12, 7, 6)),
    circles.length > 0 &&
      legendKey(label("hotspot"), svg("g", { class: "rings" }, svg("circle", { cx: 12, cy: 7, r: 5.5 }))),
  );
  const placed = new Set(map.areas.map(([place]) => place));
  const missing = parts
    .filter((series) => !placed.has(series.data.place))
    .sort((a, b) => Number(isRaised(b)) - Number(isRaised(a)));
  const named = missing
    .filter((series, i) => i < MOST_NAMED || isRaised(series))
    .map((series) => (isRaised(series) ? `◆ ${series.name}` : series.name));
  return [
    heading(measure.name, group?.name, group && modeName, group && measure.labels.newest),
    element("figure", {}, picture, keys, reading),
    missing.length > 0 &&
      note(
        label("map.missing", { all: whole(missing.length) }),
        " ",
        separated(" · ", [...named, named.length < missing.length && "…"]),
      ),
  ];
}

/** @param {Measure} measure */
export function mapSection(measure) {
  const { page, data, series } = measure;
  const map = page.maps[data.map ?? -1];
  if (!map) {
    return null;
  }
  /** @type {[string, string][]} */
  const modes = [
    ["level", series.some(({ data }) => data.rate !== undefined) ? label("perHead") : measure.labels.value],
  ];
  const withTrend = series.filter(({ data }) => data.direction).length;
  if (withTrend > 0) {
    // Rare diseases have hardly any trends to colour a map by, so there it is the second choice.
    modes.splice(4 * withTrend < series.length ? 1 : 0, 0, ["direction", label("trend")]);
  }
  if (series.some(({ data }) => data.level)) {
    modes.unshift(["season", label("level")]);
  }
  /** @type {[string, string][]} */
  const zooms = circlesOf(map, data.hotspots).map(({ hotspot }) => [
    String(data.hotspots.indexOf(hotspot)),
    hotspot.name,
  ]);
  return [
    controls(
      keyPicker(label("map.colourBy"), "map", modes),
      keyPicker(label("map.zoomTo"), "zoom", [["", label("map.all")], ...zooms]),
    ),
    redrawn(["stratum", "map", "zoom"], () => draw(measure, map, modes)),
    note(separated(" ", [label("map.borders"), map.builtIn && label("map.credit")])),
  ];
}
