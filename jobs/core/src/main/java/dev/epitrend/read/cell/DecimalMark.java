package dev.epitrend.read.cell;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which of point and comma marks decimals. The other, a space or an apostrophe may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 64;

    private final char mark;
    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.number = Pattern.compile("([+-]?)(\\d+|[1-9]\\d{0,2}([" + grouping + " '\u2019])\\d{3}(?:\\3\\d{3})*)(?:["
                + mark + "](\\d+))?([eE][+-]?\\d{1,3})?");
    }

    /** The number that the text is with this mark, if it is one. */
    public @Nullable BigDecimal read(String text) {
        Matcher parts = number.matcher(text);
        // Nobody groups thousands before an exponent, so the point in 1.500E+03 marks decimals.
        if (text.length() > LONGEST || !parts.matches() || (parts.group(3) != null && parts.group(5) != null)) {
            return null;
        }
        String whole = parts.group(3) == null ? parts.group(2) : parts.group(2).replace(parts.group(3), "");
        return new BigDecimal(parts.group(1) + whole + "." + Objects.toString(parts.group(4), "0")
                + Objects.toString(parts.group(5), ""));
    }

    /** The mark that a text can only be a number with: the point for 12.5, none for 12 or 1.234. */
    public static Optional<DecimalMark> shownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        boolean point = POINT.read(text) != null;
        return point == (COMMA.read(text) != null) ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    /** The mark under which a text such as 1.234 is a thousand. */
    static DecimalMark groupingIn(String text) {
        return text.indexOf(POINT.mark) >= 0 ? COMMA : POINT;
    }
}
