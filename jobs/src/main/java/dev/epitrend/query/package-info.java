/** Spark SQL over stored tables. */
package dev.epitrend.query;
