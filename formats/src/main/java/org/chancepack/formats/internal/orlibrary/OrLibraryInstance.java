package org.chancepack.formats.internal.orlibrary;

import java.util.List;

/**
 * A multidimensional knapsack problem with certain sizes, as OR-Library gives it.
 *
 * @param name in lower case, and fit to be a file's name
 * @param number its position in its file, from 1
 * @param values one for each item
 * @param sizes for each resource, one for each item
 * @param capacities one for each resource
 * @param optimum the published optimum or best known value, or 0 if there is none
 */
public record OrLibraryInstance(
        String name,
        int number,
        List<Double> values,
        List<List<Double>> sizes,
        List<Double> capacities,
        double optimum) {}
