package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * One size as a user has given it.
 *
 * @param amount the mean, the shape or the trials
 * @param variance 0 unless the form has one
 * @param longDecimal the mean as it was written if no double stands for it, and otherwise null
 * @param law null unless the form is an estimate
 * @param scenarios null unless the form has them
 */
public record GivenSize(
        Form form,
        double amount,
        double variance,
        @Nullable BigDecimal longDecimal,
        @Nullable Law law,
        @Nullable DecimalVector scenarios) {

    /** Returns the amount with all its digits. */
    public BigDecimal exactAmount() {
        return longDecimal == null ? Decimals.shortest(amount) : longDecimal;
    }

    /** The ways to give a size. */
    public enum Form {
        MEAN("mean", ""),
        SHAPE("shape", "a shape needs a gamma resource"),
        TRIALS("trials", "trials need a binomial resource"),
        MEAN_AND_VARIANCE("mean", "an sd or a variance needs a normal resource with no varianceToMean"),
        ESTIMATE("mean", "a size with a distribution of its own needs a resource of estimates"),
        SCENARIOS("mean", "scenarios need a resource of scenarios");

        /** The key of the amount in a problem file. */
        public final String key;

        /** What to tell a user who gives this form in a family that has another. */
        public final String refusal;

        Form(String key, String refusal) {
            this.key = key;
            this.refusal = refusal;
        }

        /** Returns whether the amount is the mean. */
        public boolean statesMean() {
            return this != SHAPE && this != TRIALS;
        }

        /** Returns whether a size of this form is more than its amount and its variance. */
        public boolean isKeptWhole() {
            return this == ESTIMATE || this == SCENARIOS;
        }
    }
}
