package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one resource.
 *
 * @param sd may be absent
 * @param givenCapacity that of an option, if any
 * @param givenDistribution that of an option, if any
 */
public record ResourceColumn(
        Column mean,
        Column sd,
        @Nullable BigDecimal givenCapacity,
        @Nullable Distribution givenDistribution) {}
