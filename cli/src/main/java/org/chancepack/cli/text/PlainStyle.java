package org.chancepack.cli.text;

import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.family.NumberStyle;

/** Numbers as a family's words get them, passed through a typesetter. */
public record PlainStyle(UnaryOperator<String> typesetter) implements NumberStyle {
    @Override
    public String exact(double number) {
        return typesetter.apply(Numbers.exact(number));
    }

    @Override
    public String rounded(double number) {
        if (Double.isFinite(number)) return typesetter.apply(Numbers.rounded(number));
        return number > 0 ? "infinity" : "minus infinity";
    }

    @Override
    public String percent(double probability) {
        return typesetter.apply(Numbers.exactPercent(probability));
    }
}
