package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.solver.Rule;
import org.chancepack.solver.internal.problem.ProblemLimits;

/**
 * Makes a rule of each item that must be chosen, each item that needs others, and each group. A conflict is explained
 * rule by rule, so rules are merged only as far as a problem's limit demands.
 */
final class RulePacking {

    private RulePacking() {}

    /** Returns the rules, or throws an {@link IllegalArgumentException} if no merging makes them few enough. */
    static List<Rule> rules(
            List<String> musts,
            List<Rule.Requires> needs,
            List<List<String>> groups,
            Map<String, Integer> copies,
            Notes notes) {
        int surplus = musts.size() + needs.size() + groups.size() - ProblemLimits.RULES;
        if (surplus > 0) {
            notes.add("Some rules are merged, because a problem holds at most " + ProblemLimits.RULES + ".");
        }
        List<Rule> rules = new ArrayList<>();
        int single = surplus > 0 ? Math.max(0, musts.size() - surplus - 1) : musts.size();
        for (String item : musts.subList(0, single)) rules.add(Rule.include(item));
        if (single < musts.size()) rules.add(new Rule.Include(musts.subList(single, musts.size())));
        rules.addAll(merged(needs, copies, rules.size() + needs.size() + groups.size() - ProblemLimits.RULES));
        for (List<String> group : groups) rules.add(new Rule.Count(group, 0, 1));
        if (groups.stream().flatMap(List::stream).anyMatch(copies::containsKey)) {
            notes.add("A group allows one copy in all, even of an item that has more.");
        }
        if (rules.size() <= ProblemLimits.RULES) return rules;
        throw new IllegalArgumentException("the columns \"needs\", \"group\" and \"must\" make " + rules.size()
                + " rules even when they are merged, but a problem holds at most " + ProblemLimits.RULES);
    }

    /** Items with the same needs share one rule for each item needed, the largest saving first. */
    private static List<Rule> merged(List<Rule.Requires> needs, Map<String, Integer> copies, int surplus) {
        if (surplus <= 0) return List.copyOf(needs);
        Map<Set<String>, List<Rule.Requires>> alike = new LinkedHashMap<>();
        for (Rule.Requires rule : needs) {
            alike.computeIfAbsent(new HashSet<>(rule.needs()), absent -> new ArrayList<>())
                    .add(rule);
        }
        List<List<Rule.Requires>> families = new ArrayList<>(alike.values());
        families.sort(Comparator.comparingInt(RulePacking::saving).reversed());
        List<Rule> rules = new ArrayList<>();
        int left = surplus;
        for (List<Rule.Requires> family : families) {
            List<String> needed = family.get(0).needs();
            int saved = Math.max(0, Math.min(left, saving(family)));
            int merged = saved == 0 ? 0 : saved + needed.size();
            for (int i = 0; merged > 0 && i < needed.size(); i++) {
                rules.add(allNeed(family.subList(0, merged), needed.get(i), copies));
            }
            rules.addAll(family.subList(merged, family.size()));
            left -= saved;
        }
        return rules;
    }

    private static int saving(List<Rule.Requires> family) {
        return family.size() - family.get(0).needs().size();
    }

    /** Of k copies none is chosen without the one needed exactly if their count is at most k times its own. */
    private static Rule allNeed(List<Rule.Requires> needing, String needed, Map<String, Integer> copies) {
        Map<String, Integer> weights = new LinkedHashMap<>();
        for (Rule.Requires rule : needing) weights.put(rule.item(), 1);
        weights.put(
                needed,
                -needing.stream()
                        .mapToInt(rule -> copies.getOrDefault(rule.item(), 1))
                        .sum());
        return Rule.linear(weights, null, 0);
    }
}
