package org.chancepack.solver.internal.convolution;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.Moments;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of a sum of sizes that share one factor under a Gaussian copula: a quadrature over the factor of a
 * convolution. Its digits do not depend on the order of the sizes. Immutable.
 */
public final class Convolution {
    /** The error that is aimed at: absolute, relative to the smaller chance, and the least that is ever asked. */
    private static final double ABSOLUTE = 1e-7;

    private static final double RELATIVE = 1e-4;
    private static final double LEAST = 2e-14;

    /** The part of that error that is always allowed, for the quadratures and for the points that are left out. */
    private static final double ALLOWED = 0.25;

    private static final double STEP_IN_WIDTHS = 0.95;

    /** A normal score beyond this has a chance that underflows. */
    private static final double FARTHEST = 39;

    /** Continuous sizes smooth the discrete ones if they have this share of the variance. */
    private static final double SMOOTHING = 1.0 / 256;

    private final List<Law> continuous = new ArrayList<>();
    private final List<DiscreteLaw> discrete = new ArrayList<>();

    /** The sizes that vary, of both kinds. */
    private final List<Law> laws = new ArrayList<>();

    private final double correlation;
    private final double share;
    private final BigDecimal origin;
    private final @Nullable BigDecimal most;
    private final double variance;
    private final boolean smooth;

    /** Prepares a sum whose chance may take this share of the error that a whole selection is allowed. */
    public Convolution(List<Law> sizes, double correlation, double share) {
        List<Law> sorted = new ArrayList<>(sizes);
        Collections.sort(sorted);
        BigDecimal least = BigDecimal.ZERO;
        BigDecimal greatest = BigDecimal.ZERO;
        double all = 0;
        double dense = 0;
        for (Law law : sorted) {
            BigDecimal own = law.most();
            least = least.add(law.origin());
            greatest = greatest == null || own == null ? null : greatest.add(own);
            all += law.variance();
            if (!(law instanceof DiscreteLaw listed)) {
                continuous.add(law);
                dense += law.variance();
            } else if (listed.sizes().size() > 1) {
                discrete.add(listed);
            }
        }
        laws.addAll(continuous);
        laws.addAll(discrete);
        origin = least;
        most = greatest;
        variance = all;
        smooth = dense >= SMOOTHING * all;
        this.correlation = laws.size() > 1 ? correlation : 0;
        this.share = share;
    }

    /** Returns a number that the sum never falls under. */
    public BigDecimal origin() {
        return origin;
    }

    /** Returns the greatest sum, or null if there is none. */
    public @Nullable BigDecimal most() {
        return most;
    }

    /** Returns a decimal of which the sum less its origin is always a multiple, or 0 if the sum has a density. */
    public BigDecimal unit() {
        List<BigDecimal> excesses = new ArrayList<>();
        for (DiscreteLaw law : continuous.isEmpty() ? discrete : List.<DiscreteLaw>of()) {
            for (BigDecimal size : law.sizes()) excesses.add(size.subtract(law.origin()));
        }
        return Decimals.greatestCommonDivisor(excesses.toArray(new BigDecimal[0]));
    }

    /** Returns the variance of the sum. With a correlation, that of the sizes' conditional means is integrated. */
    public double variance() {
        if (correlation == 0) return variance;

        double step = correlation == 1 ? 1.0 / 4096 : Math.max(1.0 / 64, Math.sqrt(1 - correlation) / 2);
        double means = 0;
        for (Law law : laws) means += law.meanExcess();
        double covariances = 0;
        for (double k = -Math.ceil(Factor.REACH / step); k * step <= Factor.REACH; k++) {
            double sum = 0;
            double squares = 0;
            for (Law law : laws) {
                double mean = Moments.of(law, Factor.of(correlation, k * step), Double.MAX_VALUE)
                        .mean();
                double deviation = mean - law.meanExcess();
                sum += mean;
                squares += deviation * deviation;
            }
            covariances += step * Factor.density(k * step) * ((sum - means) * (sum - means) - squares);
        }
        return variance + Math.max(0, covariances);
    }

    /** Returns the chances at a capacity, with a bound on their error. The excess may be missing. */
    public Chance at(BigDecimal capacity) {
        return compute(capacity, true, false);
    }

    /** Returns the chance of fitting a capacity on the first lattice: good for a chart, and for nothing that is proved. */
    public double roughly(BigDecimal capacity) {
        return Math.max(0, Math.min(1, compute(capacity, false, false).fit()));
    }

    /** Returns by how much the sum exceeds a capacity on average when it does, or 0 if that is too rare to tell. */
    public double overrun(BigDecimal capacity) {
        Chance chance = compute(capacity, true, true);
        return chance.over() > 2 * chance.error() ? Math.max(0, chance.excess() / chance.over()) : 0;
    }

    private Chance compute(BigDecimal capacity, boolean refines, boolean wantsExcess) {
        if (most != null && most.compareTo(capacity) <= 0) return Chance.FITS;
        BigDecimal room = capacity.subtract(origin);
        if (room.signum() < 0 || (room.signum() == 0 && !continuous.isEmpty())) {
            double mean = -room.doubleValue();
            for (Law law : laws) mean += law.meanExcess();
            return new Chance(0, 1, mean, 0);
        }
        Chance chance;
        if (correlation == 1) {
            chance = inLockstep(room);
        } else {
            DiscreteSizes up = new DiscreteSizes(discrete, room, RoundingMode.CEILING, continuous.isEmpty(), smooth);
            chance = integrate(up, room, refines, wantsExcess);
            if (up.rounded) {
                DiscreteSizes down =
                        new DiscreteSizes(discrete, room, RoundingMode.FLOOR, continuous.isEmpty(), smooth);
                double doubt = chance.distance(integrate(down, room, refines, wantsExcess));
                chance = chance.withError(chance.error() + doubt);
            }
        }
        // The sum can overflow, however far out in the tails that may be.
        if (!(chance.over() > 0)) return chance.withError(Math.max(chance.error(), Double.MIN_NORMAL));
        return chance.error() == 0 ? chance.rounded() : chance;
    }

    /** With a correlation of 1 all sizes have one score, and the sum fits up to some value of it. */
    private Chance inLockstep(BigDecimal room) {
        double limit = lastScoreWithin(room, FARTHEST);
        double excess = 0;

        double tail = Normal.cdf(-limit);
        for (Law law : laws) {
            double edge = law.at(limit);
            double[] beyond = {edge * tail};
            law.integrate(Factor.NONE, edge, 0, 0, (size, mass) -> beyond[0] += mass * Math.max(0, size - edge));
            excess += beyond[0];
        }
        Chance chance = Chance.ofScore(limit, excess - tail * room.doubleValue());
        return continuous.isEmpty() ? chance : chance.withError(allowance(chance, room));
    }

    /** Bisects for the highest score, within a reach, at which the sizes' excesses add up to at most a room. */
    private double lastScoreWithin(BigDecimal room, double reach) {
        double fits = -reach;
        double overflows = reach;
        double enough = correlation == 1 ? 0 : (1 - correlation) / laws.size();
        for (double score = 0;
                overflows - fits > enough + Math.ulp(1 + Math.abs(score));
                score = (fits + overflows) / 2) {
            BigDecimal left = room;
            for (DiscreteLaw law : discrete) left = left.subtract(law.exactlyAt(score));
            double sum = 0;
            for (Law law : continuous) sum += law.at(score);
            if (left.signum() >= 0 && sum <= left.doubleValue()) fits = score;
            else overflows = score;
        }
        return fits;
    }

    private Chance integrate(DiscreteSizes counted, BigDecimal room, boolean refines, boolean wantsExcess) {
        double left = room.doubleValue();
        if (correlation == 0) {
            ConditionalSum sum = new ConditionalSum(continuous, counted, Factor.NONE, left, wantsExcess);
            if (sum.chance().error() == 0 || !refines) return sum.chance().withError(0);
            // The tolerance follows the chance, of which a first lattice may not even give the size.
            for (double tolerance = 1; tolerance > 2 * tolerance(sum.chance()); ) {
                tolerance = tolerance(sum.chance());
                sum.refine(tolerance);
            }
            return sum.chance().withError(sum.chance().error() + allowance(sum.chance(), room));
        }
        FactorGrid grid = new FactorGrid(correlation, laws.size(), STEP_IN_WIDTHS);
        double middle = lastScoreWithin(room, Factor.REACH * Math.sqrt(correlation)) / Math.sqrt(correlation);
        TreeMap<Double, ConditionalSum> points = new TreeMap<>();
        Chance sum = Chance.ZERO;
        Chance outside = Chance.ZERO;
        // The chance falls as the factor rises, so each walk ends where the rest is as good as certain.
        for (int way = 1; way >= -1; way -= 2) {
            for (int k = way > 0 ? 0 : -1; ; k += way) {
                double point = middle + k * grid.step();
                ConditionalSum given =
                        new ConditionalSum(continuous, counted, Factor.of(correlation, point), left, wantsExcess);
                points.put(point, given);
                sum = sum.plus(grid.weight(point), given.chance());
                double beyond = grid.under(-way * point);
                Chance rest = way > 0 ? new Chance(0, 1, 0, 0) : Chance.FITS;
                double doubt = beyond
                        * Math.abs(
                                way > 0 ? given.chance().fit() : given.chance().over());
                if (doubt > ALLOWED / 16 * tolerance(sum.plus(beyond, rest).plus(1, outside))) continue;
                if (way > 0 && wantsExcess) rest = new Chance(0, 1, excessBeyond(grid, point, left) / beyond, 0);
                outside = outside.plus(beyond, rest);
                break;
            }
        }
        double tolerance = tolerance(sum.plus(1, outside)) / points.size();
        sum = outside;
        for (Map.Entry<Double, ConditionalSum> point : points.entrySet()) {
            double weight = grid.weight(point.getKey());
            if (refines) point.getValue().refine(tolerance / weight);
            sum = sum.plus(weight, point.getValue().chance());
        }
        return sum.withError(sum.error() + allowance(sum, room) + grid.error() * sum.tail());
    }

    /** Integrates the mean excess over the values of the factor beyond a point, at which the sum surely overflows. */
    private double excessBeyond(FactorGrid grid, double point, double room) {

        double stride = grid.step() * Math.ceil(1 / (64 * grid.step()));
        double excess = 0;
        for (double from = point; from < Math.max(0, point) + Factor.REACH; from += stride) {
            Factor factor = Factor.of(correlation, from + (stride + grid.step()) / 2);
            double mean = -room;
            for (Law law : laws) {
                mean += Moments.of(law, factor, Double.MAX_VALUE).mean();
            }
            excess += (grid.under(-from) - grid.under(-from - stride)) * mean;
        }
        return excess;
    }

    private double tolerance(Chance chance) {
        return Math.max(LEAST, Math.min(ABSOLUTE * share, RELATIVE * chance.tail()));
    }

    /** Returns the error that no comparison of lattices shows. It includes the rounding of a room far over the spread. */
    private double allowance(Chance chance, BigDecimal room) {
        double rounding = 16 * Math.ulp(room.doubleValue()) / Math.sqrt(variance);
        return ALLOWED * tolerance(chance) + Math.min(1, rounding) * chance.tail();
    }
}
