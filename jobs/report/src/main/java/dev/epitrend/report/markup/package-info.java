/** Writes HTML and SVG. */
package dev.epitrend.report.markup;
