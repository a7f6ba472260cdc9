package dev.epitrend.report;

import static dev.epitrend.testing.Inputs.weeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class BriefTest extends InWorkspace {
    private static final String HEADER = "date,location,new_cases";

    private String brief() throws IOException {
        return Files.readString(space.out.resolve("summary.md"));
    }

    @Test
    void itLeadsWithWhatIsNewAndKeepsNamesAsText() throws IOException {
        space.table(HEADER
                + weeks("[A](x) @here", "10 ".repeat(20) + "40")
                + weeks("B", "10 ".repeat(20) + "90")
                + weeks("C", "10 ".repeat(19) + "50 50"));
        space.run("trends signals --max-age 30").succeeded();
        space.page();
        assertThat(brief().lines().filter(line -> !line.isEmpty()).toList())
                .startsWith(
                        "# Surveillance bulletin",
                        "The data is out of date for New cases.",
                        "## 2 new alarms",
                        "- New cases in B: 90 in the week to 21 May 2016, against an expected 10.",
                        "- New cases in \\[A\\](x) @\u200bhere: 40 in the week to 21 May 2016, against an expected 10.");
        assertThat(brief()).contains("Alarms continue in C.");
    }

    @Test
    void anAlarmGivesNoSmallCountAway() throws IOException {
        space.table(HEADER + weeks("A", "0 0 0 7 3"));
        space.run("trends signals --alarm-at 1 --since " + space.in).succeeded();
        Outcome.of("report", "--tables", space.out, "--suppress-below", 5).succeeded();
        assertThat(brief())
                .contains("New cases in A: unusually high in the 2 weeks to 30 January 2016.")
                .doesNotContain("10", " 3 ", ": 3");
        assertThat(Files.readString(space.out.resolve("report.html")))
                .contains("\"cases\":null,\"expected\":null,\"surprise\":0.0");
    }
}
