package org.chancepack.formats.internal.json;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.LawSyntax;
import org.chancepack.formats.internal.input.RelativeSpread;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.Family;

/** Reads the sizes of one resource of a problem file, under the distribution that is in force. */
final class ResourceSizes {
    final String name;

    private final ResourceOptions options;
    private final StatedDistribution written;
    private final StatedDistribution stated;
    private final boolean addsAsDecimals;
    private boolean anySpread;

    /**
     * Prepares to read sizes.
     *
     * @param written the file's distribution
     * @param stated the same, unless an option has replaced it
     */
    ResourceSizes(String name, StatedDistribution written, StatedDistribution stated, ResourceOptions options) {
        this.name = name;
        this.written = written;
        this.stated = stated;
        this.options = options;
        Family family = stated.distribution().family();
        addsAsDecimals = !family.isRandom() || family.form().isKeptWhole();
    }

    /** Returns the size that is a bare number under the cursor. */
    Size bare(JsonCursor json) throws BadInputException {
        RelativeSpread spread = options.spread();
        if (spread != null) return spread.size(WrittenSize.decimal(json.exactNumber("a size")), stated);
        if (!addsAsDecimals) return Size.mean(json.number("a size"));
        Number size = json.exactNumber("a size");
        return size instanceof BigDecimal decimal ? Size.mean(decimal) : Size.mean(size.doubleValue());
    }

    /** Returns the size of an object. Under a distribution that takes only means, it keeps its own. */
    Size of(WrittenSize size) {
        Size own = size.in(written);
        anySpread |= written.hasOwnSpreads();
        RelativeSpread spread = options.spread();
        if (options.scenarios() != null || (spread == null && options.distribution() == null)) return own;
        BigDecimal mean = size.meanOfParameter(written);
        if (spread != null) {
            if (mean != null) return spread.size(mean, stated);
            throw new IllegalArgumentException("--spread takes bare numbers, but this size has a spread of its own");
        }
        if (stated.hasOwnSpreads()) return reread(size);
        return mean == null ? Size.mean(meanOf(own)) : Size.mean(mean);
    }

    private Size reread(WrittenSize size) {
        try {
            return size.reread(stated);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("under --distribution, " + e.getMessage(), e);
        }
    }

    /** Only an item of a problem tells its mean. */
    private double meanOf(Size size) {
        return Problem.builder()
                .probability(0.5)
                .resource(name, 0, written.distribution())
                .item("this", 0, size)
                .build()
                .items()
                .get(0)
                .mean(0);
    }

    /** Returns whether the file's own scenarios are those of the problem. */
    boolean listsScenarios() {
        return stated.isScenarios() && options.scenarios() == null;
    }

    /** Adds what the user should know, once every size has been read. */
    void addNotes(List<String> notes) {
        String resource = Quoting.quoted(name);
        if (anySpread && !stated.hasOwnSpreads()) {
            notes.add("The " + (written.forms().isEmpty() || written.law() != null ? "spreads" : "sds and variances")
                    + " in " + resource + " are ignored, because --distribution gives it another distribution.");
        }
        if (!anySpread && stated.law() != null && options.spread() == null) {
            notes.add("No size in " + resource + " varies, since each is a bare number"
                    + (stated.law() == LawSyntax.GAMMA ? " and the resource has no \"scale\"." : "."));
        }
    }
}
