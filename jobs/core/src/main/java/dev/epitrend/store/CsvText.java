package dev.epitrend.store;

/** Keeps text as text in a CSV cell, for parsers and for spreadsheets. */
public final class CsvText {
    /** Matches the guarding apostrophe, for readers that are not ours. */
    public static final String GUARD_PATTERN = "^'(?='*[=+\\-@\\t\\r\uff1d\uff0b\uff0d\uff20])";

    /** Some spreadsheets also take the full-width signs. */
    private static final String FORMULA_STARTS = "=+-@\t\r\uff1d\uff0b\uff0d\uff20";

    /** A spreadsheet may divide a row at semicolons or tabs, and so find a formula inside a cell. */
    private static final String NEED_QUOTES = ",\"\n\r;\t";

    private CsvText() {}

    static String escape(String text) {
        String guarded = looksLikeFormula(text) ? "'" + text : text;
        for (int i = 0; i < guarded.length(); i++) {
            if (NEED_QUOTES.indexOf(guarded.charAt(i)) >= 0) {
                return '"' + guarded.replace("\"", "\"\"") + '"';
            }
        }
        return guarded;
    }

    /** The reverse of {@link #escape}. */
    static String read(String cell) {
        return unguard(
                cell.length() > 1 && cell.startsWith("\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell);
    }

    /** Takes the guarding apostrophe off a parsed cell. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that a name which has its own survives the round trip. */
    private static boolean looksLikeFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
