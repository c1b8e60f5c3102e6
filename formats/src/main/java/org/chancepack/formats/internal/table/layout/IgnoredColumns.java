package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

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
    private static final Pattern SPREAD_WORD = Pattern.compile("±|\\+/?-|(?<!\\p{L})(?:var|variance|deviation|spread"
            + "|uncertainty|range|cv|contingency|overrun|accuracy|tolerance|distribution|correlation)(?!\\p{L})");

    private final Layout layout;
    private final List<SizeReader> resources;

    /** What a heading may have been meant as, by the stems that are near it. */
    private final Map<String, String> meant = new HashMap<>();

    private final List<String> withoutSds = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> spreads = new ArrayList<>();

    public IgnoredColumns(Layout layout, List<SizeReader> resources, Column copies, Notes notes) {
        this.layout = layout;
        this.resources = resources;
        Set<Column> used = new HashSet<>(Set.of(copies));
        if (!copies.exists()) List.of("quantity", "qty").forEach(word -> meant.put(word, CopiesColumn.HEADING));
        Set<Column> setAside = new HashSet<>();
        for (SizeReader resource : resources) {
            used.addAll(resource.columns());
            setAside.addAll(resource.unused());
            if (!resource.hasOwnSpreads()) expectSds(resource.group().heading().stem());
        }
        expectRules();
        for (Column column : layout.otherColumns()) {
            if (used.contains(column)) continue;
            if (column.name().isEmpty()) {
                if (layout.isFilled(column)) notes.add("Ignored, with no heading", column.title());
                continue;
            }
            names.add(column.name());
            String near = setAside.contains(column) ? null : nearest(column.heading());
            if (near != null) {
                notes.add("Nothing in " + column.title() + " is used; did you mean " + Quoting.quoted(near) + "?");
            }
            if (setAside.contains(column) ? isLostSpread(column) : seemsSpread(column, near)) {
                spreads.add(column.name());
            }
        }
        if (!names.isEmpty() && spreads.isEmpty() && resources.stream().allMatch(SizeReader::isFixed)) {
            notes.add("Every size is taken as certain, since no resource has a column of sds or a distribution.");
        }
    }

    /** Returns the headings of the columns that are ignored. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** Returns those that seem to say how a size varies, where no other column says it. */
    public List<String> spreads() {
        return List.copyOf(spreads);
    }

    private void expectSds(String stem) {
        withoutSds.add(stem);
        meant.put(stem + " sd", stem + " sd");
        for (String spread : SPREADS) meant.put(stem + ' ' + spread, stem + " sd");
    }

    private void expectRules() {
        for (String word : Layout.RULE_HEADINGS) {
            if (layout.columns.stream().anyMatch(column -> column.heading().is(word))) continue;
            meant.put(word, word);
            for (String synonym : SYNONYMS.getOrDefault(word, List.of())) meant.put(synonym, word);
        }
    }

    private @Nullable String nearest(Heading heading) {
        if (heading.sd()) return null;
        String near = Spelling.nearest(heading.stem(), meant.keySet());
        if (near != null) return meant.get(near);
        for (String stem : withoutSds) {
            if (heading.stem().startsWith(stem + ' ')) return stem + " sd";
        }
        return null;
    }

    private boolean isLostSpread(Column column) {
        return resources.stream()
                .anyMatch(resource ->
                        !resource.hasOwnSpreads() && resource.unused().contains(column));
    }

    /** A heading that names the value speaks of no size. */
    private boolean seemsSpread(Column column, @Nullable String near) {
        if (withoutSds.isEmpty() || !layout.isFilled(column)) return false;
        String key = Words.key(column.name());
        if (key.contains(layout.value.heading().stem())) return false;
        if (SPREAD_WORD.matcher(key).find()) return true;
        boolean named = near != null && near.endsWith(" sd");
        return layout.hasFigures(column)
                && (named || column.heading().sd() || PointHeading.of(column.heading()) != null);
    }
}
