/** The bulletin as a document: chosen, ordered and worded, but not laid out. */
package dev.epitrend.report.document;
