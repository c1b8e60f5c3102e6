package org.chancepack.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares the options of a command, and reads the values that were given. */
final class Options {
    private final ParseResult parsed;

    Options(ParseResult parsed) {
        this.parsed = parsed;
    }

    /** Returns a command with --help and --version. */
    static CommandSpec command(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(description).sortOptions(false).sortSynopsis(false);
        spec.parser().expandAtFiles(false);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
    }

    static PositionalParamSpec files(String arity, String description) {
        return PositionalParamSpec.builder()
                .paramLabel("FILE")
                .arity(arity)
                .required(true)
                .type(String[].class)
                .description(description)
                .build();
    }

    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    static OptionSpec valued(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    static OptionSpec repeatable(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .arity("1")
                .description(description)
                .build();
    }

    static Path path(String name) throws BadInputException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(name + ": not a valid file name: " + e.getReason());
        }
    }

    List<String> files() {
        String[] files = parsed.commandSpec().positionalParameters().get(0).getValue();
        return List.of(files);
    }

    /** Returns whether an option is given. A flag that is written as --json=false is not. */
    boolean has(String option) {
        return parsed.hasMatchedOption(option)
                && !Boolean.FALSE.equals(parsed.matchedOption(option).getValue());
    }

    String text(String option, String absent) {
        return parsed.matchedOptionValue(option, absent);
    }

    /** Returns the names of the options that are given. */
    List<String> given() {
        return parsed.matchedOptions().stream().map(OptionSpec::longestName).toList();
    }

    /** Returns a probability over 0 and up to a limit, if the option is given. */
    OptionalDouble probability(String option, double most, String wanted) throws BadInputException {
        if (!has(option)) return OptionalDouble.empty();
        double probability = number(option, true, wanted);
        if (!(probability > 0 && probability <= most)) throw refusal(option, wanted);
        return OptionalDouble.of(probability);
    }

    /** Returns a number that is finite and not negative. */
    double number(String option, boolean percentAllowed, String wanted) throws BadInputException {
        BigDecimal number = decimal(text(option, ""), percentAllowed);
        if (number == null) throw refusal(option, wanted);
        return number.doubleValue();
    }

    /** Returns null unless the text is a number that is not negative, and not too large for a double. */
    static @Nullable BigDecimal decimal(String written, boolean percentAllowed) {
        String text = written.strip();
        boolean percent = percentAllowed && text.endsWith("%");
        try {
            BigDecimal decimal = new BigDecimal(
                            percent ? text.substring(0, text.length() - 1).strip() : text)
                    .scaleByPowerOfTen(percent ? -2 : 0);
            return decimal.signum() < 0 || Double.isInfinite(decimal.doubleValue()) ? null : decimal;
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
    }

    long wholeNumber(String option, long absent) throws BadInputException {
        try {
            return has(option) ? Long.parseLong(text(option, "").strip()) : absent;
        } catch (NumberFormatException e) {
            throw refusal(option, "a whole number");
        }
    }

    /** Returns a whole number from 1 to a limit, or 0 if the option is not given. 1e6 is a million. */
    long count(String option, long most) throws BadInputException {
        if (!has(option)) return 0;
        String wanted = "a whole number, 1 or more";
        double count = number(option, false, wanted);
        if (count < 1 || count != Math.rint(count)) throw refusal(option, wanted);
        return Math.min(most, (long) count);
    }

    List<String> texts(String option) {
        return List.of(parsed.matchedOptionValue(option, new String[0]));
    }

    BadInputException refusal(String option, String wanted) {
        return new BadInputException(option + " must be " + wanted + ", but is " + Quoting.quoted(text(option, "")));
    }
}
