// The page's data, as the records of the Java package report.explorer write it. What has no value is left out.
// A place or a group is given by its index, and a period by its step from the newest.

/** @import { Figure } from "./track.js" */

/**
 * @typedef {[first: number, figures: string]} Packed
 * @typedef {"rising" | "likely_rising" | "steady" | "unclear" | "likely_falling" | "falling"} Direction
 * @typedef {"baseline" | "low" | "medium" | "high" | "very_high"} Level
 * @typedef {{location: string, province: string, name: string}} Place
 * @typedef {{low: Packed, lower: Packed, median: Packed, upper: Packed, high: Packed}} Quantiles
 */

/**
 * @typedef {object} Data
 * @property {string} locale
 * @property {Record<string, string>} labels
 * @property {Record<string, {background: string, color: string}>} shades
 * @property {number} limit that of small counts; 0 for none
 * @property {Place[]} places
 * @property {MapData[]} maps
 * @property {MeasureData[]} measures
 */

/**
 * @typedef {object} MeasureData
 * @property {string} key its name in the tables
 * @property {string} name
 * @property {Record<string, string>} labels those that depend on the measure
 * @property {string[]} notes
 * @property {boolean} madeUp
 * @property {"counts" | "rates" | "proportions"} kind
 * @property {number} newest the first day of the newest period
 * @property {boolean} monthly
 * @property {number} knownUntil the last day for which an alarm is put aside
 * @property {Group[]} groups
 * @property  {SeriesData[]} series
 * @property {number} [map]
 * @property {boolean} judgesEveryValue whether a fixed threshold does, whatever its history
 * @property {Alarm[]} alarms
 * @property {Hotspot[]} hotspots
 * @property {Skill[]} skill
 * @property {Rt[]} rt
 * @property {Daily} [daily]
 * @property {{place: number, group: number, day: number, change: Figure}[]} corrections
 * @property {JobSection[]} sections
 */

/**
 * @typedef {object} Group
 * @property {string} key its name in the tables
 * @property {string} name empty where it is the whole measure
 * @property {string} choice its name in a list, which is never empty
 * @property {boolean} isTotal
 * @property {string} [age] with the sex, its place in a pyramid
 * @property {string} [sex]
 */

/**
 * @typedef {object} SeriesData
 * @property {number} place
 * @property {number} group
 * @property {boolean} [isSum]
 * @property {number} [partOf] the place of its sum
 * @property {Packed} [values]
 * @property {Packed} [numerators]
 * @property {Packed} [denominators]
 * @property {number} [open] how many of the newest values may be too low
 * @property {string} [doubt]
 * @property {Figure} [estimate]
 * @property {Figure} [before]
 * @property {number} [rate]
 * @property {number} [population]
 * @property {{value: Figure, from: number}} [total]
 * @property {Direction} [direction]
 * @property {[percent: number, low: number, high: number]} [growth]
 * @property {Level} [level]
 * @property {string} [alarm] the status of its foremost alarm
 * @property {Figure} [expected]
 * @property {Packed} [threshold]
 * @property {number[]} [signals] the periods above the threshold
 * @property {{low: Packed, high: Packed}} [usual]
 * @property {Quantiles} [nowcast]
 * @property {Quantiles} [forecast]
 * @property {number[][]} [chances] for each period of the forecast, the percent of each level
 * @property {{start: number, thresholds: Figure[], onset?: number, highest?: Level, years: number[],
 *   learntFrom: string}} [season]
 * @property {{expected: Packed, low: Packed, high: Packed, sums: ExcessSum[]}} [excess]
 */

/**
 * @typedef {{name: string, first: number, last: number, value?: Figure, expected?: Figure, excess?: Figure, low?: Figure,
 *   high?: Figure, percent?: number, side: "above" | "within" | "below", baseline: string}} ExcessSum
 * @typedef {{place: number, group: number, first: number, last: number, cases?: Figure, expected?: Figure, status: string,
 *   grounds: string, note: string}} Alarm
 * @typedef {{place: number, cases: Figure, days: number[], counts: Figure[]}} Member
 * @typedef {{name: string, group: number, centre?: number, radius: number, first: number, last: number, cases: Figure,
 *   expected: Figure, places: number, members: Member[]}} Hotspot
 * @typedef {{method: string, outcomes: number, error: number, coverage: number, errorAlone?: number}} Skill
 * @typedef {{place: number, group: number, rt?: Packed, low?: Packed, high?: Packed, doubt?: string}} Rt
 * @typedef {{group: number, fitsSeries: boolean, madeUp: boolean, note: string, curves: DailyCurve[]}} Daily
 * @typedef {{place: number, isSum: boolean, counts?: Packed, averages?: Packed, unreported: number,
 *   lastReport?: number, lastWeek?: number, weekBefore?: number, change?: number}} DailyCurve
 * @typedef {{column: string, title: string}} Heading
 * @typedef {{day?: number, names: string[], figures: Figure[], fromZero?: boolean}} JobRow
 * @typedef {{id: string, title: string, note: string, madeUp: boolean, layout: "rows" | "charts", monthly: boolean, names: Heading[],
 *   figures: Heading[], rows: JobRow[]}} JobSection
 */

/**
 * The shapes are paths of SVG, in a frame of this width and height.
 * @typedef {object} MapData
 * @property {number} width
 * @property {number} height
 * @property {number} unitsPerKm
 * @property {string} land drawn below the areas
 * @property {string} borders drawn above them
 * @property {boolean} builtIn whether the shapes need their credit
 * @property {[place: number, x: number, y: number, outline: string, hasDot: boolean][]} areas
 */

export {};
