// The classes of a map's colours.

/** The lower bounds of at most so many classes, with about as many places above 0 in each.
 * @type {(amounts: number[], most: number) => number[]} */
export function classBounds(amounts, most) {
  const ordered = amounts.filter((amount) => amount > 0).sort((a, b) => a - b);
  const bounds = Array.from({ length: most }, (_, i) => ordered[Math.floor((i * ordered.length) / most)]);
  return ordered.length === 0 ? [] : [...new Set(bounds)];
}
