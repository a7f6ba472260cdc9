/** The seven jobs: each turns sources' series into tables. */
package dev.epitrend.job;
