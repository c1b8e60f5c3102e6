package org.chancepack.verification.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** {@code verification/run figures} rewrites the pictures of docs/theory.md. */
public final class Main {
    static final Path FOLDER = Path.of("docs", "theory");

    private Main() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            System.err.println("usage: verification/run figures");
            System.exit(2);
        }
        Files.createDirectories(FOLDER);
        for (Map.Entry<String, String> picture : pictures().entrySet()) {
            System.out.println(Files.writeString(FOLDER.resolve(picture.getKey()), picture.getValue()));
        }
    }

    /** The SVG text of each picture, by file name. */
    static Map<String, String> pictures() {
        return Map.of(
                "curves.svg", CurvePictures.table2(),
                "shapes.svg", CurvePictures.smallCapacities(),
                "condition.svg", ConditionPicture.draw());
    }
}
