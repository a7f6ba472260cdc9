// The steps from a total down to its parts, and back.
import { element, note } from "elements";
import { columns, table } from "tables";
import { bulletin, has } from "bulletin";
import { valueTitle } from "terms";
import { bySize, stratumOf } from "series";
import { placeLink } from "view";
import { alarmCell, trendCell, valueCell } from "listing";
import { family as say } from "people";
import { levelBadge } from "levels";
import { levels } from "height";
import { listing } from "labels";

const parentsByGroup = new Map();

/** For each of a group's places, the total that it goes into. */
function parentsIn(stratum) {
  const { own, total } = stratumOf(stratum);
  const sums = new Map(own.filter((series) => series.aggregate).map((series) => [series.location, series]));
  const withParts = new Set(own.filter((series) => !series.aggregate).map((series) => series.location));
  const above = ({ location }) => (Object.hasOwn(bulletin.parents, location) ? sums.get(bulletin.parents[location]) : withParts.has(location) && total?.aggregate && total.location !== location ? total : null);
  return new Map(own.map((series) => [series, (!series.aggregate && sums.get(series.location)) || above(series)]));
}

const parentsOf = (stratum) => parentsByGroup.get(stratum) ?? parentsByGroup.set(stratum, parentsIn(stratum)).get(stratum);

export function sumsAbove(series) {
  const chain = [];
  for (let sum = parentsOf(series.stratum).get(series); sum && !chain.includes(sum); sum = parentsOf(series.stratum).get(sum)) {
    chain.unshift(sum);
  }
  return chain.length > 0 && Object.assign(note(say.partOf, chain.map((sum, i) => [i > 0 && " › ", placeLink(sum)])), { id: "above" });
}

export const partsOf = (series) => [...parentsOf(series.stratum)].filter(([, sum]) => sum === series).map(([part]) => part);

/** The table of all places already has those of a total without steps between. */
export function partsBelow(series) {
  const parts = partsOf(series).sort(bySize);
  const layout = [
    { ...columns.text(listing.place, placeLink), saved: ({ location, province }) => ({ location, province }) },
    { ...columns.number(valueTitle, valueCell), saved: ({ value }) => ({ value }) },
    parts.some(({ level }) => level) && { ...columns.text(levels.heading, levelBadge), saved: ({ level }) => ({ level }) },
    has("trends") && { ...columns.text(listing.trendHeading, trendCell), saved: ({ direction }) => ({ direction }) },
    has("signals") && { ...columns.text(listing.unusual, alarmCell), saved: ({ alarm }) => ({ alarm }) },
  ];
  const isAll = parts.length === stratumOf(series.stratum).parts.length && parts.every((part) => !part.aggregate);
  return parts.length > 0 && !isAll && element("div", { id: "below" }, element("h3", {}, say.partsOf(series)), table("parts", layout, parts, 8));
}
