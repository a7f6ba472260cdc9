// Figures over time, which the page's data holds as comma-separated text.

/** @import { Packed } from "./data.js" */

/** Stands for a count that is too small to be shown. */
export const SMALL = "s";
/** Null where nothing was reported. @typedef {number | typeof SMALL | null} Figure */

/** A small count is not drawn, sorted or added as a number. @param {Figure | undefined} figure */
export const numeric = (figure) => (typeof figure === "number" ? figure : null);

export class Track {
  /** @param {Packed} [packed] */
  constructor([first, text] = [1, ""]) {
    /** @type {Figure[]} */
    this.figures =
      text === "" ? [] : text.split(",").map((cell) => (cell === SMALL ? SMALL : cell === "" ? null : Number(cell)));
    this.first = first;
    this.last = first + this.figures.length - 1;
    this.isEmpty = text === "";
  }

  /** @param {number} position a step or a day */
  at(position) {
    return this.figures[position - this.first] ?? null;
  }

  /** @param {number[]} positions */
  over(positions) {
    return positions.map((position) => this.at(position));
  }
}
