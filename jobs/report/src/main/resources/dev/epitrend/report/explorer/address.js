// The reader's choices, as the page's address holds them. An empty choice stands for the usual one.

export const NO_CHOICES = {
  measure: "",
  /** Null rather than empty, since a group's name may be empty. @type {string | null} */
  stratum: null,
  location: "",
  province: "",
  chart: "",
  range: "",
  scale: "",
  search: "",
  sort: "",
  map: "",
  zoom: "",
  hotspot: "",
  member: "",
  who: "",
  curve: "",
  compare: "",
  days: "",
  axis: "",
  order: "",
};

/** @typedef {typeof NO_CHOICES} View */
/** @typedef {keyof View} Key */

const KEYS = /** @type {Key[]} */ (Object.keys(NO_CHOICES));

/** @type {(view: Partial<View>, section?: string) => string} */
export function addressOf(view, section = "") {
  const chosen = KEYS.filter((key) => (view[key] ?? NO_CHOICES[key]) !== NO_CHOICES[key]).map((key) => [
    key,
    String(view[key]),
  ]);
  return `#${new URLSearchParams(section ? [...chosen, ["section", section]] : chosen)}`;
}

/**
 * Null for a link to a heading of the document, which says nothing of the view.
 * @param {string} hash
 * @returns {{view: View, section: string} | null}
 */
export function parseAddress(hash) {
  const given = new URLSearchParams(hash.slice(1));
  if (hash.length > 1 && !hash.includes("=")) {
    return null;
  }
  const view = { ...NO_CHOICES };
  KEYS.forEach((key) => given.has(key) && (view[key] = String(given.get(key))));
  return { view, section: given.get("section") ?? (given.size > 0 ? "curve" : "") };
}

/** @type {(from: View, to: View) => Key[]} */
export const changedKeys = (from, to) => KEYS.filter((key) => from[key] !== to[key]);
