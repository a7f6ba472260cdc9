/** Lays the document out as a web page. */
package dev.epitrend.report.page;
