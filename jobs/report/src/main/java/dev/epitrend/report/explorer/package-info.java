/** The part of the page in which a reader explores each place: its data, which is made from the findings alone, and its scripts. */
package dev.epitrend.report.explorer;
