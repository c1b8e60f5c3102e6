package org.chancepack.solver.internal.search;

import java.util.Arrays;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.packing.Fit;
import org.chancepack.solver.internal.packing.Packer;
import org.jspecify.annotations.Nullable;

/** Puts selections to the true functions, and hands those that pass to the incumbent. Belongs to one thread. */
final class Judge {
    /** The work of one special function. */
    private static final int WORK_PER_RISK = 1_000;

    private final Search search;
    private final Instance instance;
    private final Meter meter;
    private @Nullable Packer packer;

    Judge(Search search, Meter meter) {
        this.search = search;
        this.instance = search.instance;
        this.meter = meter;
    }

    /** Offers a selection, and returns whether it is proved that neither it nor any that contains it fits. */
    boolean rulesOutSupersets(int[] items) {
        return offer(items) == Fit.OVERFULL && instance.isMonotone();
    }

    /** Offers a selection. One that breaks a rule, or is worth less than the incumbent, stays undecided. */
    Fit offer(int[] items) {
        if (instance.values().sum(items) < search.incumbent.value()) return Fit.UNDECIDED;
        int[] placement = new int[instance.items()];
        Arrays.fill(placement, -1);
        for (int item : items) placement[item] = 0;
        meter.spend(placement.length);
        if (!instance.obeysRules(placement)) return Fit.UNDECIDED;
        if (instance.knapsacks() > 1 && items.length > 0) {
            if (packer == null) packer = new Packer(search.bins(), meter);
            Fit fit = packer.pack(items, placement);
            if (fit != Fit.FITS) return fit;
        }
        meter.spend((long) instance.resources() * (WORK_PER_RISK + 2L * items.length));
        Evaluation evaluation = new Evaluation(instance, placement);
        if (!evaluation.fits()) return Fit.OVERFULL;
        search.incumbent.offer(evaluation.value(), placement);
        return Fit.FITS;
    }
}
