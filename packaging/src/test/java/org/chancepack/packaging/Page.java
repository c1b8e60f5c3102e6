package org.chancepack.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown file and its fenced blocks. */
record Page(Path file, List<String> lines, List<Block> blocks) {
    private static final Pattern OPENING = Pattern.compile("( *)(`{3,}|~{3,}) *([^` ]*)[^`]*");

    /** The lines between two fences, without the fences' indent. The first has the index {@code start} in the page. */
    record Block(String language, int start, String indent, List<String> lines) {
        String text() {
            return String.join("\n", lines) + "\n";
        }

        Shown shown(int from, int to) {
            return new Shown(start + from, indent, lines.subList(from, to));
        }
    }

    static Page read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher opening = OPENING.matcher(lines.get(i));
            if (!opening.matches()) continue;
            String indent = opening.group(1);
            int start = i + 1;
            int length = lines.subList(start, lines.size()).indexOf(indent + opening.group(2));
            if (length < 0) throw new IOException(file + ":" + start + ": the block is never closed");
            i = start + length;
            List<String> body = lines.subList(start, i).stream()
                    .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
                    .toList();
            blocks.add(new Block(opening.group(3), start, indent, body));
        }
        return new Page(file, lines, blocks);
    }

    boolean isReadme() {
        return file.endsWith("README.md");
    }
}
