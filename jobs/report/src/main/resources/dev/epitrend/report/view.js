// What the reader has chosen. It is kept in the address, so that a link reopens the same view.

import { data, element, fill, goTo, pages, picker } from "elements";
import { bulletin, hasLevels } from "bulletin";
import { allSeries, foremost } from "series";

export const view = {};
const firstStratum = bulletin.overall ?? foremost(allSeries)?.stratum ?? "";
const tally = bulletin.strata[firstStratum];
// Rare diseases have hardly any trends to colour a map by.
const firstMap = hasLevels ? "season" : tally && 4 * Object.values(tally.directions).reduce((sum, number) => sum + number, 0) < tally.reported ? "level" : "direction";
const DEFAULT_VIEW = { stratum: firstStratum, location: "", province: "", chart: "time", range: "", scale: "linear", search: "", sort: "trend", map: firstMap, zoom: "", hotspot: "0", member: "", who: "lately" };
const watchers = [];

/** Does it now, and again whenever one of the keys changes. */
export function onView(keys, action) {
  watchers.push({ keys, action });
  action();
}

/** A part that is drawn again when one of the keys changes. The keyboard keeps its place. */
export function watching(keys, draw, tag = "div") {
  const holder = element(tag, {});
  onView(keys, () => {
    const focused = holder.contains(document.activeElement) ? document.activeElement.name : null;
    fill(holder, draw());
    [...holder.querySelectorAll("[name]")].find((control) => control.name === focused)?.focus({ preventScroll: true });
  });
  return holder;
}

function addressOf(changes) {
  const chosen = Object.entries({ ...view, ...changes }).filter(([key, value]) => value !== DEFAULT_VIEW[key]);
  return `#${new URLSearchParams(pages.length > 1 ? [["measure", data.name], ...chosen] : chosen)}`;
}

function apply(changes) {
  const changed = Object.keys(changes).filter((key) => changes[key] !== view[key]);
  Object.assign(view, changes);
  watchers.filter(({ keys }) => keys.some((key) => changed.includes(key))).forEach(({ action }) => action());
}

export function choose(changes) {
  apply(changes);
  window.history.replaceState(null, "", addressOf({}));
}

function viewInAddress() {
  const given = new URLSearchParams(window.location.hash.slice(1));
  const wanted = Object.fromEntries(Object.entries(DEFAULT_VIEW).map(([key, usual]) => [key, given.get(key) ?? usual]));
  return Object.hasOwn(bulletin.strata, wanted.stratum) ? wanted : { ...wanted, stratum: firstStratum };
}

/** It is never drawn again, since a list that is would forget the letters typed so far. */
export function viewPicker(label, key, choices) {
  const control = picker(label, choices, view[key], (value) => choose({ [key]: value }));
  const select = control.querySelector("select");
  onView([key], () => (select.selectedIndex = Math.max(0, choices.findIndex(([value]) => value === view[key]))));
  return control;
}

export function viewLink(text, changes, section) {
  const open = (event) => {
    if (!event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      apply(changes);
      window.history.pushState(null, "", addressOf({}));
      goTo(section);
    }
  };
  return element("a", { href: addressOf(changes), onclick: open }, text);
}

const changesFor = ({ stratum, location, province }) => ({ stratum, location, province });
/** For a list whose heading names the group. */
export const placeLink = (series) => viewLink(series.name, changesFor(series), "detail");
export const seriesLink = (series) => viewLink(series.label, changesFor(series), "detail");

apply(viewInAddress());
window.addEventListener("hashchange", () => apply(viewInAddress()));
