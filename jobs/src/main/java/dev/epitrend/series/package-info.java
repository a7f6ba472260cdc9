/** Daily series and the rules that make them. Plain Java; a day is its number since 1970-01-01. */
package dev.epitrend.series;
