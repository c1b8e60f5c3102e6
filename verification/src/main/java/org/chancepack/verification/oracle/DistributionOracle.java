package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.verification.oracle.NamedDistribution.Logs;
import org.chancepack.verification.oracle.Stirling.LogGamma;

/** True values for the named distributions and for log Γ and its kin, confirmed as those of {@link Oracle} are. */
public final class DistributionOracle {
    /** One step of Newton's method that changes x and the logarithm of a tail by less than this leaves its square. */
    private static final double GREATEST_STEP = 1e-8;

    /** A discrete quantile is asked for this many ulps inside either end of the probabilities that lead to it. */
    private static final double MARGIN = 16;

    private final NamedDistribution distribution;
    private final double x;
    private final List<Fact> facts = new ArrayList<>();

    private DistributionOracle(NamedDistribution distribution, double x) {
        this.distribution = distribution;
        this.x = x;
    }

    /** The tails, the density and their logarithms at x, and the inverses of those tails that a double can stand for. */
    public static List<Fact> at(NamedDistribution distribution, double x) {
        Map<String, Real> values = Oracle.settled(distribution + " at " + x, level -> {
            Logs logs = distribution.at(x, level);
            Map<String, Real> results = new HashMap<>(Map.of(
                    "logCdf",
                    logs.lower(),
                    "logSurvival",
                    logs.upper(),
                    "cdf",
                    logs.lower().exp(),
                    "survival",
                    logs.upper().exp(),
                    "density",
                    logs.density().exp()));
            // Near its change of sign the logarithm has only the absolute accuracy that the density confirms.
            if (Math.abs(logs.density().estimate()) > 1) results.put("logDensity", logs.density());
            return results;
        });
        values.computeIfAbsent("logDensity", unused -> value(values, "density").log());
        DistributionOracle oracle = new DistributionOracle(distribution, x);
        values.keySet().stream().sorted().forEach(method -> oracle.add(method, x, value(values, method)));
        Real lower = value(values, "logCdf");
        Real upper = value(values, "logSurvival");
        Real density = value(values, "logDensity");
        oracle.addInverses("quantile", Side.LOWER, lower, upper, density);
        oracle.addInverses("inverseSurvival", Side.UPPER, upper, lower, density);
        return oracle.facts;
    }

    /** The logarithm of the probability of (x, y], as a difference of tails with as many digits as that takes. */
    public static Fact interval(NamedDistribution distribution, double x, double y) {
        Map<String, Real> values = Oracle.settled(distribution + " from " + x + " to " + y, level -> {
            Logs from = distribution.at(x, level);
            Logs to = distribution.at(y, level);
            Real outside = from.lower().exp().plus(to.upper().exp());
            if (outside.estimate() < 0.5) return Map.of("log", outside.negate().log1p());
            boolean lower = to.upper().exceeds(from.lower());
            Real outer = lower ? to.lower() : from.upper();
            Real share =
                    (lower ? from.lower() : to.upper()).minus(outer).expm1().negate();
            // The name of a level that cannot tell the tails apart is its own, so that no other confirms it.
            return share.signum() > 0 ? Map.of("log", outer.plus(share.log())) : Map.of("" + level.cutoff(), share);
        });
        return new Fact(
                distribution.family(),
                distribution.first(),
                distribution.second(),
                "logProbability",
                x,
                y,
                truth(value(values, "log")));
    }

    /** log Γ, ψ and ψ′ at x, and log B(x, y). */
    public static List<Fact> functions(double x, double y) {
        Map<String, Real> values = Oracle.settled("log Γ at " + x + " and " + y, level -> {
            Precision wide = level.precision().widened(NamedDistribution.decades(Math.max(x, y)) + 1);
            LogGamma ofX = level.stirling().at(wide.exactly(x));
            Real rest = level.stirling()
                    .at(wide.exactly(y))
                    .value()
                    .minus(level.stirling()
                            .at(wide.exactly(x).plus(wide.exactly(y)))
                            .value());
            Map<String, Real> results = new HashMap<>(Map.of(
                    "digamma",
                    ofX.digamma(),
                    "trigamma",
                    ofX.trigamma(),
                    "logBeta",
                    ofX.value().plus(rest)));
            if (x != 1 && x != 2) results.put("logGamma", ofX.value());
            return results;
        });
        return values.keySet().stream()
                .sorted()
                .map(method -> new Fact(
                        Fact.FUNCTION,
                        Double.NaN,
                        Double.NaN,
                        method,
                        x,
                        method.equals("logBeta") ? y : Double.NaN,
                        truth(value(values, method))))
                .toList();
    }

    private void addInverses(String method, Side side, Real log, Real otherLog, Real logDensity) {
        if (distribution.isDiscrete()) {
            addCounts(method, side, log, logDensity);
            return;
        }
        Real probability = rounded(log.exp());
        if (probability.signum() > 0 && probability.estimate() < 1) {
            addRoot(method, probability, probability.log(), side, log, otherLog, logDensity);
        }
        if (Double.isFinite(truth(log).nearest()) && rounded(log).signum() < 0) {
            addRoot(method + "OfLog", rounded(log), rounded(log), side, log, otherLog, logDensity);
        }
    }

    /** The root is one step from x, along the logarithm of the smaller tail. */
    private void addRoot(
            String method, Real argument, Real target, Side side, Real log, Real otherLog, Real logDensity) {
        boolean smaller = otherLog.exceeds(log);
        Real change = smaller
                ? target.minus(log)
                : otherLog.minus(target.expm1().negate().log());
        if (Math.abs(change.estimate()) > GREATEST_STEP) return;
        Real step = side.signed(change)
                .times((smaller ? log : otherLog).minus(logDensity).exp());
        if (Math.abs(step.estimate()) > GREATEST_STEP * Math.abs(x)) return;
        add(method, truth(argument).nearest(), step.plus(step.precision().exactly(x)));
    }

    /** Every probability between the tails at x - 1 and at x has the quantile x. */
    private void addCounts(String method, Side side, Real log, Real logMass) {
        Real change = side.signed(logMass.minus(log).exp()).negate();
        if (change.estimate() < -0.99 || Math.abs(log.estimate()) > 1e12 || x >= 0x1p53) return;
        Real before = log.plus(change.log1p());
        // A sum that cancels has lost the digits of that end, so a point on the way to it takes its place.
        if (Math.abs(before.estimate()) < Math.abs(log.estimate()) / 64) {
            before = log.over(log.precision().of(64));
        }
        addBetween(method, log.exp(), before.exp());
        addBetween(method + "OfLog", log, before);
    }

    private void addBetween(String method, Real one, Real other) {
        double low = Math.min(truth(one).nearest(), truth(other).nearest());
        double high = Math.max(truth(one).nearest(), truth(other).nearest());
        low += MARGIN * Math.ulp(low);
        high -= MARGIN * Math.ulp(high);
        // At the count 0 the tail before is 1 exactly, and its logarithm here is a rounding error.
        if (x == 0 || !(low < high)) return;
        add(method, low, one.precision().exactly(x));
        add(method, high, one.precision().exactly(x));
    }

    private void add(String method, double argument, Real result) {
        facts.add(new Fact(
                distribution.family(),
                distribution.first(),
                distribution.second(),
                method,
                argument,
                Double.NaN,
                truth(result)));
    }

    private static Real value(Map<String, Real> values, String name) {
        return Objects.requireNonNull(values.get(name));
    }

    private static Truth truth(Real value) {
        return Truth.of(value.toBigDecimal());
    }

    private static Real rounded(Real value) {
        return value.precision().exactly(truth(value).nearest());
    }
}
