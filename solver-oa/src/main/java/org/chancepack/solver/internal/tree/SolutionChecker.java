package org.chancepack.solver.internal.tree;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.packing.Packer;
import org.jspecify.annotations.Nullable;

/** Puts selections to the true functions, and hands those that pass to the incumbent. Belongs to one thread. */
public final class SolutionChecker {

    private final SearchState shared;
    private final Instance instance;
    private final WorkCounter work;
    private @Nullable Packer packer;

    SolutionChecker(SearchState shared, WorkCounter work) {
        this.shared = shared;
        this.work = work;
        instance = shared.instance;
    }

    /** Offers a selection, and returns whether it is proved that neither it nor any that contains it fits. */
    boolean rulesOutSupersets(int[] items) {
        return offer(items) == Verdict.OVERFLOWS && instance.isMonotone();
    }

    /** Offers a selection. One that breaks a rule, or is worth less than the incumbent, gets no verdict. */
    public Verdict offer(int[] items) {
        Objective objective = instance.objective();
        BigDecimal total = objective.total(items.length == 0 ? items : objective.withFirstCost(items));
        if (total.compareTo(shared.incumbent.total()) < 0) return Verdict.UNKNOWN;
        int[] placement = Evaluation.placement(instance.items(), items);
        work.spend(placement.length);
        if (!instance.obeysRules(placement)) return Verdict.UNKNOWN;
        Verdict verdict = instance.knapsacks() > 1 && items.length > 0 ? pack(items, placement) : Verdict.FITS;
        if (verdict == Verdict.FITS) return judge(placement).verdict();
        if (verdict.isMarginal()) shared.incumbent.noteMarginal(total, verdict);
        return verdict;
    }

    /** Offers a placement, and returns its evaluation; null if it breaks a rule. */
    public @Nullable Evaluation offerPlaced(int[] placement) {
        work.spend(placement.length);
        return instance.obeysRules(placement) ? judge(placement) : null;
    }

    private Evaluation judge(int[] placement) {
        Evaluation evaluation = new Evaluation(instance, placement);
        work.spend(instance.work(evaluation.items().length));
        if (evaluation.verdict() == Verdict.FITS) shared.incumbent.offer(evaluation, evaluation.total());
        if (evaluation.verdict().isMarginal()) shared.incumbent.noteMarginal(evaluation.total(), evaluation.verdict());
        return evaluation;
    }

    private Verdict pack(int[] items, int[] placement) {
        if (packer == null) packer = new Packer(shared.bins(), work);
        return packer.pack(items, placement);
    }
}
