// CSV that a spreadsheet opens safely.

/** @typedef {string | number | boolean | null | undefined} Cell */

/** A spreadsheet would run text that starts like a formula, so such text gets an apostrophe. @param {Cell} value */
function csvCell(value) {
  const text = String(value ?? "");
  const guarded = typeof value === "string" && /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** @param {Cell[]} cells */
export const csvLine = (cells) => cells.map(csvCell).join(",");

/** The byte-order mark makes Excel read the names as UTF-8. @param {Record<string, Cell>[]} rows */
export const csvFile = (rows) =>
  `\ufeff${[Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${csvLine(cells)}\r\n`).join("")}`;
