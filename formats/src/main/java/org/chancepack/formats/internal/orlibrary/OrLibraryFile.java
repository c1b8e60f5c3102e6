package org.chancepack.formats.internal.orlibrary;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.TextReader;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.problem.ProblemLimits;

/**
 * Reads the multidimensional knapsack files of J. E. Beasley's OR-Library.
 *
 * <p>With n items and m resources, mknap1 and the mknapcb files hold a count, and then for each instance n, m, the
 * optimum, the values, the sizes and the capacities. mknap2 holds prose, and then for each instance "problem NAME.DAT",
 * m, n, the values, the capacities, the sizes and the optimum.
 */
public final class OrLibraryFile {

    private static final int MOST_INSTANCES = 100_000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DATA_FILE = Pattern.compile("(\\w[\\w-]*)\\.DAT", Pattern.CASE_INSENSITIVE);
    private static final Pattern RULED_LINE = Pattern.compile("\\++");

    private final Tokens words;
    private final List<OrLibraryInstance> instances = new ArrayList<>();
    private String context = "";

    private OrLibraryFile(Tokens words) {
        this.words = words;
    }

    /** Returns the instances of a file in either layout. */
    public static List<OrLibraryInstance> read(Path path) throws BadInputException {
        return read(InputFile.at(path));
    }

    /** As {@link #read(Path)}, for a file that is open already. */
    public static List<OrLibraryInstance> read(InputFile file) throws BadInputException {
        Path path = file.path();
        try (TextReader text = file.text()) {
            OrLibraryFile reader = new OrLibraryFile(new Tokens(path, text));
            String first = reader.words.next();
            if (first.isEmpty()) throw new BadInputException(path, "the file is empty");
            if (NUMBER.matcher(first).matches()) reader.readCounted(file.stem().toLowerCase(Locale.ROOT));
            else reader.readNamed();
            if (reader.instances.isEmpty()) {
                throw new BadInputException(
                        path,
                        1,
                        1,
                        "not an OR-Library file: it neither begins with the number of instances nor has a line"
                                + " \"problem NAME.DAT\"");
            }
            return List.copyOf(reader.instances);
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    private void readCounted(String stem) throws IOException, BadInputException {
        int count = count("the number of instances", MOST_INSTANCES);
        for (int number = 1; number <= count; number++) {
            context = " of instance " + number;
            int n = count("the number of items", ProblemLimits.ITEMS);
            int m = count("the number of resources", ProblemLimits.RESOURCES);
            double optimum = take("the optimum", true);
            List<Double> values = values(n);
            List<List<Double>> sizes = sizes(m, n);
            instances.add(new OrLibraryInstance(stem + "-" + number, number, values, sizes, capacities(m), optimum));
        }
        if (!words.current().isEmpty()) {
            throw words.fault("the file goes on with " + Quoting.quoted(words.current()) + " after instance " + count
                    + ", which its first number says is the last");
        }
    }

    private void readNamed() throws IOException, BadInputException {
        Set<String> names = new HashSet<>();
        while (!words.current().isEmpty()) {
            boolean inProse = instances.isEmpty();
            boolean heading = words.current().equalsIgnoreCase("problem");
            if (!heading && !inProse) throw expected("\"problem NAME.DAT\" or the end of the file after the optimum");
            int line = words.line();
            Matcher name = DATA_FILE.matcher(words.next());
            if (heading && name.matches() && words.line() == line) {
                if (!names.add(name.group(1).toLowerCase(Locale.ROOT))) {
                    throw words.fault("two instances are named " + Quoting.quoted(name.group(1)));
                }
                readNamed(name.group(1));
            } else if (!inProse) {
                throw words.fault("expected NAME.DAT after \"problem\", but found " + Quoting.quoted(words.current()));
            }
        }
    }

    private void readNamed(String name) throws IOException, BadInputException {
        context = " of " + name;
        words.next();
        skipRuledLines();
        int m = count("the number of resources", ProblemLimits.RESOURCES);
        int n = count("the number of items", ProblemLimits.ITEMS);
        List<Double> values = values(n);
        List<Double> capacities = capacities(m);
        List<List<Double>> sizes = sizes(m, n);
        double optimum = take("the optimum", true);
        instances.add(new OrLibraryInstance(
                name.toLowerCase(Locale.ROOT), instances.size() + 1, values, sizes, capacities, optimum));
        skipRuledLines();
    }

    private void skipRuledLines() throws IOException, BadInputException {
        while (RULED_LINE.matcher(words.current()).matches()) words.next();
    }

    private List<Double> values(int n) throws IOException, BadInputException {
        return row(n, true, j -> "the value of item " + j);
    }

    private List<Double> capacities(int m) throws IOException, BadInputException {
        return row(m, false, r -> "the capacity of resource " + r);
    }

    private List<List<Double>> sizes(int m, int n) throws IOException, BadInputException {
        List<List<Double>> rows = new ArrayList<>();
        while (rows.size() < m) {
            rows.add(row(n, false, j -> "the size of item " + j + " in resource " + (rows.size() + 1)));
        }
        return List.copyOf(rows);
    }

    private List<Double> row(int length, boolean signed, IntFunction<String> what)
            throws IOException, BadInputException {
        List<Double> row = new ArrayList<>();
        for (int i = 1; i <= length; i++) row.add(take(what.apply(i), signed));
        return List.copyOf(row);
    }

    private int count(String what, int most) throws IOException, BadInputException {
        double count = current(what);
        if (count < 1 || count > most || count != Math.rint(count)) {
            throw refusal(what, "must be a whole number from 1 to " + most);
        }
        words.next();
        return (int) count;
    }

    private double take(String what, boolean signed) throws IOException, BadInputException {
        double number = current(what);
        if (number < 0 && !signed) throw refusal(what, "must not be negative");
        words.next();
        return number;
    }

    private double current(String what) throws BadInputException {
        if (!NUMBER.matcher(words.current()).matches()) throw expected(what);
        BigDecimal written = new BigDecimal(words.current());
        double number = written.doubleValue();
        if (Double.isInfinite(number) || Decimals.shortest(number).compareTo(written) != 0) {
            throw refusal(what, "must be a number that a double can hold");
        }
        return number;
    }

    private BadInputException refusal(String what, String rule) {
        return words.fault(what + context + " " + rule + ", but is " + words.current());
    }

    private BadInputException expected(String what) {
        String found = words.current().isEmpty() ? "the file ends" : "found " + Quoting.quoted(words.current());
        return words.fault("expected " + what + context + ", but " + found);
    }
}
