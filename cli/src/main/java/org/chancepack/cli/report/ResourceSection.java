package org.chancepack.cli.report;

import java.util.Comparator;
import java.util.List;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Odds;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;

/** The plan's use of each resource against its capacity, and where the risk lies. */
final class ResourceSection {
    /** About two printed sheets of each. */
    private static final int MOST_CHARTS = 18;

    private static final int MOST_ROWS = 82;

    /** Shares that agree to this part of the whole read as the same. */
    private static final double TIED_SHARE = 0.001;

    /** The riskiest first, and among those with no risk the fullest. */
    private static final Comparator<ResourceUse> TIGHTEST_FIRST = Comparator.comparingDouble(
                    ResourceUse::overflowProbability)
            .thenComparingDouble(use -> use.mean() == 0 ? 0 : use.mean() / use.capacity())
            .reversed();

    private final Odds odds;
    private final List<ResourceUse> uses;
    private final List<ResourceUse> ranked;
    private final long risky;
    private final Problem problem;

    private ResourceSection(Plan plan) {
        odds = plan.odds();
        problem = plan.problem();
        uses = Holding.usesOf(plan.selection());
        ranked = uses.stream().sorted(TIGHTEST_FIRST).toList();
        risky = uses.stream().filter(use -> !odds.alwaysFits(use)).count();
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

    private Html html() {
        Html html = new Html().say("{}", carrier()).add("<div class=\"cards\">\n");
        for (ResourceUse use : uses.size() <= MOST_CHARTS ? uses : ranked.subList(0, MOST_CHARTS)) html.add(card(use));
        html.add("</div>\n");
        if (risky > 0) {
            html.add(Html.note("The higher a shape stands, the likelier that total is."
                    + " The dark part, to the right of the dashed capacity, is the chance of overflow."
                    + (risky > 1
                            ? " The capacity needed is that at which a resource by itself fits with that chance."
                            : "")));
        }
        return uses.size() <= MOST_CHARTS ? html : html.add(rest());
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
        if (worst.riskShare() - ranked.get(1).riskShare() < TIED_SHARE) {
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
        Card card = new Card(name(use), UseChart.of(use, title))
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
        int shown = Math.min(uses.size(), MOST_CHARTS + MOST_ROWS);
        for (ResourceUse use : ranked.subList(MOST_CHARTS, shown)) {
            String amount = Figures.amount(use);
            grid.row(
                    false,
                    List.of(
                            name(use),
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
                        MOST_CHARTS,
                        Figures.exact(uses.size()))
                .add(grid.html());
        if (shown == uses.size()) return html;
        return html.add(Html.note(
                "Not shown for lack of room: {} more, none of them riskier than the last row.",
                Figures.exact(uses.size() - shown)));
    }
}
