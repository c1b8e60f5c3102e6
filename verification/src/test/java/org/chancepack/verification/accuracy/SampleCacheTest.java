package org.chancepack.verification.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleCacheTest {
    private final Region region = RegionTest.named("beta-moderate");

    @TempDir
    Path folder;

    @Test
    void storedValuesAreTheOraclesAndAreNotMadeTwice() throws IOException {
        SampleCache cache = new SampleCache(folder);
        List<Sample> fresh = region.points(3, 4).stream().map(Sample::at).toList();
        assertEquals(fresh.subList(0, 2), cache.samples(region, 3, 2));
        assertEquals(fresh, cache.samples(region, 3, 4));

        Path file = folder.resolve("beta-moderate.3.gz");
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertEquals(fresh, cache.samples(region, 3, 4));
        assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(file));
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        SampleCache cache = new SampleCache(folder);
        cache.samples(region, 3, 1);
        Path file = folder.resolve("beta-moderate.3.gz");
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
        IOException refusal = assertThrows(IOException.class, () -> cache.samples(region, 3, 1));
        assertTrue(refusal.getMessage().contains(file.toString()), refusal.getMessage());
    }
}
