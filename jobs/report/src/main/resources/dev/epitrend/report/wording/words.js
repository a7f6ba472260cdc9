// Numbers, dates and lists as a reader would write them. A day is counted from 1970-01-01.

export const MILLIS_PER_DAY = 86400000;
export const MONTHS = "January February March April May June July August September October November December".split(" ");
const wholeFormat = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const decimalFormat = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const exactFormat = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });
export const byName = new Intl.Collator("en", { numeric: true }).compare;

const withMinus = (text) => (text === "-0" ? "0" : text.replace("-", "−"));
export const whole = (value) => withMinus(wholeFormat.format(value));
export const decimal = (value) => (Math.abs(value) >= 100 ? whole(value) : withMinus(decimalFormat.format(value)));

/** A count that the page leaves out. It is a word wherever it is written, and takes part in no sum or comparison. */
export class Withheld {
  constructor(mark, limit) {
    this.isSmall = mark === "s";
    this.label = this.isSmall ? `<${limit}` : "hidden";
  }

  valueOf() {
    return NaN;
  }

  toString() {
    return this.label;
  }
}

export const exact = (value) => (value instanceof Withheld ? value.label : Number.isInteger(value) || Math.abs(value) >= 1e5 ? whole(value) : withMinus(exactFormat.format(value)));
export const asShare = (value) => (value instanceof Withheld ? value.label : `${exact(value)}%`);
export const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Without the marks that would turn the text after it around. */
export const plain = (text) => text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "");
/** A name that is written from the right would otherwise draw the figures beside it into its own order. */
export const isolated = (name) => (/[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/.test(name) ? `\u2068${plain(name)}\u2069` : plain(name));
export const placeName = (location, province) => isolated(province ? `${location} (${province})` : location);

export function percent(value) {
  if (!Number.isFinite(value)) {
    return "from 0";
  }
  return value > 1e6 ? "over +1,000,000%" : `${Math.round(value) > 0 ? "+" : ""}${whole(Math.round(value))}%`;
}

export const dateOf = (day) => new Date(day * MILLIS_PER_DAY);
export const isoDate = (day) => dateOf(day).toISOString().slice(0, 10);
export const dayOf = (iso) => Date.parse(iso) / MILLIS_PER_DAY;
export const monthName = (day) => MONTHS[dateOf(day).getUTCMonth()];
export const longMonth = (day) => `${monthName(day)} ${dateOf(day).getUTCFullYear()}`;
export const longDate = (day) => `${dateOf(day).getUTCDate()} ${longMonth(day)}`;
export const dateSpan = (from, to) => (from === to ? `on ${longDate(to)}` : `from ${longDate(from)} to ${longDate(to)}`);
export const abbreviated = (text) => text.replace(/(?<=\p{L}{3})\p{L}+/u, "");

/** "A, B and C", of texts or elements. The total may be larger than the list. */
export function listed(items, most, total = items.length) {
  const parts = [...items.slice(0, most)];
  if (total > parts.length) {
    parts.push(count(total - parts.length, "other"));
  }
  const hasCommas = parts.flat().some((piece) => (piece.textContent ?? piece).includes(", "));
  return parts.flatMap((part, i) => [i === 0 ? "" : i === parts.length - 1 ? " and " : hasCommas ? "; " : ", ", part]).flat();
}
