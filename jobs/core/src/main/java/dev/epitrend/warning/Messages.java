package dev.epitrend.warning;

import java.util.function.Consumer;

/** Where a step says what the user should know. A warning is counted and recorded; a notice is only shown. */
public interface Messages {
    Messages UNHEARD = of(warning -> {}, notice -> {});

    void warn(Warning warning);

    void notice(String notice);

    static Messages of(Consumer<Warning> warnings, Consumer<String> notices) {
        return new Messages() {
            @Override
            public void warn(Warning warning) {
                warnings.accept(warning);
            }

            @Override
            public void notice(String notice) {
                notices.accept(notice);
            }
        };
    }

    /** For a command that keeps no record. */
    static Messages asNotices(Consumer<String> notices) {
        return of(warning -> notices.accept(warning.text()), notices);
    }
}
