package dev.epitrend.job;

import dev.epitrend.source.Subject;
import dev.epitrend.table.TableContent;
import java.util.List;

/** An analysis. To add one, implement this and list it in {@link Jobs}. */
public interface Job {
    /** The word on the command line. */
    String name();

    List<Subject> needs();

    List<TableContent> run(JobContext context);

    /** The engine that does the work when this one is asked for. */
    default Engine engine(Engine asked) {
        return Engine.CORE;
    }
}
