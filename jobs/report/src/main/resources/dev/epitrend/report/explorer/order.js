// The order of a table's rows.

/** @import { Direction } from "./data.js" */

/** Numbers that are compared in turn, the highest first. A row without any comes last. @typedef {number[] | null} Rank */

/** @type {(a: number[], b: number[]) => number} */
const highestFirst = (a, b) => a.map((value, i) => b[i] - value).find(Boolean) ?? 0;

/**
 * @template Row
 * @param {Row[]} rows
 * @param {((row: Row) => Rank) | undefined} rank without it, the rows are in order already
 * @param {boolean} reversed
 */
export function sorted(rows, rank, reversed = false) {
  if (!rank) {
    return reversed ? rows.toReversed() : rows;
  }
  return rows
    .map((row) => ({ row, own: rank(row) }))
    .sort(({ own: a }, { own: b }) => (a && b ? (reversed ? -1 : 1) * highestFirst(a, b) : Number(!a) - Number(!b)))
    .map(({ row }) => row);
}

/** @type {(Direction | undefined)[]} */
export const DIRECTIONS = ["falling", "likely_falling", "unclear", "steady", "likely_rising", "rising"];

/** By direction, and within one by growth. @type {(trend: {direction?: Direction, growth?: number[]}, size: number | null) => Rank} */
export const trendRank = ({ direction, growth }, size) =>
  direction ? [DIRECTIONS.indexOf(direction), growth?.[0] ?? 0, size ?? 0] : null;
