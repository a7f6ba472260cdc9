/** Chooses what matters among the findings, orders it, and words it as the key messages. It needs neither Spark nor a browser. */
package dev.epitrend.report.message;
