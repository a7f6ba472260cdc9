package dev.epitrend.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.stream.LongStream;

/**
 * Writes the shortest digits that read back as the same double, straight into bytes. It is Giulietti's Schubfach method,
 * for the sizes at which that needs no table and no rounding: there, a power of five fits a long.
 */
final class ShortestDecimal {
    static final int LONGEST = 40;

    private static final int FRACTION_BITS = 52;
    private static final int EXPONENT_BIAS = 1075;
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(19).toArray();

    private ShortestDecimal() {}

    static boolean covers(double value) {
        return value == 0 || (Math.abs(value) >= 0x1p-7 && Math.abs(value) < 0x1p40);
    }

    /** Returns the index after the last digit. */
    static int write(double value, byte[] bytes, int start) {
        long bits = Double.doubleToRawLongBits(value);
        int at = start;
        if (bits < 0) {
            bytes[at++] = '-';
        }
        long whole = (long) Math.abs(value);
        int point = NumberOutput.outputLong(whole, bytes, at);
        // The fraction is written after a 1, which keeps its leading zeros and then becomes the point.
        long fraction = 10;
        if ((double) whole != Math.abs(value)) {
            int twos = EXPONENT_BIAS - (int) ((bits << 1) >>> (FRACTION_BITS + 1));
            int decimals = (int) (twos * LOG10_OF_2) + 1;
            long significand = (bits & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
            long one = POWERS_OF_FIVE[decimals] << decimals;
            fraction = digits(significand, POWERS_OF_FIVE[decimals], twos - decimals) - (whole - 1) * one;
        }
        int end = NumberOutput.outputLong(fraction, bytes, point);
        bytes[point] = '.';
        while (bytes[end - 1] == '0' && end > point + 2) {
            end--;
        }
        return end;
    }

    /**
     * Rounds significand × scale / 2^shift. The next double is scale / 2^shift away, which is from 1 to 10, so at most one
     * multiple of 10 reads back as this one; it is shorter than any other number that does.
     */
    private static long digits(long significand, long scale, int shift) {
        long low = significand * scale;
        long floor = (Math.multiplyHigh(significand, scale) << (Long.SIZE - shift)) | (low >>> shift);
        long unit = 1L << shift;
        long remainder = low & (unit - 1);
        long lastDigit = floor % 10;
        long aboveTen = lastDigit * unit + remainder;
        if (2 * aboveTen < scale) {
            return floor - lastDigit;
        }
        if (2 * (10 * unit - aboveTen) < scale) {
            return floor - lastDigit + 10;
        }
        return floor + (2 * remainder + (floor & 1) > unit ? 1 : 0);
    }
}
