// Finds a name however its accents, spaces and punctuation are typed.

/** @type {Record<string, string>} */
const SPELLED_OUT = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe" };
/** Letters that Unicode does not split into a letter and an accent. @type {Record<string, string>} */
const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/** @type {(text: string, letters: Record<string, string>) => string} */
const replaced = (text, letters) => [...text].map((letter) => letters[letter] ?? letter).join("");

/** @param {string} text */
function spellings(text) {
  const lower = text.normalize("NFC").toLowerCase();
  return [lower, replaced(lower, SPELLED_OUT)].map((each) =>
    replaced(each, PLAIN)
      .normalize("NFKD")
      .replace(/[\p{M}\p{P}\p{C}\s]/gu, ""),
  );
}

/** @type {(name: string, typed: string) => boolean} */
export const matches = (name, typed) =>
  typed === "" || spellings(name).some((spelling) => spellings(typed).some((part) => spelling.includes(part)));
