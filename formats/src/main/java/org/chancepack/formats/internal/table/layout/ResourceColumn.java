package org.chancepack.formats.internal.table.layout;

import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.table.sheet.Column;

/** The columns of one resource, with what the options say about it. One whose sizes are scenarios may have none. */
public final class ResourceColumn {
    final SizeColumns columns;
    final ResourceOptions options;

    /** The column whose cell in the row of capacities counts, if an option does not replace it. */
    final Column limited;

    ResourceColumn(SizeColumns columns, Column limited, ResourceOptions options) {
        this.columns = columns;
        this.limited = limited;
        this.options = options;
    }
}
