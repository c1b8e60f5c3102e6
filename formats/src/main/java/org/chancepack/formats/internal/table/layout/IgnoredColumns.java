package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** Names the columns that are no part of the problem, and points out those that look as if they were meant to be. */
public final class IgnoredColumns {
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "needs",
                    List.of(
                            "requires",
                            "depends on",
                            "dependency",
                            "dependencies",
                            "prerequisites",
                            "predecessors",
                            "benötigt"),
            "group", List.of("exclusive", "excludes", "alternatives", "gruppe", "groupe", "grupo"),
            "must", List.of("must have", "must do", "mandatory", "required", "committed"));
    private static final List<String> SPREADS = List.of("var", "variance", "deviation", "spread", "uncertainty", "±");

    private IgnoredColumns() {}

    public static List<String> of(Layout layout, List<SizeReader> resources, Notes notes) {
        Set<Column> used = new HashSet<>();
        Map<String, String> meant = new HashMap<>();
        List<String> withoutSds = new ArrayList<>();
        for (SizeReader resource : resources) {
            used.add(resource.mean());
            used.add(resource.sd());
            if (resource.sd().exists()) continue;
            String stem = resource.mean().heading().stem();
            withoutSds.add(stem);
            meant.put(stem + " sd", stem + " sd");
            for (String spread : SPREADS) meant.put(stem + ' ' + spread, stem + " sd");
        }
        for (String word : Layout.RULE_HEADINGS) {
            if (layout.columns.stream().anyMatch(column -> column.heading().is(word))) continue;
            meant.put(word, word);
            for (String synonym : SYNONYMS.getOrDefault(word, List.of())) meant.put(synonym, word);
        }
        List<String> ignored = new ArrayList<>();
        for (Column column : layout.otherColumns()) {
            if (used.contains(column)) continue;
            if (!column.name().isEmpty()) {
                ignored.add(column.name());
            } else if (layout.body.stream().anyMatch(row -> !column.in(row).isEmpty())) {
                notes.add("Ignored, with no heading", column.title());
            }
            String near = column.heading().sd()
                    ? null
                    : Spelling.nearest(column.heading().stem(), meant.keySet());
            for (String stem : withoutSds) {
                boolean namedAfter =
                        !column.heading().sd() && column.heading().stem().startsWith(stem + ' ');
                if (near == null && namedAfter) near = stem + " sd";
            }
            if (near != null && !column.name().isEmpty()) {
                notes.add("Nothing in " + column.title() + " is used; did you mean "
                        + Quoting.quoted(meant.getOrDefault(near, near)) + "?");
            }
        }
        if (!ignored.isEmpty() && resources.stream().allMatch(SizeReader::isFixed)) {
            notes.add("Every size is taken as certain, since no resource has a column of sds or a distribution.");
        }
        return List.copyOf(ignored);
    }
}
