package org.chancepack.solver.internal.numeric;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A list of numbers, such as the values of the items or their sizes in one resource, that add as decimals.
 *
 * <p>Most lists are <em>short</em>: whole multiples, of at most 15 digits, of one decimal unit. They add exactly in a
 * long. Other lists add as doubles with one rounding, and in {@link BigDecimal} where a comparison is too close to
 * call.
 */
public final class DecimalVector {

    private static final double LONG_LIMIT = 0x1p62;

    /** A rough unit is looked for this many digits under the total, far above any rounding. */
    private static final int ROUGH_DIGITS = 10;

    /** It is also looked for among the fractions of the smallest number, down to this one. */
    private static final int MOST_PARTS = 100;

    private final double[] numbers;
    private final Map<Integer, BigDecimal> longDecimals;
    private final double magnitude;
    private final double largest;

    /** The number of decimal places of a short list, and -1 for any other. */
    private final int places;

    /** The greatest common divisor of a short list, counted in its last decimal place. */
    private final long divisor;

    /** Wraps an array, which must not change afterwards. Each double stands for its shortest decimal. */
    public DecimalVector(double[] numbers) {
        this(numbers, Map.of());
    }

    /** As {@link #DecimalVector(double[])}, with the decimals, by index, that have more digits than their doubles. */
    public DecimalVector(double[] numbers, Map<Integer, BigDecimal> longDecimals) {
        this.numbers = numbers;
        this.longDecimals = longDecimals;
        double total = 0;
        double most = 0;
        int needed = longDecimals.isEmpty() ? 0 : -1;
        for (double number : numbers) {
            total += Math.abs(number);
            most = Math.max(most, Math.abs(number));
            if (needed >= 0) needed = Decimals.places(number, needed);
        }
        magnitude = total;
        largest = most;
        boolean isShort = needed >= 0
                && largest * Decimals.powerOfTen(needed) < Decimals.SHORT_LIMIT
                && total * Decimals.powerOfTen(needed) < LONG_LIMIT;
        places = isShort ? needed : -1;
        long common = 0;
        for (int j = 0; isShort && j < numbers.length && common != 1; j++) {
            common = Decimals.gcd(Math.abs(scaled(j)), common);
        }
        divisor = common;
    }

    /** Returns the vector of these decimals, each of which keeps all its digits. */
    public static DecimalVector of(BigDecimal[] decimals) {
        double[] numbers = new double[decimals.length];
        Map<Integer, BigDecimal> longDecimals = new HashMap<>();
        for (int j = 0; j < numbers.length; j++) {
            numbers[j] = decimals[j].doubleValue();
            if (Decimals.ifLong(decimals[j], numbers[j]) != null) longDecimals.put(j, decimals[j]);
        }
        return new DecimalVector(numbers, longDecimals);
    }

    private long scaled(int index) {
        return (long) Math.rint(numbers[index] * Decimals.powerOfTen(places));
    }

    /** Returns how many numbers there are. */
    public int size() {
        return numbers.length;
    }

    /** Returns one number. */
    public double get(int index) {
        return numbers[index];
    }

    /** Returns the numbers at these indices. */
    public double[] gather(int[] indices) {
        double[] gathered = new double[indices.length];
        for (int k = 0; k < indices.length; k++) gathered[k] = numbers[indices[k]];
        return gathered;
    }

    /** Returns the vector of the numbers at these indices, each with all its digits. */
    public DecimalVector at(int[] indices) {
        Map<Integer, BigDecimal> kept = new HashMap<>();
        for (int k = 0; k < indices.length; k++) {
            BigDecimal written = longDecimal(indices[k]);
            if (written != null) kept.put(k, written);
        }
        return new DecimalVector(gather(indices), kept);
    }

    /** Returns the sum of the magnitudes of all the numbers. */
    public double magnitude() {
        return magnitude;
    }

    /** Returns the sum of the magnitudes at these indices. */
    public double magnitude(int[] indices) {
        double total = 0;
        for (int index : indices) total += Math.abs(numbers[index]);
        return total;
    }

    /** Returns the greatest magnitude of a number, or 0 if there is none. */
    public double largest() {
        return largest;
    }

    /** Returns the least magnitude of a number that is not 0, or 0 if there is none. */
    public double smallest() {
        double smallest = magnitude;
        for (double number : numbers) {
            if (number != 0) smallest = Math.min(smallest, Math.abs(number));
        }
        return smallest;
    }

    /** Returns a bound on what a sum loses because some of the numbers are subnormal: 0 if none is. */
    public double underflow() {
        return isShort() || smallest() >= Double.MIN_NORMAL ? 0 : numbers.length * Double.MIN_VALUE;
    }

    /** Returns whether the numbers are multiples, of at most 15 digits, of one decimal place. */
    public boolean isShort() {
        return places >= 0;
    }

    /** Returns {@link #unit()} as a decimal. */
    public BigDecimal exactUnit() {
        return BigDecimal.valueOf(divisor, places);
    }

    /** Returns the largest number of which every sum is a multiple; 0 if the list is not short, or all zero. */
    public double unit() {
        return places < 0 ? 0 : divisor / Decimals.powerOfTen(places);
    }

    /**
     * Returns a number of which every sum is a multiple but for a few roundings, or 0 if none is found. A list that a
     * program has multiplied by 0.1, 1e30 or 1/3 is not short, but has such a unit.
     */
    public double roughUnit() {
        double lastPlace = Math.pow(10, Math.floor(Math.log10(magnitude)) - ROUGH_DIGITS);
        double smallest = smallest();
        double unit = commonMultiple(lastPlace);
        for (int parts = 1; unit == 0 && parts <= MOST_PARTS && smallest / parts > lastPlace; parts++) {
            unit = commonMultiple(smallest / parts);
        }
        return unit;
    }

    /** Returns the largest multiple of a base that divides every number but for rounding, or 0 if the base does not. */
    private double commonMultiple(double base) {
        long common = 0;
        for (double number : numbers) {
            double multiples = Math.abs(number) / base;
            if (!(Math.abs(multiples - Math.rint(multiples)) <= Margins.SUM * multiples)) return 0;
            common = Decimals.gcd((long) Math.rint(multiples), common);
        }
        return common * base;
    }

    /** Returns the sum at these indices. It depends on no order, and never falls when one of its terms rises. */
    public double sum(int[] indices) {
        return isShort() ? scaledSum(indices) / Decimals.powerOfTen(places) : RoundedSum.of(numbers, indices);
    }

    /** Returns the sum at these indices as a number of units. The list must have a unit. */
    public long units(int[] indices) {
        return scaledSum(indices) / divisor;
    }

    /** Returns the very double that {@link #sum} gives for this many units. */
    public double multiple(long units) {
        return units * divisor / Decimals.powerOfTen(places);
    }

    private long scaledSum(int[] indices) {
        long sum = 0;
        for (int index : indices) sum += scaled(index);
        return sum;
    }

    /** Returns the sum of the decimals at these indices. */
    public BigDecimal exactSum(int[] indices) {
        if (places >= 0) return BigDecimal.valueOf(scaledSum(indices), places);
        BigDecimal sum = BigDecimal.ZERO;
        for (int index : indices) sum = sum.add(decimal(index));
        return sum;
    }

    /** Returns one number as the decimal that it stands for. */
    public BigDecimal decimal(int index) {
        BigDecimal written = longDecimals.get(index);
        return written != null ? written : Decimals.shortest(numbers[index]);
    }

    /** Returns all the numbers as decimals, in a new array. */
    public BigDecimal[] decimals() {
        BigDecimal[] decimals = new BigDecimal[numbers.length];
        for (int j = 0; j < decimals.length; j++) decimals[j] = decimal(j);
        return decimals;
    }

    /** Returns one number if it has digits that its double has lost, and otherwise null. */
    public @Nullable BigDecimal longDecimal(int index) {
        return longDecimals.isEmpty() ? null : longDecimals.get(index);
    }

    /** Compares the numbers at two indices, exactly. */
    public int compare(int a, int b) {
        if (numbers[a] != numbers[b]) return numbers[a] < numbers[b] ? -1 : 1;
        return longDecimal(a) == null && longDecimal(b) == null ? 0 : decimal(a).compareTo(decimal(b));
    }

    /** Compares the sum at these indices with a limit, exactly. */
    public int compare(int[] indices, Limit limit) {
        double difference = sum(indices) - limit.nearest();
        double doubt = Margins.SUM * (magnitude(indices) + Math.abs(limit.nearest())) + Double.MIN_NORMAL;
        if (Math.abs(difference) > doubt) return (int) Math.signum(difference);
        return exactSum(indices).compareTo(limit.exact());
    }

    /** Returns the greatest multiple of the unit that is at most a limit, or the limit if there is no unit. */
    public BigDecimal floor(BigDecimal limit) {
        return divisor == 0 ? limit : Decimals.floor(limit, exactUnit());
    }

    /** As {@link #floor(BigDecimal)}, but erring upwards: no sum that is at most the limit exceeds the result. */
    public double floor(double limit) {
        double unit = unit();
        double multiples = limit / unit;
        if (!(Math.abs(multiples) < Decimals.SHORT_LIMIT)) return limit;
        return Margins.above(Math.floor(Margins.above(multiples, Margins.SUM)) * unit, Margins.SUM);
    }
}
