// The words for alarms. A sentence that the overview needs too is given the measure's own data.
import { capital, count, decimal, exact, listed, longDate, whole } from "words";

export const weeksOf = ({ first, last }) => `the ${first === last ? "week" : `${whole((last - first) / 7 + 1)} weeks`} to ${longDate(last + 6)}`;
const expectation = ({ expected }) => decimal(Math.round(10 * expected) / 10);

/** What goes in brackets after the name of its place. The series is that of the page, if it holds one. */
export function episodePhrase(episode, series, { rates }) {
  const why = episode.reason === "first cases" ? ", the first in two years" : episode.reason === "fixed" ? ", at or above the limit that was set" : "";
  const against = episode.expected !== null && episode.reason !== "first cases" ? `, against an expected ${expectation(episode)}` : why;
  const open = series?.doubt && series.doubt !== "unreported" && series.last === episode.last ? " so far" : "";
  return `${episode.cases === null || rates ? "" : `${exact(episode.cases)}${open} `}in ${weeksOf(episode)}${against}`;
}

export const withStatus = ({ alarms }, status) => alarms.listed.filter((episode) => episode.status === status);
export const isOf = (episode) => (series) => series.location === episode.location && series.province === episode.province && series.stratum === episode.stratum;

/** It follows the measure's name, or the words for what is counted. */
export function widespreadSentence({ strata, alarms }, members) {
  const sum = (figure) => Object.values(strata).reduce((total, tally) => total + (figure(tally) ?? 0), 0);
  const graded = sum(({ levels }) => Object.values(levels).reduce((total, number) => total + number, 0));
  const high = sum(({ levels }) => levels.high) + sum(({ levels }) => levels["very high"]);
  const begun = alarms.counts.new ?? 0;
  return [
    ` shows a widespread rise, with alarms in ${whole(sum((tally) => tally.alarms))} of the ${members(sum((tally) => tally.judged))} that could be judged`,
    `, and ${begun === 0 ? "no new alarm" : count(begun, "new alarm")} in all. `,
    graded > 0 && (high === 0 ? "No level is high, so this is an ordinary season so far. " : `The level is high or very high in ${whole(high)} of the ${whole(graded)} that have one${2 * high > graded ? ", so this is more than an ordinary season" : ". In the others, this is an ordinary season so far"}. `),
  ];
}

export const notAllClear = (names) => ["No alarm is not an all-clear in ", listed(names, 3), `, which ${names.length === 1 ? "has" : "have"} too little history to be judged. `];

export const alarms = {
  heading: "Alarms",
  explanation: "An alarm lasts while its weeks stay unusually high, and ends after two that are not. It is new if no earlier week’s bulletin has listed it.",
  place: "Place",
  weeks: "When",
  when: (episode) => capital(weeksOf(episode)),
  expected: (episode) => `expected: ${expectation(episode)}`,
  leftOut: "left out",
  status: "Status",
  statuses: { new: "New", continuing: "Continuing", known: "Known", ended: "Ended" },
  reasons: { fixed: "reached the limit that was set", "first cases": "first cases in two years", farrington: "high for the time of year", ears: "high against the weeks before" },
  setAside: "Mark as known",
  howToSetAside: "Add this line to the file of --known, whose first line is ",
  copy: "Copy the line",
  copied: "Copied",
  someLeftOut: (shown, all) => `To keep this file small, it holds ${whole(shown)} of the ${whole(all)} alarms.`,
  title: (episode) => `${alarms.statuses[episode.status]} alarm: `,
  mostIn: (what) => `Its cases by ${what}: `,
  share: ({ sum, partly }) => (partly ? `over ${whole(sum)}` : whole(sum)),
  line: "Weeks of an alarm",
};
