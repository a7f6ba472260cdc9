// The map: each place in the colour of its direction or its level, with alarms and hotspots.

import { placeName } from "words";
import { controls, data, element, note, outlineOf, svg } from "elements";
import { hasLevels, leadOrigin } from "bulletin";
import { stratumOf } from "series";
import { placeLink, view, viewPicker, watching } from "view";
import { hotspots as allHotspots } from "hotspots";
import { LEVEL_COLOURS } from "levels";
import { LEVELS as GRADES, levels } from "height";
import { map as say } from "labels";

const MAP_WIDTH = 960;
const MAP_HEIGHT = 600;
const EARTH_KM = 6371;
// A shape smaller than this, in square pixels, gets a dot as well.
const LEAST_AREA = 14;
const NOT_REPORTED = { label: say.notReported, colour: "url(#unreported)" };
const ZERO = { label: leadOrigin.absentIsZero ? say.noneListed : "0", colour: "#ffffff" };
const NO_TREND = { label: say.noTrend, colour: "#b9c0c7" };
// Brewer's orange and blue, which stay apart for colour-blind readers. 
const DIRECTIONS = [
  { label: "rising", colour: "#b3420b" },
  { label: "likely rising", colour: "#f5a962" },
  { label: "steady", colour: "#f1ead4" },
  { label: "likely falling", colour: "#9cc7e2" },
  { label: "falling", colour: "#2f79b5" },
];
const WITHHELD = { label: say.withheld, colour: "#efe6d2" };
const LEVELS = ["#e6dff0", "#c3b1dc", "#9c80c4", "#7450a3", "#482173"];

/** Each ring is a polygon of its own, wound so that it is the smaller part of the globe. Holes come from the fill rule. */
function geometryOf([, , longitude, latitude, outline]) {
  const rings = outlineOf(outline).split(";").filter(Boolean).map((text) => {
    const steps = text.split(" ").map(Number);
    const ring = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      ring.push([(x += steps[i]) / data.map.scale, (y += steps[i + 1]) / data.map.scale]);
    }
    ring.push(ring[0]);
    return [d3.geoArea({ type: "Polygon", coordinates: [ring] }) > 2 * Math.PI ? ring.reverse() : ring];
  });
  return rings.length > 0 ? { type: "MultiPolygon", coordinates: rings } : { type: "Point", coordinates: [longitude, latitude] };
}

const circleOf = (hotspot, km = Math.max(hotspot.radius, 1)) => d3.geoCircle().center(hotspot.point).radius((km / EARTH_KM) * (180 / Math.PI))();

/** The US with Alaska and Hawaii beside it, the whole world, or else the part that has data, seen from above its middle. */
function projectionFor(geometries, points, close) {
  const all = { type: "GeometryCollection", geometries };
  const centre = d3.geoCentroid({ type: "MultiPoint", coordinates: points });
  const reach = Math.max(...points.map((point) => d3.geoDistance(centre, point)));
  const states = d3.geoAlbersUsa();
  const american = !close && reach > 0.25 && points.filter((point) => states(point) !== null).length >= 0.9 * points.length;
  const projection = american ? states : reach > 1.2 || Number.isNaN(reach) ? d3.geoEqualEarth() : d3.geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]);
  return projection.fitExtent([[12, 12], [MAP_WIDTH - 12, MAP_HEIGHT - 12]], all);
}

/** Up to five classes with about as many places in each. */
function levelClasses(levels) {
  const sorted = levels.filter((level) => level > 0).sort((a, b) => a - b);
  const bounds = [...new Set(LEVELS.map((unused, i) => sorted[Math.floor((i * sorted.length) / LEVELS.length)]).filter(Boolean))];
  return bounds.map((from, i) => ({ from, label: say.levelFrom(from), colour: LEVELS[Math.round(((i + 1) * LEVELS.length) / bounds.length) - 1] }));
}

/** Those whose centre has a point. */
const ringed = () =>
  allHotspots.flatMap((hotspot) => {
    const centre = data.map.places.find(([location, province]) => location === hotspot.centre?.location && province === hotspot.centre.province);
    return centre ? [{ ...hotspot, point: centre.slice(2, 4) }] : [];
  });

/** A circle with room around it, and at least a few of the places next to it. */
function surroundings(hotspot) {
  const distances = data.map.places.map((place) => EARTH_KM * d3.geoDistance(hotspot.point, place.slice(2, 4))).sort((a, b) => a - b);
  return circleOf(hotspot, Math.max(1.3 * hotspot.radius, distances[Math.min(8, distances.length - 1)], 1));
}

function ring(hotspot, path) {
  const [[left, top], [right]] = path.bounds(circleOf(hotspot));
  const at = path.projection()(hotspot.point);
  const large = path.area(circleOf(hotspot)) > 200;
  return at && [
    large ? svg("path", { d: path(circleOf(hotspot)) }) : svg("circle", { cx: at[0], cy: at[1], r: 9 }),
    svg("text", large ? { x: (left + right) / 2, y: Math.max(top - 6, 20) } : { x: at[0], y: at[1] - 14 }, hotspot.title),
  ];
}

function undrawnNote(undrawn) {
  const names = undrawn.sort((a, b) => b.alarm - a.alarm).map(({ name, alarm }) => `${name}${alarm ? ` (${say.alarm})` : ""}`);
  const most = Math.max(12, undrawn.filter(({ alarm }) => alarm).length);
  return undrawn.length > 0 && note(say.undrawn(undrawn, names, most));
}

const hasRates = () => Object.values(data.map.strata).some((states) => states.some(([, , perHead]) => perHead !== null));

function drawMap(geometries) {
  const { places, strata, unplaced } = data.map;
  const own = (byStratum) => (Object.hasOwn(byStratum, view.stratum) ? byStratum[view.stratum] : []);
  const states = new Map(own(strata).map(([index, value, perHead, direction, alarm, doubt, mark, level]) => [index, { value, perHead, direction, alarm, doubt, mark, level }]));
  const hotspots = ringed().filter((hotspot) => hotspot.stratum === view.stratum || data.bulletin === null);
  const zoomed = ringed().find((hotspot) => String(hotspot.index) === view.zoom);
  const withData = states.size > 0 ? [...states.keys()] : places.map((unused, index) => index);
  const framed = zoomed ? [surroundings(zoomed)] : [...withData.map((index) => geometries[index]), ...hotspots.map((hotspot) => circleOf(hotspot))];
  const projection = zoomed
    ? projectionFor(framed, [zoomed.point], true).clipExtent([[0, 0], [MAP_WIDTH, MAP_HEIGHT]])
    : projectionFor(framed, [...withData.map((index) => places[index].slice(2, 4)), ...hotspots.map((hotspot) => hotspot.point)], false);
  const path = d3.geoPath(projection).digits(1).pointRadius(places.length > 500 && !zoomed ? 2.5 : 5);
  const undrawn = own(unplaced).map(([location, province, alarm]) => ({ name: placeName(location, province), alarm }));
  const perHead = hasRates();
  const levelOf = (state) => (perHead ? state.perHead : state.value);
  const classes = view.map === "level" ? levelClasses([...states.values()].map(levelOf)) : null;
  const absent = (leadOrigin.absentIsZero && !leadOrigin.proportion) || data.bulletin === null ? { value: 0, perHead: 0, alarm: false } : { value: null, alarm: false };
  const grades = view.map === "season" && [...GRADES.map((label, i) => ({ label, colour: LEVEL_COLOURS[i] })), { label: levels.none, colour: NO_TREND.colour }];
  const classOf = (state) =>
    state.mark ? WITHHELD : grades && state.value !== null ? (grades.find(({ label }) => label === state.level) ?? grades.at(-1)) : state.value === null || (classes && levelOf(state) === null) ? NOT_REPORTED : state.value === 0 ? ZERO : classes ? (classes.findLast((each) => levelOf(state) >= each.from) ?? ZERO) : (DIRECTIONS.find(({ label }) => label === state.direction) ?? NO_TREND);
  const shownSeries = new Map(stratumOf(view.stratum).own.map((series) => [series.name, series]));
  const reading = element("p", { className: "note reading", ariaLive: "polite" });
  const layers = { shapes: [], dots: [], alarms: [] };
  const seen = new Set();

  places.forEach(([location, province, longitude, latitude], index) => {
    const name = placeName(location, province);
    const state = states.get(index) ?? absent;
    const { label, colour } = classOf(state);
    const shown = shownSeries.get(name);
    const figure = state.mark ? label : state.doubt === "late reports" && shown?.estimate !== null ? say.estimated(state) : state.value ? say.reported(state, shown?.countsAt()) : label;
    const text = states.size === 0 ? name : `${name}: ${[figure, state.level && state.level !== figure && say.levelIs(state.level), state.direction, state.alarm && say.alarm].filter(Boolean).join(", ")}`;
    const point = { type: "Point", coordinates: [longitude, latitude] };
    const draw = (geometry, layer) => {
      const node = svg("path", { d: path(geometry) ?? "", fill: colour, class: shownSeries.has(name) ? "linked" : "" }, svg("title", {}, text));
      node.onpointerenter = () => (reading.textContent = text);
      node.onclick = (event) => shownSeries.has(name) && placeLink(shownSeries.get(name)).onclick(event);
      layer.push(node);
    };
    const isShape = geometries[index].type !== "Point";
    if (isShape) {
      draw(geometries[index], layers.shapes);
    }
    if (!isShape || (states.has(index) && places.length <= 500 && path.area(geometries[index]) < LEAST_AREA)) {
      draw(point, layers.dots);
    }
    const at = state.alarm && projection(point.coordinates);
    if (at) {
      layers.alarms.push(svg("path", { d: `M${at[0]} ${at[1] - 8}l7 12h-14z` }));
    }
    if (states.has(index) && !zoomed && !path(geometries[index]) && !path(point)) {
      undrawn.push({ name, alarm: state.alarm });
    }
    seen.add(states.size > 0 && label);
  });

  const [[left, top], [right, bottom]] = zoomed ? [[12, 12], [MAP_WIDTH - 12, MAP_HEIGHT - 12]] : path.bounds({ type: "GeometryCollection", geometries: framed });
  const hatching = svg("pattern", { id: "unreported", width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" }, svg("path", { d: "M0 0h5v5h-5z", fill: "#fff" }), svg("path", { d: "M1 0v5", stroke: "#aab5c0" }));
  const picture = svg(
    "svg",
    { class: `map ${places.length > 500 ? "fine" : ""}`, viewBox: `${left - 12} ${top - 12} ${right - left + 24} ${bottom - top + 24}`, role: "img", "aria-label": say.description },
    hatching,
    svg("g", { class: "land" }, data.map.land.map((outline) => svg("path", { d: path(geometryOf([0, 0, 0, 0, outline])) ?? "" }))),
    svg("g", { class: "shapes" }, layers.shapes),
    svg("g", { class: "borders" }, data.map.borders.map((outline) => svg("path", { d: path(geometryOf([0, 0, 0, 0, outline])) ?? "" }))),
    svg("g", { class: "dots" }, layers.dots),
    svg("g", { class: "alarms" }, layers.alarms),
    svg("g", { class: "hotspots" }, hotspots.map((hotspot) => ring(hotspot, path))),
  );
  const key = (label, ...shapes) => element("span", {}, svg("svg", { width: 18, height: 14, class: "key", "aria-hidden": "true" }, shapes), ` ${label}`);
  const legend = [
    [...(grades || (classes ?? [...DIRECTIONS, NO_TREND])), ZERO, WITHHELD, NOT_REPORTED].filter(({ label }) => seen.has(label)).map(({ label, colour }) => key(label, svg("rect", { x: 1, y: 1, width: 16, height: 12, fill: colour }))),
    layers.shapes.length > 0 && data.map.land.length > 0 && key(say.notInTheInput, svg("rect", { x: 1, y: 1, width: 16, height: 12, fill: "#f1f3f5" })),
    layers.alarms.length > 0 && key(say.alarm, svg("g", { class: "alarms" }, svg("path", { d: "M9 1l7 12h-14z" }))),
    hotspots.length > 0 && key(say.hotspot, svg("g", { class: "hotspots" }, svg("circle", { cx: 9, cy: 7, r: 5.5 }))),
  ];
  return [
    states.size > 0 && note(say.caption(view.map, perHead)),
    element("figure", {}, picture, element("div", { className: "legend" }, legend), reading),
    undrawnNote(undrawn),
  ];
}

export function mapSection() {
  const geometries = data.map?.places.map(geometryOf);
  return data.map && [
    controls(
      data.bulletin !== null && viewPicker(say.colourBy, "map", [["direction", say.trend], hasLevels && ["season", say.level], ["level", hasRates() ? say.perHead : say.value]].filter(Boolean)),
      ringed().length > 0 && viewPicker(say.zoomTo, "zoom", [["", say.allPlaces], ...ringed().map((hotspot) => [String(hotspot.index), hotspot.title])]),
    ),
    watching(["stratum", "map", "zoom"], () => drawMap(geometries)),
    note(say.credit),
  ];
}
