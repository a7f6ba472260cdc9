// The grid of measures by places.
import { element, fill, note, small } from "elements";
import { ARROWS } from "listing";
import { addressOf, measures, sharingPlaces } from "measures";
import { LEVELS, heightOf, levelWord } from "height";
import { matrix as say } from "gist";

const MOST_PLACES = 240;
/** Up to so many measures stand side by side, with their figures. More get a row each, of signs alone. */
const MOST_WITH_FIGURES = 4;
const LEVEL_FROM = [0, 50, 75, 90];
const SIGNS = { unreported: "–", open: "?", none: "·" };
/** In pixels: the whole width, the room for the measures' names, and the narrowest cell. */
const ON_PAPER = { width: 680, names: 130, cell: 10.5 };

/** One colour has one meaning on the whole page, so the rank within the past year serves only where no measure has levels. */
const isGraded = measures.some(({ series }) => series.some(({ level }) => level));
const levelClass = (series) => (isGraded ? (series.level ? `grade${heightOf(series)}` : "") : series.rank === undefined ? "" : `level${LEVEL_FROM.findLastIndex((from) => series.rank >= from)}`);
const signOf = ({ value, direction, open }) => ARROWS[direction] ?? SIGNS[value === undefined ? "unreported" : open > 0 ? "open" : "none"];

const isSoFar = (measure, { doubt, value }) => doubt !== "" && value >= 0 && !measure.origin.rates;

function cellOf({ measure, cells }, place, withFigure) {
  const cell = cells.get(place.key);
  if (!cell) {
    return element("td", {});
  }
  const { series, alarmedGroup } = cell;
  const reading = say.reading(measure, cell);
  const className = `${levelClass(series)} ${series.alarm ? "alarmed" : alarmedGroup ? "partly-alarmed" : ""} ${series.direction.endsWith("rising") ? "rises" : ""}`;
  const figure = withFigure && series.value !== undefined && [measure.written(series.value), isSoFar(measure, series) && "+", " "];
  const link = element("a", { href: addressOf(measure.page.name, withFigure ? series : (alarmedGroup ?? series)), title: reading, ariaLabel: reading }, figure, element("b", {}, signOf(series)));
  return element("td", { className }, link, withFigure && [series.level && small(levelWord(series)), series.counts && small(series.counts), series.value !== undefined && small(say.group(measure, series)), alarmedGroup && small(measure.link(say.alarmIn(measure, alarmedGroup), alarmedGroup))]);
}

/** As few blocks as will do, of about the same size. */
function inBlocks(places, most) {
  const size = Math.ceil(places.length / Math.ceil(places.length / Math.max(1, most)));
  return Array.from({ length: Math.ceil(places.length / size) }, (unused, i) => places.slice(i * size, (i + 1) * size));
}

const measureHeading = ({ measure }, scope) => element("th", { scope }, measure.link(), say.ownPeriod(measure) && small(say.ownPeriod(measure)));
const placeHeading = (place, scope) => element("th", { scope, className: place.aggregate ? "total" : "" }, element("span", {}, place.name));
const tableOf = (className, head, rows) => element("table", { className }, head && element("thead", {}, element("tr", {}, head)), element("tbody", {}, rows.map((cells) => element("tr", {}, cells))));

function withFigures({ members, places }, { width }) {
  const across = Math.max(1, Math.floor(width / (80 + 85 * members.length + (width > 600 ? 65 : 0))));
    const [only] = members.length === 1 ? members : [];
  const head = () => !only && [element("th", { style: `width: ${Math.max(28, 70 - 13 * members.length)}%` }, say.place), members.map((member) => measureHeading(member, "col"))];
  const row = (place) => [placeHeading(place, "row"), members.map((member) => cellOf(member, place, true))];
  const blocks = inBlocks(places, Math.max(only ? 2 : 8, Math.ceil(places.length / across))).map((block) => tableOf(only ? "figures of-one" : "figures", head(), block.map(row)));
    return [
    only && element("h3", {}, only.measure.link(), " ", small(say.ownPeriod(only.measure))),
    element("div", { className: "blocks", style: `grid-template-columns: repeat(${Math.max(blocks.length, across)}, minmax(0, 1fr))` }, blocks),
  ];
}

function withSigns({ members, places }, { width, names, cell }) {
  const blocks = inBlocks(places, Math.floor((width - names) / cell));
  const side = Math.min(1.6 * cell, (width - names) / blocks[0].length);
  const room = Math.min(2.5 * names, width - side * blocks[0].length);
  return blocks.map((block) =>
    Object.assign(
      tableOf("signs", [element("td", { style: `width: ${room}px` }), block.map((place) => placeHeading(place, "col"))], members.map((member) => [measureHeading(member, "row"), block.map((place) => cellOf(member, place, false))])),
      { style: `width: ${room + side * block.length}px; --side: ${side}px` },
    ),
  );
}

function key(grids) {
  const cells = grids.flatMap(({ members }) => members.flatMap((member) => [...member.cells.values()]));
  const entry = (className, sign, text) => element("span", {}, element("i", { className }, sign), ` ${text}`);
  const signs = [...Object.entries(ARROWS), ...Object.entries(SIGNS).map(([name, sign]) => [say.signs[name], sign])].filter(([, sign]) => cells.some(({ series }) => signOf(series) === sign));
  return [
    cells.some(({ series }) => levelClass(series)) && element("div", { className: "legend" }, isGraded ? say.gradeKey : say.levelKey, (isGraded ? LEVELS : say.levels).map((text, i) => entry(`${isGraded ? "grade" : "level"}${i}`, "", text)), entry("", "", say.noLevel)),
    element(
      "div",
      { className: "legend" },
      say.trendKey,
      signs.map(([text, sign]) => element("span", {}, `${sign} ${text}`)),
      cells.some(({ series }) => series.alarm) && entry("alarmed", "", say.alarm),
      cells.some(({ alarmedGroup }) => alarmedGroup) && entry("partly-alarmed", "", say.groupAlarm),
      grids.some(({ members }) => members.length <= MOST_WITH_FIGURES && members.some(({ measure }) => measure.series.some((series) => isSoFar(measure, series)))) && element("span", {}, say.soFar),
    ),
  ];
}

export function matrixSection() {
  const grids = sharingPlaces(MOST_PLACES);
  const holder = element("div", {});
  let drawnFor = null;
  const draw = (room) => {
    if (room.width !== drawnFor) {
      drawnFor = room.width;
      fill(holder, grids.map((grid) => [(grid.members.length > MOST_WITH_FIGURES ? withSigns : withFigures)(grid, room), say.placesLeftOut(grid) && note(say.placesLeftOut(grid))]));
    }
  };
  const paper = window.matchMedia("print");
  const onScreen = () => {
    const width = document.querySelector("main").clientWidth;
    return width < 600 ? { width: width - 46, names: 100, cell: 22 } : { width: width - 62, names: 140, cell: 16.5 };
  };
  const redraw = () => draw(paper.matches ? ON_PAPER : onScreen());
  window.addEventListener("beforeprint", () => draw(ON_PAPER));
  ["afterprint", "resize"].forEach((event) => window.addEventListener(event, redraw));
  paper.addEventListener("change", redraw);
  redraw();
  return grids.length > 0 && element(
    "div",
    { className: "matrix" },
    key(grids),
    holder,
    note(
      measures.some(({ hasValues, main }) => hasValues && main === null) && `${say.someGroup} `,
      measures.some(({ isShortened }) => isShortened) && `${say.shortened} `,
      element("span", { className: "screen-only" }, say.hint),
    ),
  );
}
