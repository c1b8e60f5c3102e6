package org.chancepack.verification.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.chancepack.verification.oracle.Family;

/** For each library, the worst error of the tails and their logs in each cell of a plane through one family's domain. */
final class ErrorMap {
    /** A label at a coordinate. */
    record Tick(double at, String label) {}

    /** A coordinate of an answer, cut into equal cells. */
    record Axis(
            String title,
            double from,
            double to,
            int cells,
            List<Tick> ticks,
            ToDoubleBiFunction<Sample, Answer> coordinate) {
        double share(double at) {
            return (at - from) / (to - from);
        }

        /** The cell of an answer, or −1 off the map. */
        int cell(Sample sample, Answer answer) {
            double share = share(coordinate.applyAsDouble(sample, answer));
            return share >= 0 && share < 1 ? (int) (share * cells) : -1;
        }
    }

    /** Marks a cell into which no point fell. */
    static final double EMPTY = -1;

    private static final List<String> MAPPED =
            List.of("p", "q", "logP", "logQ", "i", "complement", "logI", "logComplement", "cdf", "logCdf");

    private final Family family;
    private final Axis across;
    private final Axis up;
    private final Map<String, double[][]> worst = new LinkedHashMap<>();

    ErrorMap(Family family) {
        this.family = family;
        across = switch (family) {
            case GAMMA -> shapeAxis("a", 0, 15);
            case BETA -> shapeAxis("a", 0, 9);
            case NORMAL -> zAxis();
        };
        up = switch (family) {
            case GAMMA -> tailAxis();
            case BETA -> shapeAxis("b", 1, 9);
            case NORMAL -> functionAxis();
        };
    }

    Family family() {
        return family;
    }

    Axis across() {
        return across;
    }

    Axis up() {
        return up;
    }

    /** By library, rows from the bottom up. */
    Map<String, double[][]> worst() {
        return worst;
    }

    void add(Library library, Sample sample, Answer answer) {
        if (answer.measure().family() != family
                || !MAPPED.contains(answer.measure().method())) return;
        double[][] grid = worst.computeIfAbsent(library.name(), unused -> emptyGrid());
        // A cell of the beta map pools all x, so the peers' logs of underflowed tails would hide everything else.
        if (family == Family.BETA && !isClearOfUnderflow(sample)) return;
        int row = up.cell(sample, answer);
        int column = across.cell(sample, answer);
        if (row >= 0 && column >= 0) grid[row][column] = Math.max(grid[row][column], answer.error());
    }

    private static boolean isClearOfUnderflow(Sample beta) {
        return Math.min(beta.point().x(), Math.min(beta.nearest("I"), beta.nearest("C"))) >= Double.MIN_NORMAL;
    }

    private double[][] emptyGrid() {
        double[][] grid = new double[up.cells()][across.cells()];
        for (double[] row : grid) Arrays.fill(row, EMPTY);
        return grid;
    }

    /** From 1e-3 up, two cells a decade. */
    private static Axis shapeAxis(String name, int shape, int lastDecade) {
        List<Tick> ticks = IntStream.iterate(-3, decade -> decade <= lastDecade, decade -> decade + 3)
                .mapToObj(decade -> new Tick(decade, decade == 0 ? "1" : "1e" + decade))
                .toList();
        return new Axis(
                name,
                -3,
                lastDecade,
                2 * (lastDecade + 3),
                ticks,
                (sample, answer) -> Math.log10(sample.point().shapes().get(shape)));
    }

    /** The smaller tail, with Q above the median and P below it. */
    private static Axis tailAxis() {
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "median")));
        for (int decades : new int[] {3, 30, 300}) {
            double depth = depth(-decades * Math.log(10));
            ticks.add(new Tick(depth, "Q 1e-" + decades));
            ticks.add(new Tick(-depth, "P 1e-" + decades));
        }
        double end = depth(-1000 * Math.log(10));
        return new Axis("", -end, end, 20, ticks, (sample, answer) -> {
            double logP = sample.nearest("logP");
            double logQ = sample.nearest("logQ");
            return logP < logQ ? -depth(logP) : depth(logQ);
        });
    }

    /** Zero at the median, and one more each time the tail's exponent grows tenfold. */
    private static double depth(double logTail) {
        return Math.log10(logTail / Math.log(0.5));
    }

    private static Axis zAxis() {
        List<Tick> ticks = IntStream.of(-40, -20, 0, 20, 40)
                .mapToObj(z -> new Tick(z, Integer.toString(z)))
                .toList();
        return new Axis(
                "z", -40, 40, 80, ticks, (sample, answer) -> sample.point().x());
    }

    private static Axis functionAxis() {
        List<Tick> ticks = List.of(new Tick(0.5, "log Φ"), new Tick(1.5, "Φ"));
        return new Axis(
                "",
                0,
                2,
                2,
                ticks,
                (sample, answer) -> answer.measure().method().equals("cdf") ? 1 : 0);
    }
}
