package org.chancepack.verification.expected;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.Status;

/**
 * What is known of one problem's answer.
 *
 * @param kind "optimal", "infeasible", or "open" when the value is only the best that was found
 * @param value -∞ for an infeasible problem
 * @param selected the items of a selection of that value; empty if none is known
 * @param probability that selection's chance
 */
public record Expectation(
        String set, String name, String kind, double value, List<String> selected, double probability) {
    private static final String HEADER = "set,name,status,value";
    private static final List<String> KINDS = List.of("optimal", "infeasible", "open");

    /** Makes an expectation with no known selection. */
    public Expectation(String set, String name, String kind, double value) {
        this(set, name, kind, value, List.of(), Double.NaN);
    }

    /** Returns the rows of expected.csv in a folder of problem sets. */
    public static List<Expectation> read(Path problems) throws IOException {
        Path file = problems.resolve("expected.csv");
        List<String> lines = Files.readAllLines(file);
        if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
            throw new IOException(file + " does not begin with " + HEADER);
        }
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<Expectation> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            if (line.isBlank()) continue;
            String[] cells = line.split(",", -1);
            if (cells.length < 4 || !KINDS.contains(cells[2])) throw new IOException(file + " has a bad row: " + line);
            double value = cells[2].equals("infeasible") ? Double.NEGATIVE_INFINITY : Double.parseDouble(cells[3]);
            String selected = cell(cells, header.indexOf("selected"));
            String probability = cell(cells, header.indexOf("probability"));
            rows.add(new Expectation(
                    cells[0],
                    cells[1],
                    cells[2],
                    value,
                    selected.isEmpty() ? List.of() : List.of(selected.split(" ", -1)),
                    probability.isEmpty() ? Double.NaN : Double.parseDouble(probability)));
        }
        return rows;
    }

    private static String cell(String[] cells, int column) {
        return column < 0 || column >= cells.length ? "" : cells[column];
    }

    /** Returns the problem's file. */
    public Path file(Path problems) {
        return problems.resolve(set).resolve(name + ".json");
    }

    /** Returns whether this is a proof of the known answer. Values add as decimals, so they must agree exactly. */
    public boolean isMetBy(Status status, double found) {
        return switch (kind) {
            case "infeasible" -> status == Status.INFEASIBLE;
            case "open" -> status == Status.OPTIMAL && found >= value;
            default -> status == Status.OPTIMAL && found == value;
        };
    }

    /** Returns whether a value and a bound, proved or not, cannot both be true. */
    public boolean contradicts(double found, double bound) {
        return bound < value || (found > value && !kind.equals("open"));
    }
}
