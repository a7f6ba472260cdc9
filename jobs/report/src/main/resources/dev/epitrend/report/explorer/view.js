// Keeps the reader's choices in step with the address, and redraws what depends on them.

import { NO_CHOICES, addressOf, changedKeys, parseAddress } from "./address.js";
import { element, nodesOf } from "./dom.js";
import { label } from "./text.js";
/** @import { Key, View } from "./address.js" */
/** @import { Child } from "./dom.js" */

export const view = { ...NO_CHOICES };

/** @type {{owner: Element, keys: Key[], action: () => void}[]} */
let watchers = [];

/** Acts now, and again whenever one of the keys changes while the owner is on the page.
 * @type {(owner: Element, keys: Key[], action: () => void) => void} */
export function onChange(owner, keys, action) {
  watchers.push({ owner, keys, action });
  action();
}

/** A part that is drawn again when one of the keys changes. The keyboard keeps its place.
 * @type {(keys: Key[], draw: () => Child) => HTMLElement} */
export function redrawn(keys, draw) {
  const holder = element("div", {});
  onChange(holder, keys, () => {
    const focused = holder.contains(document.activeElement) && document.activeElement?.getAttribute("name");
    holder.replaceChildren(...nodesOf(draw()));
    const again = focused && holder.querySelector(`[name="${CSS.escape(focused)}"]`);
    if (again instanceof HTMLElement) {
      again.focus({ preventScroll: true });
    }
  });
  return holder;
}

/** @param {View} next */
function apply(next) {
  const changed = changedKeys(view, next);
  Object.assign(view, next);
  for (const { owner, keys, action } of [...watchers]) {
    if (owner.isConnected && keys.some((key) => changed.includes(key))) {
      action();
    }
  }
  watchers = watchers.filter(({ owner }) => owner.isConnected);
}

/** A choice in a control adds no step to the browser's history. @param {Partial<View>} changes */
export function choose(changes) {
  apply({ ...view, ...changes });
  history.replaceState(history.state, "", addressOf(view));
}

/** A link to a section, which keeps the reader's other choices.
 * @type {(text: Child, changes: Partial<View>, section: string) => HTMLAnchorElement} */
export function link(text, changes, section) {
  const node = element("a", { href: addressOf({ ...view, ...changes }, section) }, text);
  // The other choices may change after the link is drawn.
  node.onfocus = node.onpointerdown = () => (node.href = addressOf({ ...view, ...changes }, section));
  return node;
}

/**
 * A list to choose from. It is not drawn again on a choice, since it would forget the letters typed so far.
 * @param {string} title
 * @param {[value: string, text: string][]} choices
 * @param {Key[]} keys those that `chosen` depends on
 * @param {() => string} chosen
 * @param {(value: string) => void} onPick
 */
export function picker(title, choices, keys, chosen, onPick) {
  const options = choices.map(([value, text]) => element("option", { value }, text));
  const select = element("select", { name: title, ariaLabel: title, onchange: () => onPick(select.value) }, options);
  onChange(select, keys, () => {
    const value = chosen();
    select.selectedIndex = Math.max(
      0,
      options.findIndex((option) => option.value === value),
    );
  });
  return element("label", { hidden: choices.length < 2 }, element("span", {}, title), select);
}

/** The first choice is the usual one. @type {(title: string, key: Key, choices: [string, string][]) => HTMLElement} */
export const keyPicker = (title, key, choices) =>
  picker(
    title,
    choices,
    [key],
    () => view[key] ?? "",
    (value) => choose({ [key]: value }),
  );

/** @type {(title: string, key: "scale" | "axis") => HTMLElement} */
export const scalePicker = (title, key) =>
  keyPicker(title, key, [
    ["", label("scale.linear")],
    ["log", label("scale.logarithmic")],
  ]);

/** Shows what the address names, and moves the screen and the keyboard there. */
function openAddress() {
  const wanted = parseAddress(location.hash);
  if (wanted) {
    apply(wanted.view);
  }
  if (wanted?.section) {
    const named = document.getElementById(`explore-${wanted.section}`);
    const target =
      named && !named.hidden && !document.getElementById("explore-unknown")
        ? named
        : document.getElementById("explorer");
    target?.scrollIntoView();
    /** @type {HTMLElement | null | undefined} */ (target?.querySelector("h2, h3"))?.focus({ preventScroll: true });
  }
}

/** Back returns to this very place on the page. @param {string} address */
export function navigate(address) {
  history.replaceState({ scrollY }, "");
  history.pushState(null, "", address);
  openAddress();
}

/** Takes over the document's links to a view too. */
export function followAddress() {
  document.addEventListener("click", (event) => {
    const address = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
    if (address && /^#.*=/.test(address) && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      navigate(address);
    }
  });
  addEventListener("popstate", ({ state }) => {
    if (state) {
      apply(parseAddress(location.hash)?.view ?? view);
      scrollTo(0, state.scrollY);
    } else {
      openAddress();
    }
  });
  openAddress();
}
