package org.chancepack.verification.coefficients;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One generated class of core-special: named constants, each with the sentence that documents it. */
final class Table {
    private final String name;
    private final String summary;
    private final List<Constant> constants = new ArrayList<>();

    /** A double, or an array of them. */
    record Constant(String name, String meaning, boolean array, List<Double> values) {}

    Table(String name, String summary) {
        this.name = name;
        this.summary = summary;
    }

    String name() {
        return name;
    }

    List<Constant> constants() {
        return List.copyOf(constants);
    }

    Table scalar(String field, String meaning, double value) {
        constants.add(new Constant(field, meaning, false, List.of(value)));
        return this;
    }

    Table array(String field, String meaning, int length, IntToDoubleFunction entry) {
        List<Double> values =
                IntStream.range(0, length).mapToDouble(entry).boxed().toList();
        constants.add(new Constant(field, meaning, true, values));
        return this;
    }

    Table array(String field, String meaning, double[] values) {
        return array(field, meaning, values.length, i -> values[i]);
    }

    /** The source file, laid out as the formatter leaves it. */
    String source() {
        StringBuilder text = new StringBuilder("package org.chancepack.special.internal;\n\n");
        text.append("/** %s Written by {@code verification/run coefficients}. */\n".formatted(summary));
        text.append("final class %s {\n".formatted(name));
        for (Constant constant : constants) {
            text.append("    /** %s */\n    static final double".formatted(constant.meaning()));
            text.append(
                    constant.array()
                            ? "[] %s = {\n%s\n    };\n\n".formatted(constant.name(), lines(constant.values()))
                            : " %s = %s;\n\n"
                                    .formatted(
                                            constant.name(), constant.values().get(0)));
        }
        return text.append("    private %s() {}\n}\n".formatted(name)).toString();
    }

    private static String lines(List<Double> values) {
        return String.join(
                ",\n", values.stream().map(value -> "        " + value).toList());
    }
}
