package dev.epitrend.stream;

import java.io.Serializable;
import java.util.List;

/** What one micro-batch's messages about one country came to. It is public for Spark's encoder. */
public record Verdict(Patch patch, long accepted, List<Rejection> rejections) implements Serializable {}
