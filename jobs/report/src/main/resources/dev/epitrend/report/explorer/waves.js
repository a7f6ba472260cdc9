// Where the latest wave lies in a list of values, to lay the heat map out. A value is null where it is unknown.

/** A wave is the stretch around a peak that stays above this share of it. */
const WAVE_SHARE = 1 / 4;

/** @param {(number | null)[]} values */
const peakOf = (values) => Math.max(0, ...values.map(Number));

/**
 * How many periods have passed since the quiet stretch before the latest wave of all places together; 0 if there is none.
 * @param {(number | null)[][]} courses each place's values, of equal length and the oldest first
 * @param {number} mostQuiet the longest part of that stretch to include
 */
export function waveSpan(courses, mostQuiet) {
  const means = (courses[0] ?? [])
    .map((_, i) => courses.map((course) => course[i]).filter((value) => value !== null))
    .map((known) =>
      2 * known.length < courses.length ? null : known.reduce((sum, value) => sum + value, 0) / known.length,
    )
    .reverse();
  /** @type {(ago: number, before: number) => boolean} */
  const isQuiet = (ago, before) => (means[ago] ?? Infinity) < WAVE_SHARE * peakOf(means.slice(0, before));
  const start = means.findIndex((_, ago) => isQuiet(ago, ago));
  let span = start + 1;
  while (start >= 0 && span < start + mostQuiet && isQuiet(span, start)) {
    span++;
  }
  return span;
}

/** @param {(number | null)[]} values */
export function waveOf(values) {
  const peak = peakOf(values);
  const top = values.indexOf(peak);
  const start = values.findLastIndex((value, i) => i < top && Number(value) < WAVE_SHARE * peak) + 1;
  return {
    values,
    peak,
    top,
    start,
    size: values.reduce((/** @type {number} */ sum, value) => sum + Number(value), 0),
  };
}
