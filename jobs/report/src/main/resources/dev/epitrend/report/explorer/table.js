// Tables that show their first rows, and can be sorted and saved.

import { csvFile } from "./csv.js";
import { button, controls, element } from "./dom.js";
import { sorted } from "./order.js";
import { label, whole } from "./text.js";
/** @import { Cell } from "./csv.js" */
/** @import { Child } from "./dom.js" */
/** @import { Rank } from "./order.js" */

const MORE_ROWS = 200;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => Child} cell
 * @property {(row: Row) => Record<string, Cell>} [saved] its values in the CSV file, by their headers
 * @property {"number" | "picture"} [kind]
 * @property {string} [key] its name in the address, if the table can be sorted by it
 * @property {(row: Row) => Rank} [rank]
 */

/** A key with a minus sign in front turns the order round.
 * @typedef {{by: string, onSort: (by: string) => void}} Sorting */

/** @type {(name: string, rows: Record<string, Cell>[], madeUp: boolean) => void} */
function download(name, rows, madeUp) {
  const text = csvFile(madeUp ? rows.map((row) => ({ ...row, made_up: true })) : rows);
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  element("a", { href, download: `${name.replace(/[^\p{L}\p{N}+-]+/gu, "-")}.csv` }).click();
}

/** @type {<Row>(name: string, column: Column<Row>, sorting?: Sorting) => HTMLElement} */
function header(name, { title, kind, key, rank }, sorting) {
  const cell = element("th", { scope: "col", className: kind ?? "" }, title);
  if (sorting && key) {
    cell.replaceChildren(button(title, `${name}-${key}`, () => sorting.onSort(sorting.by === key ? `-${key}` : key)));
    if (sorting.by.replace("-", "") === key) {
      cell.ariaSort = sorting.by.startsWith("-") === Boolean(rank) ? "ascending" : "descending";
    }
  }
  return cell;
}

/**
 * Null if there are no rows.
 * @template Row
 * @param {string} name that of its CSV file
 * @param {(Column<Row> | false)[]} layout
 * @param {Row[]} given in the order that a sortable column without a rank stands for
 * @param {{first?: number, sorting?: Sorting, title?: Child}} options
 */
export function table(name, layout, given, { first = 10, sorting, title } = {}) {
  const columns = layout.filter((column) => column !== false);
  const rank = columns.find(({ key }) => key === sorting?.by.replace("-", ""))?.rank;
  const rows = sorted(given, rank, sorting?.by.startsWith("-") ?? false);

  /** @param {Row} row */
  const line = (row) =>
    columns.map(({ title, kind, cell }) => {
      const node = element("td", { className: kind ?? "" }, cell(row));
      node.dataset.title = title;
      return node;
    });
  const body = element("tbody", {});
  const count = element("span", { className: "note" });
  const more = button(label("table.more"), "", () => {
    const next = body.rows.length;
    show(MORE_ROWS);
    (body.rows[next].querySelector("a") ?? body.rows[next]).focus();
  });
  /** @param {number} number */
  function show(number) {
    const added = rows.slice(body.rows.length, body.rows.length + number);
    body.append(...added.map((row) => element("tr", { tabIndex: -1 }, line(row))));
    count.hidden = more.hidden = body.rows.length === rows.length;
    count.textContent = label("table.shown", { shown: whole(body.rows.length), all: whole(rows.length) });
  }
  show(first);

  const save = button(label("table.save"), "", () => {
    const cells = rows.map((row) => Object.assign({}, ...columns.map(({ saved }) => saved?.(row))));
    download(
      [save.closest("section")?.dataset.subject, name].filter(Boolean).join("-"),
      cells,
      save.closest(".made-up") !== null,
    );
  });
  const head = element(
    "thead",
    {},
    element(
      "tr",
      {},
      columns.map((column) => header(name, column, sorting)),
    ),
  );
  const node = element(
    "div",
    { className: columns.length > 3 ? "table wide" : "table" },
    title,
    element("table", {}, head, body),
    controls(count, more, save),
  );
  node.dataset.name = name;
  return rows.length > 0 ? node : null;
}
