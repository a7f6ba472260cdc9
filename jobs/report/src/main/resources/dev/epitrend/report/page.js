// Draws the overview, or the measure that the address names.
import { isolated } from "words";
import { controls, data, element, goTo, note, pageInAddress, pages, picker, present } from "elements";
import { leadOrigin } from "bulletin";
import { view } from "view";
import { fromSeveralRuns, sourceLine } from "origins";
import { addressOf, measures } from "measures";
import { overviewParts } from "overview";
import { measureParts } from "parts";
import { cautionText } from "cautions";
import { page as say } from "labels";

const shown = pageInAddress();

function banner() {
  const origins = (shown ? [shown] : pages).flatMap((page) => Object.values(page.origins));
  const text = origins.every((origin) => origin.madeUp) ? say.allMadeUp : say.someMadeUp;
  return origins.some((origin) => origin.madeUp) && element("p", { className: "banner" }, text);
}

function staleBanner() {
  const stale = measures.filter(({ page }) => !shown || page === shown).flatMap(({ name, origin }) => origin.cautions.filter(({ code }) => code === "stale").map((caution) => `${name && !shown ? `${name}: ` : ""}${cautionText(caution)} `));
  return stale.length > 0 && element("p", { className: "banner", id: "stale" }, say.outOfDate(stale.length), stale.slice(0, 3));
}

function measurePicker() {
  const choices = measures.map(({ page, name }) => [page.name, name]);
  const open = (name) => (window.location.hash = addressOf(name));
  return element("div", { className: "screen-only" }, controls(element("a", { href: "#" }, say.toOverview), picker(say.measure, choices, data.name, open)));
}

const usualTitle = !shown ? say.overviewTitle : data.bulletin === null ? say.trendReport : say.bulletinTitle;
document.title = `${isolated(data.labels.title || leadOrigin.title) || usualTitle}${shown?.name ? `: ${isolated(shown.name)}` : ""}`;
const header = element(
  "header",
  {},
  shown && pages.length > 1 && measurePicker(),
  element("h1", {}, document.title),
  shown && note(sourceLine(leadOrigin), fromSeveralRuns && say.severalRuns),
  banner(),
  staleBanner(),
);
document.querySelector("main").append(...present([header, shown ? measureParts() : overviewParts()]));
if (shown && view.location !== "" && data.bulletin !== null) {
  goTo("detail");
}
window.addEventListener("hashchange", () => {
  if (pageInAddress() !== shown) {
    window.history.scrollRestoration = "manual";
    window.location.reload();
  }
});
