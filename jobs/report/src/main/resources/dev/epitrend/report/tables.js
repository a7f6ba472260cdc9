// Tables that show their first rows, and can be saved.

import { controls, element } from "elements";
import { tables as say } from "labels";

const MORE_ROWS = 200;

/** A column may also have `saved`, its named values for the CSV file, and `header`, an element in place of its title. */
export const columns = {
  text: (title, cell, className = "") => ({ title, cell, className }),
  number: (title, cell, className = "") => ({ title, cell, className: `number ${className}` }),
};

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
function csvCell(value) {
  const text = String(value ?? "");
  const guarded = typeof value === "string" && /^[\s]*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export const csvLine = (cells) => cells.map(csvCell).join(",");

function savedValues(column, row) {
  if (column.saved) {
    return Object.entries(column.saved(row));
  }
  const text = element("span", {}, column.cell(row)).textContent;
  const isNumber = column.className.includes("number") && /^[−+]?[\d,.]+%?$/.test(text);
  return [[column.title, isNumber ? Number(text.replace("−", "-").replace(/[,%]/g, "")) : text]];
}

function save(name, layout, rows, section) {
  const mark = section.dataset.madeUp ? [["made_up", true]] : [];
  const entries = rows.map((row) => [...layout.flatMap((column) => savedValues(column, row)), ...mark]);
  const lines = [entries[0].map(([title]) => title), ...entries.map((row) => row.map(([, value]) => value))];
  // The byte-order mark makes Excel read the names as UTF-8.
  const text = `\ufeff${lines.map((cells) => `${csvLine(cells)}\r\n`).join("")}`;
  element("a", { href: URL.createObjectURL(new Blob([text], { type: "text/csv" })), download: `${name.replace(/[^\p{L}\p{N}+-]+/gu, "-")}.csv` }).click();
}

/** The name is that of its CSV file. A column may be false, which leaves it out. */
export function table(name, given, rows, first = 10) {
  const layout = given.filter(Boolean);
  const cell = (column, row) => {
    const node = element("td", { className: column.className }, column.cell(row));
    node.dataset.title = column.title;
    return node;
  };
  const line = (row) => element("tr", { tabIndex: -1 }, layout.map((column) => cell(column, row)));
  const heading = (column) =>
    element("th", { className: column.className, scope: "col", ariaSort: column.sorted ?? null }, column.header ?? column.title);
  const body = element("tbody", {});
  const status = element("span", { className: "note" });
  const more = element("button", { className: "link" }, say.showMore);
  const show = (number) => {
    body.append(...rows.slice(body.rows.length, body.rows.length + number).map(line));
    status.hidden = more.hidden = body.rows.length === rows.length;
    status.textContent = more.hidden ? "" : say.rowsShown(body, rows);
  };
  const saving = element("button", { className: "link" }, say.save(rows));
  more.onclick = () => {
    const next = body.rows.length;
    show(MORE_ROWS);
    (body.rows[next].querySelector("a, button") ?? body.rows[next]).focus();
  };
  saving.onclick = () => save(name, layout, rows, saving.closest("section"));
  show(first);
  return element(
    "div",
    { className: `table ${layout.length > 3 ? "stacked" : ""}`, showAll: () => show(Infinity) },
    element("table", {}, element("thead", {}, element("tr", {}, layout.map(heading))), body),
    controls(status, more, rows.length > 0 && saving),
  );
}

const showAllRows = () => document.querySelectorAll(".table").forEach((each) => each.showAll());
window.addEventListener("beforeprint", showAllRows);
window.matchMedia("print").addEventListener("change", (medium) => medium.matches && showAllRows());
