/** The document's charts: typed data whose labels are already worded, drawn as plain SVG 1.1. */
package dev.epitrend.report.chart;
