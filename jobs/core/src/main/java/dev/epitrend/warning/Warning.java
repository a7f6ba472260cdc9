package dev.epitrend.warning;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;

/** Something that may have made a result other than the user thinks. Each says what, how much, and which option settles it. */
public sealed interface Warning extends Serializable
        permits DateWarning, RowWarning, CountWarning, NameWarning, OptionWarning, ResultWarning {
    String text();

    /**
     * What it means for a reader of the page, who cannot change the run. It may name places and figures, and never a file
     * or a row's text. Most warnings are for the analyst alone.
     */
    default Optional<String> caution() {
        return Optional.empty();
    }

    /** The kind in words with hyphens, such as {@code stray-dates}. */
    default String code() {
        return getClass().getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }
}
