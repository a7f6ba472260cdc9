/** How high a value is against earlier seasons and years. */
package dev.epitrend.analysis.seasons;
