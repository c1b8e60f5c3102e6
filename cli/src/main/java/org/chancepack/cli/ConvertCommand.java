package org.chancepack.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.chancepack.cli.text.Text;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Problem;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack convert. It only ever creates files, and none until the whole input has proved sound. */
final class ConvertCommand implements Command {
    private static final List<String> RECIPE_OPTIONS = List.of("--family", "--seed", "--instance");

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public CommandSpec spec() {
        return InputOptions.addTo(Options.command(
                        "chancepack convert",
                        "Turn an item table, or OR-Library knapsack instances, into problem files."))
                .addPositional(
                        Options.files("1", "An item table, or a file in the layout of mknap1, mknap2 or mknapcb."))
                .addOption(
                        Options.valued(
                                "--family",
                                "NAME",
                                "For OR-Library: fixed (the default), or gamma, normal, poisson or binomial by the paper's recipe."))
                .addOption(Options.valued("--seed", "S", "Seed of the recipe's random parameters. Default: 1."))
                .addOption(
                        Options.valued("--instance", "WHICH", "Only this instance: its name, or its position from 1."))
                .addOption(
                        Options.valued(
                                "--output",
                                "FOLDER",
                                "Write one new file for each instance here. Without it, one instance goes to standard output."));
    }

    @Override
    public Exit run(Options options) throws BadInputException {
        InputOptions reading = new InputOptions(options);
        Recipe recipe = new Recipe(
                family(options.text("--family", "fixed")),
                options.wholeNumber("--seed", 1),
                reading.settings().probability().orElse(Recipe.PAPER_PROBABILITY));
        if (options.files().size() > 1) throw new BadInputException("convert takes one file; --output names a folder");
        Path input = Options.path(options.files().get(0));
        InputFile file = InputFile.at(input);
        List<OrLibraryInstance> instances;
        try {
            instances = OrLibraryFile.read(file);
        } catch (BadInputException e) {
            if (!AnyFormat.isTable(file, reading.settings())) throw e;
            return convertTable(file, reading, options);
        }
        for (String option : options.given()) {
            boolean general = option.equals("--probability")
                    && reading.settings().resources().isEmpty();
            if (general || option.equals("--output") || RECIPE_OPTIONS.contains(option)) continue;
            throw new BadInputException(input, option + " is for an item table, but this is an OR-Library file");
        }
        if (options.has("--instance")) instances = List.of(find(options.text("--instance", ""), instances, input));

        if (options.has("--output")) {
            List<Problem> problems = new ArrayList<>();
            for (OrLibraryInstance instance : instances) problems.add(recipe.problem(instance));
            writeAll(problems, Options.path(options.text("--output", "")));
        } else if (instances.size() == 1) {
            terminal.print(ProblemWriter.text(recipe.problem(instances.get(0))));
        } else {
            throw new BadInputException(
                    input,
                    "holds " + instances.size() + " instances; name a folder with --output, or one with --instance");
        }
        return Exit.ANSWER;
    }

    /** How the table was read goes to standard error, since the problem file has no place for it. */
    private Exit convertTable(InputFile file, InputOptions reading, Options options) throws BadInputException {
        for (String option : RECIPE_OPTIONS) {
            if (options.has(option)) {
                throw new BadInputException(
                        file.path(), option + " is for an OR-Library file, but this is an item table");
            }
        }
        Input input = reading.read(file);
        terminal.message(Objects.requireNonNull(input.table()).reading());
        input.remarks().forEach(terminal::message);
        if (options.has("--output")) writeAll(List.of(input.problem()), Options.path(options.text("--output", "")));
        else terminal.print(ProblemWriter.text(input.problem()));
        return Exit.ANSWER;
    }

    private static FamilySyntax family(String word) throws BadInputException {
        String lower = word.toLowerCase(Locale.ROOT);
        if (FamilySyntax.WORDS.contains(lower)) return FamilySyntax.of(lower);
        throw new BadInputException(Spelling.unknown("family", word, FamilySyntax.WORDS));
    }

    private static OrLibraryInstance find(String which, List<OrLibraryInstance> instances, Path input)
            throws BadInputException {
        for (OrLibraryInstance instance : instances) {
            if (which.equalsIgnoreCase(instance.name()) || which.equals(Integer.toString(instance.number()))) {
                return instance;
            }
        }
        List<String> names = instances.stream().map(OrLibraryInstance::name).toList();
        throw new BadInputException(
                input, "among its " + instances.size() + ", " + Spelling.unknown("instance", which, names));
    }

    private void writeAll(List<Problem> problems, Path folder) throws BadInputException {
        Map<Path, Problem> targets = new LinkedHashMap<>();
        for (Problem problem : problems) {
            Path target = folder.resolve(problem.name().orElseThrow() + ".json");
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(
                        target, "exists already, and convert never overwrites; nothing was written");
            }
            targets.put(target, problem);
        }
        try {
            if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder, e);
        }
        for (Map.Entry<Path, Problem> target : targets.entrySet()) {
            try {
                create(target.getKey(), target.getValue());
            } catch (IOException e) {
                throw new BadInputException(target.getKey(), e);
            }
            terminal.print(Text.inert(target.getKey().toString()) + "\n");
        }
    }

    /** Leaves no half-written file after a failure. */
    private static void create(Path target, Problem problem) throws IOException {
        Writer out = Files.newBufferedWriter(target, StandardOpenOption.CREATE_NEW);
        try (out) {
            ProblemWriter.write(problem, out);
        } catch (IOException e) {
            Files.deleteIfExists(target);
            throw e;
        }
    }
}
