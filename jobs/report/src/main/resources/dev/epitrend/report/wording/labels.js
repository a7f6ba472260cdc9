// The headings, labels and notes of each part of the page.

import { bulletin, isRates, isShare, limit } from "bulletin";
import { estimate, groupName, measure, periodName, shortPeriod, unit, valueName, valueTitle, written } from "terms";
import { data } from "elements";
import { MONTHS, capital, count, dateOf, dateSpan, dayOf, decimal, exact, isolated, listed, longDate, monthName, whole } from "words";

export const page = {
  onlyGroup: (table) => `: only ${groupName(data.dailyStratum, data.origins[table]?.groupedBy ?? [])}`,
  hotspots: "Hotspots",
  where: "Where",
  allPlaces: "All places",
  onePlace: "One place",
  overTime: "Over time",
  who: "Who is affected",
  whereItSpread: "Where it spread",
  risingNow: "Rising now",
  whatToDistrust: "What to distrust",
  dailyCurves: "Daily curves",
  sources: "Sources",
  madeUp: "made up",
  allMadeUp: "This data is made up. Some of the names are real, and none of the figures are.",
  someMadeUp: "Some of this data is made up. Each section that shows such data is marked.",
  trendReport: "Trend report",
  overviewTitle: "Surveillance bulletin",
  bulletinTitle: `${capital(unit)}ly bulletin${measure && !data.name ? `: ${measure}` : ""}`,
  severalRuns: " Sections from other runs name their own source.",
  sections: "Sections",
  toOverview: "← Overview",
  measure: "Measure",
};

export const groups = {
  soFar: "so far",
  soFarWithEstimate: (expected) => `so far; about ${estimate(expected)} in the end`,
  placesAddedUp: (tally) => `${count(tally.reported, "place")} added up`,
  changeFrom: (before) => `from ${written(before)}`,
  changeHeading: `On the ${unit} before`,
  trend: "Trend",
  unusual: "Unusual",
  rising: (places) => `${count(places, "place")} rising`,
  alarmed: (places) => `${count(places, "place")} with an alarm`,
  highest: (series) => `${isRates ? "highest" : "most"}: ${series.name}`,
  noAlarm: (row) => `no alarm in ${whole(row.tally.judged)} judged`,
};

export const hotspots = {
  title: (index) => `Hotspot ${index + 1}`,
  forGroup: (hotspot) => ` for ${groupName(hotspot.stratum, data.origins.hotspots.groupedBy)}`,
  unnamedCircle: (hotspot) => `within a circle of ${whole(Math.max(1, hotspot.radius))} km`,
  whenAndExpected: (hotspot) => `, ${dateSpan(hotspot.from, hotspot.to)}${hotspot.expected === null ? "" : `, against an expected ${decimal(Math.round(10 * hotspot.expected) / 10)}`}. `,
  uncounted: `unusually many ${measure || "cases"}`,
  has: " has ",
  within: (names) => ["in ", listed(names, 3)],
  moreHotspots: (hotspots) => `There ${hotspots.length === 3 ? "is" : "are"} ${whole(hotspots.length - 2)} more.`,
  curveTitle: (group, label, daily, days) => `${valueTitle}${group} in ${label}, by ${daily ? "day" : days[1] - days[0] === 7 ? "week" : "month"}`,
  before: "Before",
  duringTheHotspot: "During the hotspot",
  upTo: (day) => `Up to ${longDate(day)}`,
  placeWithheld: "The page does not say where, since its points are those of single cases.",
  place: "Place",
  allMembers: (hotspot) => `${hotspot.members.length < hotspot.places ? `${whole(hotspot.members.length)} of ` : ""}its ${count(hotspot.places, "place")} together`,
  showAllMembers: "Show all its places together",
  itHas: "It has ",
  circle: (hotspot) => `Its circle has a radius of ${whole(hotspot.radius)} km, and holds ${whole(hotspot.places)} of the places that were searched. `,
  showOnMap: "Show it on the map.",
  heading: "Hotspot",
  expected: "Expected",
  radiusInKm: "Radius in km",
  from: "From",
  to: "To",
  explanation: `A hotspot is a circle of places with more recent ${measure || "cases"} than chance would explain. With large counts, almost any difference passes that test.`,
};

export const map = {
  notReported: "not reported",
  withheld: "small or hidden",
  noneListed: "none listed",
  noTrend: "no trend can be given",
  levelFrom: (from) => `from ${decimal(from)}`,
  undrawn: (undrawn, names, most) => [`The map cannot show ${count(undrawn.length, "place")}: `, listed(names, most), "."],
  estimated: (state) => `about ${estimate(state.value)} with late reports`,
  reported: (state, counts) => `${written(state.value)}${state.doubt ? " so far" : ""}${counts ? ` (${counts})` : ""}`,
  description: "A map of the places. The table of all places has the same figures.",
  alarm: "alarm",
  hotspot: "hotspot",
  notInTheInput: "not in the input",
  caption: (classes, perHead) => `${valueTitle}${classes && perHead ? " per 100,000" : ""} in ${periodName(bulletin.newest)}${classes ? "" : ", by trend"}.`,
  colourBy: "Colour by",
  trend: "Trend",
  levelPerHead: "Level per 100,000",
  level: "Level",
  zoomTo: "Zoom to",
  allPlaces: "All places",
  credit: `Borders imply no position on the status of any territory.${data.map?.builtIn ? " The shapes are from Natural Earth or the US Census Bureau, through world-atlas and us-atlas." : ""}`,
};

export const listing = {
  noReport: "no report",
  noReportSince: (last) => `no report since ${shortPeriod(last)}`,
  soFar: "so far",
  soFarWithEstimate: (expected) => `so far; about ${estimate(expected)} in the end`,
  withheld: "left out",
  tooLittleData: "too little data",
  newAlarm: "New\u00a0alarm",
  alarm: "Alarm",
  threshold: (signal) => `threshold ${decimal(signal.threshold)}`,
  no: "no",
  notJudged: "not judged",
  lastOn: (lastAlarm) => `last on ${shortPeriod(lastAlarm.period)}`,
  perHead: "Per 100,000",
  trendHeading: isShare ? "Trend" : `Trend, % a ${unit}`,
  unusual: "Unusual",
  sparkHeading: (sparkPeriods) => `Last ${sparkPeriods} ${unit}s`,
  totals: "Totals",
  totalsNote: "Totals contain other places, so they stand apart and are never added to them.",
  place: "Place",
  noPlaceMatches: "No place matches.",
  trendNote: `The trend is the growth over the last four ${unit}s, ${isShare ? "and allows for the counts behind each percentage" : "with its 80% interval in brackets"}.`,
  sortingHint: " Choose a heading to sort, or a name to see its chart.",
  search: "Search ",
  rowsLeftOut: `To keep this file small, it holds ${whole(bulletin.series.length)} of the ${whole(bulletin.seriesInTables)} rows: totals, alarms and rises first, and then the largest.`,
};

export const detail = {
  last3Years: "Last 3 years",
  lastYear: "Last year",
  all: "All",
  last26Weeks: "Last 26 weeks",
  forecast: "Forecast",
  wideRange: "90% range",
  narrowRange: "50% range",
  rtInterval: "95% interval",
  nowcastRange: "With late reports, 90% range",
  withLateReports: "With late reports",
  threshold: "Threshold",
  soFar: `${valueTitle} so far`,
  small: "Small count, at most",
  hiddenNote: "The line has a gap where a count is small or hidden.",
  maybeIncomplete: "So far, and maybe incomplete",
  alarm: "Alarm",
  chartLabel: (series) => `${valueTitle} in ${series.label}`,
  thresholdNote: (series) => [
    "A week above the threshold is an alarm, unless its counts are very small. The threshold comes from ",
    series.signals.at(-1).seasonal ? "the same time of earlier years." : "the preceding weeks, since there is too little history to know the season.",
  ],
  noGrowth: "No growth",
  rt: "Rt",
  reproductionNumber: (label) => `${label}: reproduction number`,
  rtSentence: (days, last, rt, low, high, why) => [`On ${longDate(days[last])} each case led to about ${rt[last].toFixed(2)} more (95% interval ${low[last].toFixed(2)} to ${high[last].toFixed(2)}). Above 1, the outbreak grows.`, why && ` The figure may be too low, since its week ${why}.`],
  rtWithheld: (why, remedy) => [`No figure is given for the newest days: their week ${why ?? "lacks reports"}, and a fall cannot be told from missing reports. `, remedy?.()],
  rtLabel: (label) => `Rt in ${label}`,
  dayByDay: (series) => `${series.label}: day by day`,
  noFigures: (group, place) => `${bulletin.series.length < bulletin.seriesInTables ? "This file holds no figures" : "There are no figures"} for ${group} in ${place}.`,
  chartTitle: (series) => `${series.label}: ${valueName} by ${unit}`,
  historyShortened: `To keep this file small, it holds only the last ${count(bulletin.periodsKept, unit)}.`,
  place: "Place",
  view: "View",
  overTime: "Over time",
  seasonBySeason: "Season by season",
  period: "Period",
  scale: "Scale",
  linear: "Linear",
  logarithmic: "Logarithmic",
};

export const seasons = {
  around: (day) => `Around ${dateOf(day).getUTCDate()} ${monthName(day)}`,
  chartLabel: (series) => `The seasons of ${series.label}`,
  explanation: (month, series) => [
    `Each line is a year from ${MONTHS[month]}, when the figures here are usually lowest. The thick line is the latest.`,
    series.estimate !== null && ` Its last ${unit}s are estimates with the late reports: the newest has ${exact(series.value)} so far, and should come to about ${estimate(series.estimate)}.`,
    series.inDoubt && ` It leaves out the newest ${series.open > 1 ? `${unit}s` : unit}, which may be incomplete.`,
  ],
};

export const heatmap = {
  cell: (wave, periods, i, value) => `${wave.series.name}, ${periodName(periods[i])}: ${value === null ? (wave.series.withheldAt(periods[i]) ?? "no full report") : exact(value)}`,
  rowLabel: (periods, wave) => `Highest in ${periodName(periods[wave.top])}, at ${exact(wave.peak)}`,
  earlier: "earlier",
  explanation: (waves, shown, heatRows) => [
    `The latest wave, in ${valueName} by ${unit}. Each row is shaded against its own highest value, which has a dot: darker is higher, and hatched is unreported${limit > 0 ? ", left out" : ""} or incomplete. `,
    "Rows are in the order in which they passed a quarter of that value. ",
    waves.length > shown.length && `These are the ${heatRows} ${isRates ? "highest" : "largest"} of ${whole(waves.length)} places.`,
  ],
  passedIt: "Passed it",
};

export const distrust = {
  place: "Place",
  incompleteTitle: `A newest ${unit} that may be incomplete`,
  incompleteNote: `In these, the ${unit} lacks a part, or is under half of what the ${unit}s before suggest.`,
  beforeHeading: `${capital(unit)} before`,
  soFar: "So far",
  gaps: "Gaps",
  skippedHeading: `${capital(unit)}s skipped`,
  gapsNote: (checkedPeriods) => `These skipped some of the last ${checkedPeriods} ${unit}s. A trend needs four reports in a row.`,
  unreportedDays: "Unreported days",
  unreportedDaysNote: "An unreported day adds 0, so the daily curves near it are too low. The largest places come first.",
  daysUnreported: "Days unreported",
  lastReport: "Last report",
  never: "never",
  otherData: " They come from a run on other data than the bulletin.",
  date: "Date",
  change: "Change",
  correctionsNote: "A running total fell, or a count was negative.",
  onlyLatest: (rows) => ` These are the latest ${whole(rows.length)}.`,
  corrections: (total) => `Corrections: ${whole(total)}`,
  rejected: `${count(data.rejected, "message")} could not be counted.`,
  cautionOfOtherRun: (origin, text) => `In ${origin.files.join(", ")}: ${text}`,
  unworded: (unworded) => `The run gave ${count(unworded, "warning")}. The sender of this page can look them up in the run's record.`,
};

export const curves = {
  last26Weeks: "Last 26 weeks",
  lastYear: "Last year",
  allDays: "All days",
  dailyCount: "Daily count",
  movingAverage: (curve) => `${isolated(curve.name)}, moving average`,
  chartLabel: (shown) => `Daily counts in ${shown[0].name}`,
  curveOf: "Curve of",
  compareWith: "Compare with",
  days: "Days",
  axis: "Axis",
  linear: "Linear",
  logarithmic: "Logarithmic",
  explanation: (days, daily) => [
    `Daily counts and their moving average${days ? ` over ${days} days` : ""}, not adjusted for population. `,
    !daily && "The source is weekly, so each week's count is spread evenly over its days. ",
    "A gap is a stretch without reports, and the last days are often incomplete.",
  ],
  placesLeftOut: (packedCurves) => `To keep this file small, it holds the ${whole(packedCurves.size)} largest of ${whole(data.curves.countriesInTable)} places.`,
};

export const rising = {
  place: "Place",
  last7Days: "Last 7 days",
  weekBefore: "7 days before",
  change: "Change in %",
  changeFrom: (country) => `from ${whole(country.weekBefore)}`,
  last12Weeks: "Last 12 weeks",
  lastReport: "Last report",
  risers: (risers, compared) => `${whole(risers.length)} of ${whole(compared.length)} places with recent reports counted more in their last 7 days than in the 7 before. `,
  notCompared: (left) => `Another ${whole(left)} cannot be compared, for lack of recent reports.`,
  smallRises: (enoughToCompare) => `Rises from 0, or to fewer than ${enoughToCompare}, are grey and come last: chance alone often makes them.`,
};

export const sections = {
  fromZero: "from 0",
  month: "Month",
  date: "Date",
};

export const origins = {
  kept: (kept) => `only the rows where ${isolated(kept)}`,
  thinned: "with some rows left out",
  onlyFrom: (from) => `only from ${from}`,
  onlyUpTo: (to) => `only up to ${to}`,
  noRecord: "No record says which run or input this came from.",
  source: (files, limits, origin) => `From ${[files, ...limits].join(", ")}, computed on ${longDate(dayOf(origin.day))}.`,
  asReported: "These figures are as reported. They follow testing and reporting as well as disease, and the newest are often revised.",
  tablesLeftOut: (apart) => ["This page leaves out ", listed(apart, 3), `, which came from other data than ${data.lead}. Run the jobs together to see them.`],
  itIsMadeUp: " It is made up.",
  run: (origin) => ` Run ${origin.run} of epitrend.`,
};

export const tables = {
  showMore: "Show more",
  rowsShown: (body, rows) => `The first ${whole(body.rows.length)} of ${whole(rows.length)} rows.`,
  save: (rows) => `Save ${count(rows.length, "row")} as CSV`,
};

export const charts = {
  reading: (line, at) => `${line.label}: ${line.lows ? `${decimal(line.lows[at])} to ` : ""}${exact(line.values[at])}${line.remarks?.[at] ? ` (${line.remarks[at]})` : ""}`,
  keyboardHint: (label) => `${label}. The arrow keys read its values.`,
  cutOff: (cutOff, reach) => `↑ The ${cutOff.label} runs off the top, to ${reach}.`,
};
