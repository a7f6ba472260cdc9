// One measure's page. It puts the sections in order, leaving out those that have nothing to say.

import { capital, isolated } from "words";
import { controls, data, element, goTo, note, present } from "elements";
import { bulletin, leadOrigin } from "bulletin";
import { groupName, groupTitle, periodName } from "terms";
import { groups, hasPlaces, isUndivided } from "series";
import { onView, view, viewPicker, watching } from "view";
import { headlineSection } from "headline";
import { hotspotsSection } from "hotspots";
import { listingSection } from "listing";
import { detailSection } from "detail";
import { whoSection } from "who";
import { heatSection } from "heatmap";
import { risingSection } from "rising";
import { curvesSection } from "curves";
import { jobSection } from "sections";
import { distrustSection } from "distrust";
import { filesOf, originsSection, sourceLine } from "origins";
import { mapSection } from "map";
import { alarmsSection } from "alarms";
import { alarms } from "episodes";
import { excessSection } from "excess";
import { excess } from "height";
import { page as say } from "labels";

const inBulletin = (content) => data.bulletin !== null && content();
const chosenGroup = () => groups.length > 0 && !isUndivided && `: ${groupName(view.stratum)}`;
const ofChosenGroup = (id, title, content) => ({ id, title, content, tables: [data.lead], group: watching(["stratum"], chosenGroup, "span"), chosen: true });
const ofDays = (id, title, content, table) => ({ id, title, content, tables: [table], group: data.dailyStratum !== "" && say.onlyGroup(table) });

const sections = () => [
  { id: "summary", title: capital(periodName(bulletin.newest)), content: inBulletin(headlineSection), tables: [data.lead] },
  { id: "alarms", title: alarms.heading, content: inBulletin(alarmsSection), tables: ["signals"] },
  { id: "hotspots", title: say.hotspots, content: hotspotsSection(), tables: ["hotspots"] },
  { id: "who", title: say.who, content: inBulletin(whoSection), tables: [data.lead] },
  ofChosenGroup("map", say.where, mapSection()),
  ofChosenGroup("series", say.allPlaces, inBulletin(listingSection)),
  ofChosenGroup("detail", hasPlaces ? say.onePlace : say.overTime, inBulletin(detailSection)),
  ofChosenGroup("excess", excess.heading, inBulletin(excessSection)),
  ofChosenGroup("spread", say.whereItSpread, inBulletin(heatSection)),
  ofDays("rising", say.risingNow, risingSection(), "moving_average"),
  { id: "distrust", title: say.whatToDistrust, content: distrustSection(), tables: data.lead === "" ? Object.keys(data.origins).slice(0, 1) : [data.lead] },
  ofDays("curves", say.dailyCurves, curvesSection(), "moving_average"),
  ...data.sections.map((section) => ({ ...ofDays(section.id, section.title, jobSection(section), section.table), ...(section.byStratum ? {} : { group: false }) })),
  { id: "origins", title: say.sources, content: originsSection(), tables: [] },
].filter(({ content }) => present([content]).length > 0);

/** The section, and the link to it. Both are hidden while the chosen group leaves it empty. */
function drawn({ id, title, content, tables, group, chosen }) {
  const origins = tables.map((name) => data.origins[name]).filter(Boolean);
  const madeUp = origins.some((origin) => origin.madeUp);
  const sources = [...new Set(origins.filter((origin) => origin.run !== leadOrigin.run || filesOf(origin) !== filesOf(leadOrigin)).map(sourceLine))];
  const body = element("div", {}, content);
  const heading = element("h2", { tabIndex: -1 }, title, group, madeUp && [" ", element("span", { className: "badge" }, say.madeUp)]);
  const node = element("section", { id }, heading, sources.length > 0 && note(sources.join(" ")), body);
  node.dataset.madeUp = madeUp ? "true" : "";
  const onclick = (event) => {
    event.preventDefault();
    goTo(id);
  };
  const link = element("a", { href: `#${id}`, onclick }, title);
  onView(["stratum", "location", "province"], () => (node.hidden = link.hidden = body.textContent === ""));
  return { node, link, chosen };
}

export function measureParts() {
  const [first, ...rest] = sections().map(drawn);
  const ofGroup = rest.filter(({ chosen }) => chosen);
  const groupPicker = groups.length > 1 && controls(viewPicker(capital(groupTitle), "stratum", groups.map((name) => [name, isolated(name) || "(empty)"])));
  return [
    first.node,
    element("nav", { ariaLabel: say.sections }, rest.map(({ link }) => link)),
    rest.map((section) => (section === ofGroup[0] ? element("div", { className: "of-group" }, groupPicker, ofGroup.map(({ node }) => node)) : !section.chosen && section.node)),
  ];
}
