/** Judges an unknown table from a sample of its rows, and works out the options that would read it. */
package dev.epitrend.inspect.advice;
