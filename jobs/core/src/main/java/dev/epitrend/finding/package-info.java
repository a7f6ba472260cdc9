/** What the jobs found, read back from their tables for a bulletin: typed, without words, and with small counts already hidden. */
package dev.epitrend.finding;
