package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One size as a user has given it.
 *
 * @param amount the mean, the shape or the trials
 * @param variance 0 unless the form has one
 * @param longDecimal the mean as it was written if no double stands for it, and otherwise null
 */
public record GivenSize(
        Form form, double amount, double variance, @Nullable BigDecimal longDecimal) {
    /** The ways to give a size. */
    public enum Form {
        MEAN("mean", ""),
        SHAPE("shape", "a shape needs a gamma resource"),
        TRIALS("trials", "trials need a binomial resource"),
        MEAN_AND_VARIANCE("mean", "an sd or a variance needs a normal resource with no varianceToMean");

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
            return this == MEAN || this == MEAN_AND_VARIANCE;
        }
    }
}
