package org.chancepack.verification.accuracy;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.Truth;

/** Keeps the oracle's values between runs, in a file for each region and seed. Values are found by their point. */
record SampleCache(Path folder) {
    List<Sample> samples(Region region, long seed, int count) throws IOException {
        Path file = folder.resolve(region.id() + "." + seed + ".gz");
        Map<Point, Sample> known = Files.exists(file) ? read(file, region) : new LinkedHashMap<>();
        int stored = known.size();
        List<Sample> samples = new ArrayList<>();
        for (Point point : region.points(seed, count)) samples.add(known.computeIfAbsent(point, Sample::at));
        if (known.size() > stored) write(file, known.values());
        return samples;
    }

    private static Map<Point, Sample> read(Path file, Region region) throws IOException {
        Map<Point, Sample> samples = new LinkedHashMap<>();
        try (var bytes = Files.newInputStream(file);
                var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(bytes)))) {
            for (int left = in.readInt(); left > 0; left--) {
                double x = in.readDouble();
                List<Double> shapes = new ArrayList<>();
                while (shapes.size() < region.family().shapeCount()) shapes.add(in.readDouble());
                Map<String, Truth> truths = new LinkedHashMap<>();
                for (int columns = in.readInt(); columns > 0; columns--) {
                    truths.put(in.readUTF(), new Truth(in.readDouble(), in.readDouble()));
                }
                Point point = new Point(region.family(), x, shapes);
                samples.put(point, new Sample(point, truths));
            }
            // Only a read past the end checks the stream's checksum.
            if (in.read() >= 0) throw new IOException("data after the last point");
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("cannot read " + file + "; delete it to have it made again (" + e + ")", e);
        }
        return samples;
    }

    /** Replaces the file in one step, so that a run beside this one never reads half of it. */
    private void write(Path file, Collection<Sample> samples) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "draft", ".tmp");
        try (var out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(draft))))) {
            out.writeInt(samples.size());
            for (Sample sample : samples) {
                out.writeDouble(sample.point().x());
                for (double shape : sample.point().shapes()) out.writeDouble(shape);
                out.writeInt(sample.truths().size());
                for (Map.Entry<String, Truth> column : sample.truths().entrySet()) {
                    out.writeUTF(column.getKey());
                    out.writeDouble(column.getValue().nearest());
                    out.writeDouble(column.getValue().offset());
                }
            }
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
