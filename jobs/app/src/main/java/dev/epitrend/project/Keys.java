package dev.epitrend.project;

import dev.epitrend.option.Option;
import java.util.List;

/**
 * The options that a project may set.
 *
 * @param ofMeasure those that may differ from one measure to the next
 * @param paths those whose values are taken from the project's folder
 */
public record Keys(List<Option<?>> all, List<Option<?>> ofMeasure, List<Option<?>> paths) {}
