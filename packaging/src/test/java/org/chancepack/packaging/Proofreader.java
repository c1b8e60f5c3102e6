package org.chancepack.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.packaging.Page.Block;

/** Tries the snippets of one page, by the conventions that CONTRIBUTING.md gives, and notes what does not hold. */
final class Proofreader {
    private static final String PROMPT = "$ ";
    private static final Pattern RUN_HERE = Pattern.compile("(?s)((\\S+/)?chancepack|java|cat|head)( .*)?");
    private static final Pattern DEPENDENCY = Pattern.compile("<dependency>.*?</dependency>");

    private final Page page;
    private final Install install;
    private final Path folder;
    private final List<String> faults = new ArrayList<>();
    private final List<Stale> stale = new ArrayList<>();
    private JavaSession java;

    private record Stale(Shown shown, List<String> real) {}

    private Proofreader(Page page, Install install, Path folder) {
        this.page = page;
        this.install = install;
        this.folder = folder;
    }

    /**
     * Runs the page in a new folder that has the examples, and the launcher and jar where a clone or an archive has it.
     */
    static Proofreader read(Path file) throws IOException, InterruptedException {
        Install install = Install.shared();
        Path folder = Files.createTempDirectory(install.home().getParent(), "page");
        Run.of(new ProcessBuilder("cp", "-R", install.home() + "/examples", folder.toString()));
        Files.createSymbolicLink(folder.resolve("chancepack"), install.launcher());
        Files.createSymbolicLink(folder.resolve(install.home().getFileName()), install.home());
        Path lib = install.home().resolve("lib");
        Files.createSymbolicLink(folder.resolve("lib"), lib);
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("cli")).resolve("target"), lib);
        Proofreader reader = new Proofreader(Page.read(file), install, folder);
        try {
            reader.readBlocks();
        } finally {
            if (reader.java != null) reader.java.close();
        }
        return reader;
    }

    /** Returns what is wrong with the page, stale outputs included. */
    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        for (Stale output : stale) {
            all.add(at(output.shown().start()) + "the real output differs (packaging/refresh-manual writes it):\n"
                    + String.join("\n", output.real()));
        }
        return all;
    }

    /** Rewrites the stale outputs in the file, after which they are faults no more. */
    void refresh() throws IOException {
        if (stale.isEmpty()) return;
        List<String> lines = new ArrayList<>(page.lines());
        while (!stale.isEmpty()) {
            Stale last = stale.remove(stale.size() - 1);
            Shown shown = last.shown();
            List<String> place =
                    lines.subList(shown.start(), shown.start() + shown.lines().size());
            place.clear();
            place.addAll(shown.refreshed(last.real()));
        }
        Files.writeString(page.file(), String.join("\n", lines) + "\n");
    }

    private void readBlocks() throws IOException, InterruptedException {
        List<Block> blocks = page.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            String language = block.language();
            if (language.equals("java")) {
                boolean showsOutput = i + 1 < blocks.size()
                        && blocks.get(i + 1).language().equals("text")
                        && !isSession(blocks.get(i + 1));
                runJava(block, showsOutput ? blocks.get(++i) : null);
            } else if (isSession(block)) {
                runSession(block);
            } else if (language.equals("xml") && block.text().contains("<dependency>")) {
                findInOutsideProject(block);
            } else if (language.equals("json") && isWholeProblem(block.text())) {
                checkProblem(block);
            } else if (page.isReadme() && !isFromExamples(block)) {
                fault(block.start(), "no test tries this block; CONTRIBUTING.md lists the kinds that are tried");
            }
        }
    }

    private static boolean isSession(Block block) {
        return block.lines().stream().anyMatch(line -> line.startsWith(PROMPT));
    }

    private void runSession(Block block) throws IOException, InterruptedException {
        List<String> lines = block.lines();
        if (!lines.get(0).startsWith(PROMPT)) {
            fault(block.start(), "output comes before any command");
            return;
        }
        int next = 0;
        while (next < lines.size()) {
            int first = next++;
            while (next < lines.size() && lines.get(next - 1).endsWith("\\")) next++;
            String command = String.join("\n", lines.subList(first, next)).substring(PROMPT.length());
            int output = next;
            while (next < lines.size() && !lines.get(next).startsWith(PROMPT)) next++;
            if (RUN_HERE.matcher(command).matches()) {
                Run run = Run.of(install.shell(folder, command));
                if (run.status() > 1) fault(block.start() + first + 1, "the command fails: " + run.output());
                compare(block.shown(output, next), run.lines());
            } else if (page.isReadme() && !isRunByCi(command)) {
                fault(block.start() + first + 1, "no script in .ci has the line: " + command);
            }
        }
    }

    private static boolean isRunByCi(String command) throws IOException {
        String bare = command.replaceFirst("\\s+#.*", "").strip();
        return texts(Install.PROJECT.resolve(".ci"), 1).stream()
                .flatMap(String::lines)
                .anyMatch(line -> line.strip().equals(bare));
    }

    private void runJava(Block source, Block output) {
        if (java == null) java = new JavaSession(folder);
        try {
            List<String> printed = java.run(source.text());
            if (output != null) compare(output.shown(0, output.lines().size()), printed);
        } catch (IllegalArgumentException e) {
            fault(source.start(), e.getMessage());
        }
    }

    private void findInOutsideProject(Block block) throws IOException {
        String project = String.join("", texts(Install.PROJECT.resolve(".ci/outside"), 2))
                .replaceAll("\\s", "");
        List<String> dependencies = DEPENDENCY
                .matcher(block.text().replaceAll("\\s", ""))
                .results()
                .map(found -> found.group())
                .toList();
        if (dependencies.isEmpty() || !dependencies.stream().allMatch(project::contains)) {
            fault(block.start(), "the projects in .ci/outside do not use this dependency");
        }
    }

    private static boolean isWholeProblem(String json) {
        return json.startsWith("{") && json.contains("\"items\"") && json.contains("\"resources\"");
    }

    private void checkProblem(Block block) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("shown.json"), block.text());
        Run run = Run.of(install.shell(folder, "chancepack check shown.json"));
        if (run.status() != 0) fault(block.start(), run.output());
    }

    private boolean isFromExamples(Block block) throws IOException {
        Shown shown = block.shown(0, block.lines().size());
        return !block.language().isEmpty()
                && texts(folder.resolve("examples"), 1).stream()
                        .anyMatch(text -> shown.matches(text.lines().toList()));
    }

    private static List<String> texts(Path root, int depth) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root, depth)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
        }
        return texts;
    }

    private void compare(Shown shown, List<String> real) {
        if (!shown.matches(real)) stale.add(new Stale(shown, real));
    }

    private void fault(int line, String message) {
        faults.add(at(line) + message);
    }

    private String at(int line) {
        return page.file().getFileName() + ":" + line + ": ";
    }
}
