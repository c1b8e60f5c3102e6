package org.chancepack.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.input.TextFile;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/** Reads an item table in plain CSV. */
public final class TableFile {
    private TableFile() {}

    public static Input read(TextFile file, OptionalDouble probability) throws BadInputException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = format.parse(file.open())) {
            Problem.Builder builder = Problem.builder().name(file.stem()).probability(probability.orElse(0.9));
            List<String> ignored = fill(builder, parser.getHeaderNames(), parser.getRecords());
            return new Input(file.path(), builder.build(), probability.isEmpty(), ignored, List.of());
        } catch (IOException e) {
            throw new BadInputException(file.path(), e);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new BadInputException(file.path(), String.valueOf(e.getMessage()));
        }
    }

    private static List<String> fill(Problem.Builder builder, List<String> header, List<CSVRecord> rows) {
        Map<String, CSVRecord> items = new LinkedHashMap<>();
        for (CSVRecord row : rows) {
            if (items.put(row.get(0), row) != null) throw new IllegalArgumentException("two rows are " + row.get(0));
        }
        CSVRecord capacities = items.remove("capacity");
        CSVRecord families = items.remove("distribution");
        if (capacities == null) throw new IllegalArgumentException("there is no row named capacity");
        List<String> ignored = new ArrayList<>(header.subList(1, header.size()));
        ignored.removeAll(List.of("value", "needs", "group", "must"));
        List<String> resources =
                ignored.stream().filter(name -> !capacities.get(name).isEmpty()).toList();
        for (String name : resources) {
            String family = families == null ? "" : families.get(name);
            builder.resource(
                    name, number(capacities, name), distribution(header.contains(name + " sd") ? "normal" : family));
            ignored.removeAll(List.of(name, name + " sd"));
        }
        for (CSVRecord row : items.values()) {
            builder.item(
                    row.get(0),
                    number(row, "value"),
                    resources.stream().map(name -> size(row, name)).toArray(Size[]::new));
        }
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (CSVRecord row : items.values()) {
            if (optional(row, "must").equals("yes")) builder.rule(Rule.include(row.get(0)));
            if (!optional(row, "needs").isEmpty()) builder.rule(Rule.requires(row.get(0), row.get("needs")));
            groups.computeIfAbsent(optional(row, "group"), group -> new ArrayList<>())
                    .add(row.get(0));
        }
        groups.remove("");
        for (List<String> group : groups.values()) builder.rule(new Rule.Count(group, 0, 1));
        return ignored;
    }

    private static String optional(CSVRecord row, String column) {
        return row.isMapped(column) ? row.get(column) : "";
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Size size(CSVRecord row, String name) {
        double mean = number(row, name);
        return row.isMapped(name + " sd") ? Size.meanAndSd(mean, number(row, name + " sd")) : Size.mean(mean);
    }

    private static Distribution distribution(String text) {
        String parameter = text.substring(text.indexOf(':') + 1);
        if (text.startsWith("gamma:")) return Distribution.gamma(Double.parseDouble(parameter));
        if (text.startsWith("normal:")) return Distribution.proportionalNormal(Double.parseDouble(parameter));
        if (text.startsWith("binomial:")) return Distribution.binomial(Double.parseDouble(parameter));
        return switch (text) {
            case "normal" -> Distribution.normal();
            case "poisson" -> Distribution.poisson();
            case "", "fixed" -> Distribution.fixed();
            default -> throw new IllegalArgumentException("unknown distribution " + text);
        };
    }
}
