/** What a job is given: a measure, what is known about it, and its series. Nothing here knows of files. */
package dev.epitrend.measure;
