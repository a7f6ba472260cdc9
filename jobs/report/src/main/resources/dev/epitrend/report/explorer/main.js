// Draws the explorer: the lists that choose a measure, a group and a place, and the chosen measure's sections.

import { alarmsSection } from "./alarms.js";
import { completenessSection } from "./completeness.js";
import { curveSection } from "./curve.js";
import { dailySection } from "./daily.js";
import { element, note } from "./dom.js";
import { excessSection } from "./excess.js";
import { groupsSection } from "./groups.js";
import { heatmapSection } from "./heatmap.js";
import { hotspotsSection } from "./hotspots.js";
import { jobSection } from "./jobs.js";
import { mapSection } from "./map.js";
import { Measure, SERIES_KEYS } from "./measure.js";
import { measuresSection } from "./measures.js";
import { placesSection } from "./places.js";
import { label, setLanguage } from "./text.js";
import { choose, followAddress, link, onChange, picker, redrawn, view } from "./view.js";
/** @import { Data } from "./data.js" */
/** @import { Child } from "./dom.js" */

/** @type {Data} */
const page = JSON.parse(String(document.getElementById("explorer-data")?.textContent));
setLanguage(page.locale, page.labels, page.limit);
const measures = page.measures.map((data) => new Measure(data, page));
const namedMeasure = () => measures.find(({ data }) => data.key === view.measure);
const chosenMeasure = () => namedMeasure() ?? measures[0];

/** Another measure keeps the place and the group if it has them. @param {string} key */
function chooseMeasure(key) {
  const next = measures.find(({ data }) => data.key === key) ?? measures[0];
  const hasPlace = next.places.some(
    ({ location, province }) => location === view.location && province === view.province,
  );
  const hasGroup = next.groups.some((group) => group.key === view.stratum);
  choose({
    measure: key,
    ...(!hasPlace && { location: "", province: "" }),
    ...(!hasGroup && { stratum: null }),
    zoom: "",
    hotspot: "",
    member: "",
  });
}

/** @param {Measure} measure */
function seriesPickers(measure) {
  const { groups, places, labels } = measure;
  /** @param {string} index */
  const choosePlace = (index) =>
    choose({
      measure: measure.data.key,
      location: places[Number(index)].location,
      province: places[Number(index)].province,
    });
  /** @param {string} stratum */
  const chooseGroup = (stratum) => choose({ measure: measure.data.key, stratum });
  return [
    picker(
      labels.group,
      groups.map(({ key, choice }) => [key, choice]),
      ["stratum"],
      () => measure.chosen(view).group?.key ?? "",
      chooseGroup,
    ),
    picker(
      label("place"),
      places.map(({ name }, i) => [String(i), name]),
      SERIES_KEYS,
      () => String(places.findIndex((place) => place === measure.chosen(view).place)),
      choosePlace,
    ),
  ];
}

/** Says so where a link names what this page does not have. */
function unknownNames() {
  const names = [
    ...(view.measure !== "" && !namedMeasure() ? [view.measure] : []),
    ...chosenMeasure().chosen(view).unknown,
  ];
  return (
    names.length > 0 &&
    element(
      "p",
      { id: "explore-unknown", role: "status" },
      label("unknown", { names: `\u2068${names.join(" · ")}\u2069` }),
    )
  );
}

/** A section and the link to it. Both are hidden while it has nothing to show.
 * @type {(id: string, title: string, content: Child, madeUp: boolean) => HTMLElement[]} */
function section(id, title, content, madeUp) {
  const body = element("div", {}, content);
  const heading = element(
    "h3",
    { tabIndex: -1 },
    title,
    madeUp && element("span", { className: "badge" }, label("madeUp")),
  );
  const node = element("section", { id: `explore-${id}`, className: madeUp ? "made-up" : "" }, heading, body);
  const anchor = link(title, {}, id);
  // The names of saved files begin with it.
  node.dataset.subject = id === "measures" ? "" : chosenMeasure().data.key;
  onChange(node, SERIES_KEYS, () => (node.hidden = anchor.hidden = body.textContent === ""));
  return [anchor, node];
}

/** @param {Measure} measure */
function sections(measure) {
  const { data } = measure;
  const common = {
    curve: curveSection(measure),
    excess: excessSection(measure),
    groups: groupsSection(measure),
    places: placesSection(measure),
    map: mapSection(measure),
    heatmap: heatmapSection(measure),
    alarms: alarmsSection(measure),
    hotspots: hotspotsSection(measure),
    completeness: completenessSection(measure),
  };
  const all = [
    ...Object.entries(common).map(([id, content]) => section(id, label(`title.${id}`), content, data.madeUp)),
    section("daily", label("title.daily"), dailySection(measure), data.daily?.madeUp ?? false),
    ...data.sections.map((own) => section(own.id, own.title, jobSection(measure, own), own.madeUp)),
    section(
      "measures",
      label("title.measures"),
      measuresSection(measures),
      measures.some((each) => each.data.madeUp),
    ),
  ];
  return [
    element(
      "nav",
      { className: "sections", ariaLabel: label("sections") },
      all.map(([anchor]) => anchor),
    ),
    all.map(([, node]) => node),
    data.notes.map((text) => note(text)),
  ];
}

const root = /** @type {HTMLElement} */ (document.getElementById("explorer"));
const measurePicker = picker(
  label("measure"),
  measures.map(({ data }) => [data.key, data.name]),
  ["measure"],
  () => chosenMeasure().data.key,
  chooseMeasure,
);
root.replaceChildren(
  element("h2", { tabIndex: -1 }, label("title")),
  element(
    "div",
    { className: "bar" },
    measurePicker,
    redrawn(["measure"], () => seriesPickers(chosenMeasure())),
  ),
  redrawn(["measure", ...SERIES_KEYS], unknownNames),
  redrawn(["measure"], () => sections(chosenMeasure())),
);
// Paper gets the document, and of the explorer only a curve that the reader has asked for.
onChange(root, SERIES_KEYS, () => root.classList.toggle("has-choice", view.location !== "" || view.stratum !== null));
followAddress();
