/** How many more deaths, or cases, there were than in an ordinary year. */
package dev.epitrend.job.excess;
