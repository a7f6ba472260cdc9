/** The project file: the jobs and options of a run, and of each of its measures, in YAML. */
package dev.epitrend.project;
