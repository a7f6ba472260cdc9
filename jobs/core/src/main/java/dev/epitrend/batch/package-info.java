/** One run from start to end: its phases, its published tables and its summary. */
package dev.epitrend.batch;
