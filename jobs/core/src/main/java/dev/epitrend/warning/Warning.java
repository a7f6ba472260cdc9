package dev.epitrend.warning;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something that may have made a result other than the user thinks. Each says what, how much, and which option settles it. */
public sealed interface Warning extends Serializable
        permits DateWarning, RowWarning, CountWarning, NameWarning, OptionWarning, ResultWarning, MeasureWarning {
    String text();

    /**
     * None unless it matters to a reader of the page, who cannot change the run. Most warnings are for the analyst alone.
     */
    default Optional<Caution> caution() {
        return Optional.empty();
    }

    /** Whether it names the cause of a later warning, whose advice would then mislead. */
    default boolean explains(Warning later) {
        return false;
    }

    /** For {@link #caution}. */
    default Optional<Caution> cautionWith(List<String> names, Long... numbers) {
        return Optional.of(new Caution(code(), names, List.of(numbers)));
    }

    /** The kind in words with hyphens, such as {@code stray-dates}. */
    default String code() {
        return getClass().getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }
}
