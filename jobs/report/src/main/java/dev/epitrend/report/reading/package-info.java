/** From a folder of tables, of this release or an earlier one, to the findings of each measure and where they came from. */
package dev.epitrend.report.reading;
