package dev.epitrend.scan;

import dev.epitrend.cell.DateOrder;
import dev.epitrend.cell.DecimalMark;
import java.io.Serializable;

/** The way in which a file's ambiguous cells are read. */
record Conventions(DateOrder dateOrder, DecimalMark decimalMark) implements Serializable {}
