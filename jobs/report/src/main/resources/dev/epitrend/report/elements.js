// Builds the page's elements. Text only ever enters as text nodes, so no name is read as markup.

import { Withheld, placeName } from "words";

const given = JSON.parse(document.getElementById("data").textContent);
export const pages = given.measures ?? [given];
/** None for the overview. */
export const pageInAddress = () => (pages.length === 1 ? pages[0] : pages.find(({ name }) => name === new URLSearchParams(window.location.hash.slice(1)).get("measure")));
/** All other modules speak of this one measure, so the page is loaded again for another. */
export const data = pageInAddress() ?? pages[0];
export const outlineOf = (text) => given.outlines?.[text] ?? text;
export const present = (children) => children.flat(Infinity).filter((child) => child !== null && child !== undefined && child !== false && child !== "");

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...present(children));
  return node;
}

export function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...present(children));
  return node;
}

export const fill = (holder, ...children) => holder.replaceChildren(...present(children));
export const paragraph = (...children) => element("p", {}, children);
export const note = (...children) => element("p", { className: "note" }, children);
export const small = (...children) => element("small", {}, children);
export const option = (text) => element("code", {}, text);
export const controls = (...children) => element("div", { className: "controls" }, children);
export const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];
export const place = (row) => placeName(row.country, row.province);
export const numbers = (text) => (text === "" ? [] : text.split(",").map((cell) => (/\d/.test(cell) ? Number(cell) : null)));

/** One cell of such a list. */
export const cellValue = (cell, limit) => (cell === "s" || cell === "h" ? new Withheld(cell, limit) : cell ? Number(cell) : null);
export const lastCell = (text) => text.slice(text.lastIndexOf(",") + 1);

export const objectsOf = (excerpt) => excerpt.rows.map((cells) => Object.fromEntries(excerpt.columns.map((column, i) => [column, cells[i]])));
/** A stored table's rows; none if no run wrote it. */
export const rowsOf = (name) => objectsOf(data.tables[name] ?? { rows: [] });

/** A choice is a text, or a pair of a value and its text. */
export function picker(label, choices, chosen, onChange) {
  const pairs = choices.map((choice) => (Array.isArray(choice) ? choice : [choice, choice]));
  const select = element(
    "select",
    { name: label, ariaLabel: label, onchange: () => onChange(select.value) },
    pairs.map(([value, text]) => element("option", { value, selected: value === chosen }, text)),
  );
  return element("label", {}, `${label} `, select);
}

/** Moves the keyboard there too. */
export function goTo(id) {
  const section = document.getElementById(id);
  section.scrollIntoView();
  section.querySelector("h2").focus({ preventScroll: true });
}
