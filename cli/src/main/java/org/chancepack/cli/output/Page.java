package org.chancepack.cli.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Precision;
import org.chancepack.cli.text.Sense;
import org.chancepack.cli.text.Table;
import org.chancepack.cli.text.Text;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.chancepack.solver.internal.problem.Copies;
import org.jspecify.annotations.Nullable;

/** An answer's text as it is written, and the parts that several answers share. It makes all that it is given inert. */
final class Page {
    private static final String INDENT = "  ";
    private static final int LABEL_WIDTH = 13;

    final Odds odds;
    final Sense sense;

    private final Input input;
    private final Problem problem;
    private final StringBuilder out = new StringBuilder();

    Page(Input input, String verdict) {
        this.input = input;
        problem = input.problem();
        odds = new Odds(input);
        sense = Sense.of(problem);
        out.append(Text.inert(input.name() + ": " + verdict)).append('\n');
        SourceTable table = input.table();
        if (table != null) out.append(Text.paragraph(INDENT, table.reading()));
    }

    void gap() {
        out.append('\n');
    }

    void heading(String heading) {
        gap();
        out.append(Text.paragraph(INDENT, heading));
    }

    /** Adds a sentence under a heading. */
    void sentence(String sentence) {
        out.append(Text.paragraph(INDENT + INDENT, sentence));
    }

    void bullets(List<String> lines) {
        for (String line : lines) out.append(Text.paragraph(INDENT + INDENT + "- ", line));
    }

    void field(String label, String text) {
        out.append(Text.paragraph(label(label), text));
    }

    private static String label(String label) {
        return INDENT + label + " ".repeat(LABEL_WIDTH - label.length());
    }

    void table(Table table) {
        table.appendTo(out);
    }

    /** Returns the required probability, and says so if it is the default. */
    String requirement() {
        if (!Asked.isPlain(problem)) return "required: " + Asked.all(problem, input.probabilityAssumed());
        return Numbers.exactPercent(problem.probability()) + " required"
                + (input.probabilityAssumed() ? " by default" : "");
    }

    /** Adds a plan's chance, and what it rests on. */
    void probability(Selection selection, @Nullable CorrelationTrial trial) {
        String digits = odds.alwaysFits(selection) ? "100 %" : Odds.neverFits(selection) ? "0 %" : odds.fit(selection);
        if (Asked.isPlain(problem)) {
            field("Probability", digits + " that everything fits (" + requirement() + ")");
        } else {
            field("Probability", digits + " that everything fits at once");
            String reached = problem.compiled().hasJointRisk() ? ", where this plan has " + odds.joint(selection) : "";
            field("Required", Asked.all(problem, input.probabilityAssumed()) + reached);
        }
        if (!input.ignoredSpreads().isEmpty()) field("Warning", Caveats.ignoredSpreads(input));
        if (trial == null) return;
        String level = "a correlation of " + Numbers.exact(CorrelationTrial.CORRELATION);
        field(
                "Correlated",
                trial.plan() == null
                        ? "The chance at " + level + " is not worked out, for a limit of size or time."
                        : odds.fit(trial.plan()) + " at " + level
                                + ". The table states none; --correlation gives one.");
    }

    /** Adds how many scenarios a plan fits in, and a sentence on what that shows. */
    void scenarios(Simulation count, String meaning) {
        field("Scenarios", count.fits() + " of " + count.runs() + " fit. " + meaning);
    }

    void selected(Selection selection) {
        int copies = 0;
        for (int number : selection.copies().values()) copies += number;
        Copies offered = problem.compiled().copies();
        field(
                "Selected",
                selection.items().size() + " of " + Text.counted(problem.items().size(), "item")
                        + (offered.hasSeveral()
                                ? ", with " + copies + " of their " + offered.total() + " copies"
                                : ""));
        if (selection.items().isEmpty()) return;
        if (problem.knapsacks().isEmpty()) {
            out.append(Text.wrapped(label(""), listed(Names.counted(selection.copies()))));
            return;
        }
        List<Holding> used = Holding.all(problem, selection);
        BigDecimal cost = Holding.cost(used);
        field(
                "Knapsacks",
                used.size() + " of " + problem.knapsacks().size() + " used"
                        + (cost.signum() > 0 ? ", at a cost of " + NumberText.exact(cost) : ""));
        for (Holding holding : used) {
            List<String> pieces = listed(Names.counted(holding.items()));
            pieces.add(0, holding.knapsack().name() + ":");
            if (!holding.uses().isEmpty()) pieces.add("(" + holding.fullness() + " full)");
            out.append(Text.wrapped(label(""), pieces));
        }
    }

    /** Adds a list of names under a heading, or nothing if there are none. */
    void names(String label, List<String> names) {
        if (!names.isEmpty()) out.append(Text.wrapped(INDENT + INDENT + label + " ", listed(names)));
    }

    /** Returns names as the pieces of a list with commas. A name that holds a comma is quoted. */
    static List<String> listed(List<String> names) {
        List<String> pieces = new ArrayList<>();
        for (String name : names) {
            String piece = name.indexOf(',') < 0 ? name : '"' + name + '"';
            pieces.add(pieces.size() < names.size() - 1 ? piece + "," : piece);
        }
        return pieces;
    }

    /** Returns the pieces that say what one selection adds to another, and what it drops. */
    static List<String> changes(Selection from, Selection to) {
        List<String> pieces = new ArrayList<>();
        addOnlyIn(to, from, "adds", pieces);
        addOnlyIn(from, to, "drops", pieces);
        return pieces;
    }

    private static void addOnlyIn(Selection one, Selection other, String verb, List<String> pieces) {
        List<String> own = Names.beyond(one, other);
        if (own.isEmpty()) return;
        if (!pieces.isEmpty()) pieces.add(pieces.remove(pieces.size() - 1) + ";");
        pieces.add(verb);
        pieces.addAll(listed(own));
    }

    void resources(Selection selection) {
        List<ResourceUse> uses = Holding.usesOf(selection);
        if (uses.isEmpty()) return;
        boolean varies = false;
        for (ResourceUse use : uses) varies |= use.sd() > 0;
        List<String> headings = new ArrayList<>(
                List.of("Capacity", "Expected use", "Std. deviation", "Chance of overflow", "Share of risk"));
        if (varies) headings.addAll(List.of("Needed", "Overrun"));
        Table table = new Table(
                problem.knapsacks().isEmpty() ? List.of("Resource") : List.of("Knapsack", "Resource"), headings);
        for (ResourceUse use : uses) {
            Precision precision = Precision.of(use.mean(), use.sd());
            List<String> numbers = new ArrayList<>(List.of(
                    Numbers.exact(use.capacity()),
                    use.sd() == 0 ? Numbers.exact(use.mean()) : precision.nearest(use.mean()),
                    precision.nearest(use.sd()),
                    odds.overflow(use),
                    Math.round(100 * use.riskShare()) + " %"));
            if (varies) numbers.addAll(List.of(odds.needed(use), odds.overrun(use)));
            table.add(
                    use.knapsack().isEmpty()
                            ? List.of(use.name())
                            : List.of(use.knapsack().get(), use.name()),
                    numbers,
                    List.of());
        }
        gap();
        table(table);
        if (!varies) return;
        String chance = Asked.isPlain(problem)
                ? "a chance of " + Numbers.exactPercent(problem.probability())
                : "its required chance";
        heading("Needed: the capacity for " + chance + " by itself. Overrun: the mean excess in an overflow.");
    }

    /** Returns the verdict on a problem that has no answer at its probability. */
    static String infeasible(Input input) {
        if (!Asked.isPlain(input.problem())) {
            return "infeasible: no selection obeys the rules and fits with the required probabilities";
        }
        return "infeasible: no selection obeys the rules and fits with a probability of "
                + Numbers.exactPercent(input.problem().probability())
                + (input.probabilityAssumed() ? ", the default" : "");
    }

    /** Adds why the problem has no answer, if that is known. */
    void whyInfeasible(@Nullable Conflict conflict) {
        if (conflict == null) return;
        heading("No selection meets all of this:");
        conflict(conflict);
    }

    /** Adds a conflict's members, under a heading or a sentence that leads to them. */
    void conflict(Conflict conflict) {
        bullets(Wording.conflict(problem, conflict));
        if (!conflict.isMinimal()) {
            sentence("The search was stopped, so some of these may play no part.");
        } else if (conflict.rules().size() + conflict.resources().size() > 1) {
            sentence("Without any one of these, the others can be met.");
        }
    }

    /** Adds what a tolerance on values means, if one was used. */
    void tolerance(double tolerance) {
        if (tolerance > 0) heading(Wording.tolerance(tolerance));
    }

    /** Returns the text, which ends with what the reader passed over. */
    String finish() {
        if (!input.ignoredColumns().isEmpty() || !input.notes().isEmpty()) gap();
        if (!input.ignoredColumns().isEmpty()) {
            out.append(Text.wrapped(INDENT + "Ignored columns: ", listed(input.ignoredColumns())));
        }
        for (String note : input.notes()) out.append(Text.paragraph(INDENT + "Note: ", note));
        return out.toString();
    }
}
