// Builds elements. Text enters only as text nodes, so no name is ever read as markup.

/** @typedef {Node | string | false | null | undefined | Children} Child */
/** @typedef {Child[]} Children */

/** @type {(child: Child) => (Node | string)[]} */
export const nodesOf = (child) => (Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : []);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} properties
 * @param {Children} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...nodesOf(children));
  return node;
}

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: Children) => SVGElement} */
export function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, String(value)));
  node.append(...nodesOf(children));
  return node;
}

/** @type {(tag: "p" | "small" | "div", className?: string) => (...children: Children) => HTMLElement | null} */
const unlessEmpty =
  (tag, className) =>
  (...children) =>
    nodesOf(children).length > 0 ? element(tag, className ? { className } : {}, children) : null;

export const note = unlessEmpty("p", "note");
export const small = unlessEmpty("small");
export const controls = unlessEmpty("div", "controls");
export const legend = unlessEmpty("div", "legend");
export const sideBySide = unlessEmpty("div", "side-by-side");

/** @type {(separator: string, parts: Children) => Children} */
export const separated = (separator, parts) => parts.filter(Boolean).map((part, i) => [i > 0 && separator, part]);

/** A heading made of names, such as a measure, a place and a group. @param {Children} names */
export const heading = (...names) => element("h4", {}, separated(" · ", names));

/** The name lets the keyboard find the button again after a redraw.
 * @type {(text: Child, name: string, onclick: () => void) => HTMLButtonElement} */
export const button = (text, name, onclick) => element("button", { type: "button", name, onclick }, text);

/** A legend's entry. @type {(text: string, ...shapes: SVGElement[]) => HTMLElement} */
export const legendKey = (text, ...shapes) =>
  element("span", {}, svg("svg", { width: 24, height: 14, "aria-hidden": "true" }, shapes), text);

/** @param {string} fill */
export const swatch = (fill) => svg("rect", { class: "swatch", x: 1, y: 1, width: 22, height: 12, fill });
