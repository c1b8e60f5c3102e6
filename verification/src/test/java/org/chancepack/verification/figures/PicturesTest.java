package org.chancepack.verification.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PicturesTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void theoryPageShowsWhatTheCodeDraws() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/theory.md"));
        for (Map.Entry<String, String> picture : Main.pictures().entrySet()) {
            String committed = Files.readString(ROOT.resolve(Main.FOLDER).resolve(picture.getKey()));
            assertEquals(committed, picture.getValue(), "run verification/run figures");
            assertTrue(page.contains("(theory/" + picture.getKey() + ")"), picture.getKey());
        }
    }
}
