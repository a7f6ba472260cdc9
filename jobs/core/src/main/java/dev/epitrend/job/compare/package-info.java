/** The newest periods against earlier years, and the totals so far. */
package dev.epitrend.job.compare;
