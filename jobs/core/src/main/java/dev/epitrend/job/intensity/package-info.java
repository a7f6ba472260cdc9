/** Whether the season has begun, and how high it is. */
package dev.epitrend.job.intensity;
