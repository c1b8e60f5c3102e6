package org.chancepack.formats.internal.input;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a file. It wins over what the file says.
 *
 * @param correlation that of every random resource that has no option of its own for it
 * @param resources by the name of the resource, as it was typed
 * @param sheet the sheet of a workbook that holds the table
 * @param decimalMark that of the numbers that a table holds as text
 * @param renames how a table's headings and labels are to be read, by their texts; an empty one is passed over
 * @param minimize whether the values are costs, whatever the file says
 * @param valuesOptional whether the values play no part, so that a table needs none
 */
public record Settings(
        OptionalDouble probability,
        OptionalDouble correlation,
        Map<String, ResourceOptions> resources,
        @Nullable String sheet,
        @Nullable DecimalMark decimalMark,
        Map<String, String> renames,
        boolean minimize,
        boolean valuesOptional) {
    public static final Settings NONE =
            new Settings(OptionalDouble.empty(), OptionalDouble.empty(), Map.of(), null, null, Map.of(), false, false);

    /** The probability when neither the file nor an option gives one. */
    public static final double USUAL_PROBABILITY = 0.9;

    /** What parts the units of a number from its tenths. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
