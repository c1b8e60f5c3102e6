package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The performance page: text that is written by hand, and after it one part for each section that has been run. */
final class Document {
    private Document() {}

    static void update(Path file, Section section, String body) throws IOException {
        Files.writeString(
                file, replaced(Files.exists(file) ? Files.readString(file) : "# Performance\n", section, body));
    }

    static String replaced(String page, Section section, String body) {
        String heading = "\n" + section.heading();
        int start = page.indexOf(heading);
        if (start >= 0) {
            int end = page.indexOf("\n## ", start + 1);
            return page.substring(0, start) + heading + body + (end < 0 ? "" : page.substring(end));
        }
        for (Section later : Section.values()) {
            int next = page.indexOf("\n" + later.heading());
            if (later.compareTo(section) > 0 && next >= 0) {
                return page.substring(0, next) + heading + body + page.substring(next);
            }
        }
        return page + heading + body;
    }
}
