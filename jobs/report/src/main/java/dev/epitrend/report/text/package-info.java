/** The words of a bulletin: the catalogue of messages, and how names and figures are written for a reader. */
package dev.epitrend.report.text;
