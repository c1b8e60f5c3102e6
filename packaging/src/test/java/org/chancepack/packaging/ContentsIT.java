package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What the archive holds besides the command. */
@DisabledOnOs(OS.WINDOWS)
class ContentsIT {
    private static List<String> found(String pattern, Path file) throws Exception {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theListOfLicencesNamesJustTheLibrariesInTheJar() throws Exception {
        Path home = Install.shared().home();
        Set<String> listed = new TreeSet<>(found("\\| `([\\w.]+)` \\|", home.resolve("licenses/README.md")));
        listed.add("org.chancepack");

        Set<String> present = new TreeSet<>();
        try (ZipFile jar = new ZipFile(home.resolve("lib/chancepack.jar").toFile())) {
            for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
                if (!entry.endsWith(".class")) continue;
                String place = entry.substring(0, entry.lastIndexOf('/') + 1).replace('/', '.');
                present.add(listed.stream()
                        .filter(name -> place.startsWith(name + "."))
                        .findFirst()
                        .orElse(place));
            }
        }
        assertEquals(listed, present, "packaging/src/archive/licenses/README.md");
        assertTrue(Files.readString(home.resolve("licenses/jackson-core/META-INF/LICENSE"))
                .contains("Version 2.0"));
        assertTrue(Files.exists(home.resolve("licenses/commons-csv/META-INF/NOTICE.txt")));
    }

    @Test
    void everyLineOfTheWindowsLauncherEndsAsWindowsNeeds() throws Exception {
        String script = Files.readString(Install.shared().home().resolve("bin/chancepack.cmd"));
        assertTrue(script.endsWith("\r\n"));
        assertFalse(script.replace("\r\n", "").contains("\n"));
    }

    @Test
    void theManualsLinksToItselfLeadToFilesOfTheArchive() throws Exception {
        Path home = Install.shared().home();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                for (String link : found("\\]\\(([\\w./-]+)[#)]", page)) {
                    Path target = page.resolveSibling(link).normalize();
                    Path inProject = Install.PROJECT.resolve(home.relativize(target));
                    boolean isSource = Files.exists(inProject) && link.contains("/src/") && !link.contains("examples/");
                    assertTrue(isSource || Files.exists(target), home.relativize(page) + " links to " + link);
                }
            }
        }
    }
}
