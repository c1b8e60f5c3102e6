package org.chancepack.verification.oracle;

import java.util.LinkedHashMap;
import java.util.Map;

/** Names the results of one evaluation as the reference tables name their columns, and adds the inverses. */
final class Columns {
    private Columns() {}

    static Map<String, Real> of(Point point, Tails tails) {
        Map<String, Real> columns = new LinkedHashMap<>();
        Tail lower = tails.on(Side.LOWER);
        Tail upper = tails.on(Side.UPPER);
        Roots roots = new Roots(point, tails);
        switch (point.family()) {
            case GAMMA -> {
                addShaped(columns, "P", lower, roots);
                addShaped(columns, "Q", upper, roots);
            }
            case BETA -> {
                addShaped(columns, "I", lower, roots);
                addShaped(columns, "C", upper, roots);
            }
            case NORMAL -> {
                columns.put("cdf", lower.probability());
                columns.put("logCdf", lower.log());
                columns.put("logCdf_dz", lower.dx());
                columns.put("logCdf_dzz", lower.dxx());
                roots.ofProbability(lower).ifPresent(root -> columns.put("quantile", root));
                roots.ofLog(lower).ifPresent(root -> columns.put("quantileOfLog", root));
            }
        }
        return columns;
    }

    private static void addShaped(Map<String, Real> columns, String name, Tail tail, Roots roots) {
        String log = "log" + name;
        columns.put(name, tail.probability());
        columns.put(log, tail.log());
        columns.put(log + "_dx", tail.dx());
        columns.put(log + "_dxx", tail.dxx());
        columns.put(log + "_da", tail.byShape().get(0));
        columns.put(log + "_daa", tail.byShapes().get(0));
        if (tail.byShape().size() == 1) {
            columns.put(log + "_dax", tail.mixed().get(0));
        } else {
            columns.put(log + "_db", tail.byShape().get(1));
            columns.put(log + "_dxa", tail.mixed().get(0));
            columns.put(log + "_dxb", tail.mixed().get(1));
            columns.put(log + "_dab", tail.byShapes().get(1));
            columns.put(log + "_dbb", tail.byShapes().get(2));
        }
        roots.ofProbability(tail).ifPresent(root -> columns.put("inverse" + name, root));
    }
}
