package dev.epitrend.read.scan;

import dev.epitrend.warning.Messages;
import java.io.Serializable;

/**
 * One thing that is watched while a source is read. A check overrides the steps that it needs, which come in this order.
 * To add one, list it in {@link Checks}.
 */
interface Check<C> extends Serializable {
    /** On the driver, before any series is put together. It may refuse the source at once. */
    default void observe(ScannedFiles files, Messages messages) {}

    /** On an executor: the rows of a series, or of one version of it. */
    default void observe(Slots rows) {}

    /** On an executor: a series that has been put together. */
    default void observe(AssembledSeries series) {}

    /** On an executor: a location, or a piece of a large one. */
    default void observe(AssembledLocation location) {}

    /** Takes in what the same check has seen in a later partition. */
    default void merge(C later) {}

    /** On the driver: throws if the source cannot be used. */
    default void refuse(ScannedFiles files, SeriesRules rules) {}

    /** On the driver, once no check has refused. */
    default void say(SourceFacts facts, SeriesRules rules, Messages messages) {}
}
