package org.chancepack.verification.accuracy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One library's tallies, by measure and region. */
final class Scorecard {
    private final Library library;
    private final Map<Measure, Map<Region, Tally>> tallies = new LinkedHashMap<>();

    Scorecard(Library library) {
        this.library = library;
    }

    Library library() {
        return library;
    }

    void add(Region region, List<Answer> answers) {
        answers.stream()
                .collect(Collectors.groupingBy(Answer::measure, LinkedHashMap::new, Collectors.toList()))
                .forEach((measure, group) -> tallies.computeIfAbsent(measure, unused -> new LinkedHashMap<>())
                        .put(region, Tally.of(group)));
    }

    List<Measure> measures() {
        return tallies.keySet().stream().sorted(Measure.ORDER).toList();
    }

    Map<Region, Tally> byRegion(Measure measure) {
        return tallies.getOrDefault(measure, Map.of());
    }

    Optional<Tally> total(Measure measure) {
        return byRegion(measure).values().stream().reduce(Tally::plus);
    }

    Optional<Tally> total(Kind kind) {
        return tallies.keySet().stream()
                .filter(measure -> measure.kind() == kind)
                .flatMap(measure -> total(measure).stream())
                .reduce(Tally::plus);
    }

    long misses() {
        return tallies.values().stream()
                .flatMap(regions -> regions.values().stream())
                .mapToLong(Tally::misses)
                .sum();
    }
}
