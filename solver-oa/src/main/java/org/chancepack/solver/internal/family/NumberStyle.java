package org.chancepack.solver.internal.family;

/** How the page or the terminal that shows a family's words writes a number. */
public interface NumberStyle {
    /** Returns a number that the user gave, with all its digits. */
    String exact(double number);

    /** Returns a computed number, which may be infinite, with as many digits as a person needs. */
    String rounded(double number);

    /** Returns a probability that the user gave, as a percentage. */
    String percent(double probability);
}
