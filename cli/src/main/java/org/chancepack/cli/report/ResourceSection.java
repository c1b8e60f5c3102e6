package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Odds;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;

/** The plan's use of each resource against its capacity, and where the risk lies. */
final class ResourceSection {
    /** About two printed sheets of each. */
    private static final int MOST_CHARTS = 18;

    /** Knapsacks' charts look much alike, and a table has already said how full each is. */
    private static final int MOST_KNAPSACK_CHARTS = 6;

    /** Charts and rows together. */
    private static final int MOST_SHOWN = 100;

    /** Shares that agree to this part of the whole read as the same. */
    private static final double TIED_SHARE = 0.001;

    /** The riskiest first, and among those with no risk the fullest. */
    private static final Comparator<ResourceUse> TIGHTEST_FIRST = Comparator.comparingDouble(
                    ResourceUse::overflowProbability)
            .thenComparingDouble(use -> use.mean() == 0 ? 0 : use.mean() / use.capacity())
            .reversed();

    private final Odds odds;

    /** Of knapsacks that are alike, only the first has its uses here. */
    private final List<ResourceUse> uses = new ArrayList<>();

    private final Map<ResourceUse, Alike> runs = new HashMap<>();
    private final List<ResourceUse> ranked;
    private final int risky;
    private final int charts;
    private final Problem problem;

    private ResourceSection(Plan plan) {
        odds = plan.odds();
        problem = plan.problem();
        charts = problem.knapsacks().isEmpty() ? MOST_CHARTS : MOST_KNAPSACK_CHARTS;
        if (problem.knapsacks().isEmpty()) uses.addAll(plan.selection().resources());
        for (Alike run : Alike.runs(plan)) {
            uses.addAll(run.first().uses());
            for (ResourceUse use : run.first().uses()) runs.put(use, run);
        }
        ranked = uses.stream().sorted(TIGHTEST_FIRST).toList();
        risky = uses.stream()
                .filter(use -> !odds.alwaysFits(use))
                .mapToInt(this::count)
                .sum();
    }

    static Html of(Plan plan) {
        ResourceSection section = new ResourceSection(plan);
        return section.uses.isEmpty() ? new Html() : section.html();
    }

    static Html name(ResourceUse use) {
        Html resource = Html.name(use.name());
        return use.knapsack().isEmpty()
                ? resource
                : resource.add(" in {}", Html.name(use.knapsack().get()));
    }

    private int count(ResourceUse use) {
        Alike run = runs.get(use);
        return run == null ? 1 : run.count();
    }

    private int count(List<ResourceUse> some) {
        return some.stream().mapToInt(this::count).sum();
    }

    private Html heading(ResourceUse use) {
        Alike run = runs.get(use);
        if (run == null || run.count() == 1) return name(use);
        return Html.name(use.name()).add(" in each of {}", run.name());
    }

    private Html html() {
        Html html = new Html().say("{}", carrier()).add("<div class=\"cards\">\n");
        for (ResourceUse use : uses.size() <= charts ? uses : ranked.subList(0, charts)) html.add(card(use));
        html.add("</div>\n");
        if (risky > 0) {
            html.add(Html.note("The higher a shape stands, the likelier that total is."
                    + " The dark part, to the right of the dashed capacity, is the chance of overflow."
                    + (risky > 1
                            ? " The capacity needed is that at which a resource by itself fits with that chance."
                            : "")));
        }
        return uses.size() <= charts ? html : html.add(rest());
    }

    private Html carrier() {
        if (risky == 0) {
            return Html.of(
                    odds.isConclusive()
                            ? "Yes, for certain: nothing in this plan can exceed a capacity."
                            : "Nothing in this plan exceeds a capacity with the sizes that were read. Real sizes may.");
        }
        ResourceUse worst = ranked.get(0);
        if (worst.overflowProbability() == 0) return Html.of("Every chance of overflow is too small to compute.");
        String overflow = odds.overflow(worst);
        if (risky == 1) {
            return Html.of(
                    "<strong>All the risk lies in {}.</strong> Its chance of overflow is {}.", name(worst), overflow);
        }
        if (count(worst) > 1 || worst.riskShare() - ranked.get(1).riskShare() < TIED_SHARE) {
            return Html.of(
                    "<strong>The risk is shared.</strong> No single capacity carries the most; the greatest chance of overflow is {}.",
                    overflow);
        }
        return Html.of(
                "<strong>The greatest risk lies in {}.</strong> Its chance of overflow is {}, and it carries {} of the"
                        + " plan's risk.",
                name(worst),
                overflow,
                share(worst));
    }

    private String share(ResourceUse use) {
        if (odds.alwaysFits(use)) return "none";
        if (risky == 1) return "all";
        if (ranked.get(0).overflowProbability() == 0) return "–";
        double percent = 100 * use.riskShare();
        return Figures.set(percent < 1 ? "< 1 %" : percent > 99 ? "> 99 %" : Math.round(percent) + " %");
    }

    private Html card(ResourceUse use) {
        String amount = Figures.amount(use);
        String title = "Use of " + Html.shortened(use.name())
                + use.knapsack()
                        .map(knapsack -> " in " + Html.shortened(knapsack))
                        .orElse("")
                + ": " + amount + " against a capacity of " + Figures.exact(use.capacity())
                + ". Chance of overflow: " + odds.overflow(use) + ".";
        Card card = new Card(heading(use), UseChart.of(use, title))
                .fact(use.sd() == 0 ? (odds.isConclusive() ? "Use, known exactly" : "Use") : "Expected use", amount)
                .fact("Chance of overflow", odds.overflow(use));
        if (use.sd() > 0) {
            card.fact("Capacity needed for " + Figures.level(Asked.of(problem, use.name())), odds.needed(use));
        }
        if (use.overflowProbability() > 0) card.fact("Average overrun, if it overflows", odds.overrun(use));
        return (risky > 1 ? card.fact("Share of the risk", share(use)) : card).html();
    }

    private Html rest() {
        Grid grid = new Grid("Resource")
                .numbers("Capacity")
                .numbers("Expected use")
                .numbers("Chance of overflow")
                .numbers("Share of the risk")
                .numbers("Needed")
                .numbers("Overrun");
        int shown = Math.min(uses.size(), MOST_SHOWN);
        for (ResourceUse use : ranked.subList(charts, shown)) {
            String amount = Figures.amount(use);
            grid.row(
                    false,
                    List.of(
                            heading(use),
                            Figures.exact(use.capacity()),
                            amount,
                            odds.overflow(use),
                            share(use),
                            odds.needed(use),
                            odds.overrun(use)));
        }
        Html html = new Html()
                .say(
                        "The charts show the {} riskiest of {} capacities. These come next:",
                        count(ranked.subList(0, charts)),
                        Figures.exact(count(ranked)))
                .add(grid.html());
        if (shown == uses.size()) return html;
        return html.add(Html.note(
                "Not shown for lack of room: {} more, none of them riskier than the last row.",
                Figures.exact(count(ranked.subList(shown, ranked.size())))));
    }
}
