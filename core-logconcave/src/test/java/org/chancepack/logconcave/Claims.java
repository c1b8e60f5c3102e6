package org.chancepack.logconcave;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;

/** The base of every class of properties: seeds, coverage checks, and the generators that several use. */
@AddLifecycleHook(value = Seeded.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class Claims {
    /** A region counts as reached when it gets this share of the tries, in percent. */
    private static final double LEAST_SHARE = 1;

    /** A record rather than a lambda, because jqwik keeps one check for each that is not equal to an earlier one. */
    private record Required(List<Object> cases) implements Consumer<StatisticsCoverage> {
        @Override
        public void accept(StatisticsCoverage coverage) {
            for (Object value : cases) coverage.check(value).percentage(share -> share >= LEAST_SHARE);
        }
    }

    /** Records one case, and fails the property at its end unless each of the required cases was reached. */
    protected static void cover(String label, Object reached, Object... required) {
        Statistics.label(label).collect(reached).coverage(new Required(List.of(required)));
    }

    protected static void cover(Enum<?> reached) {
        Class<?> type = reached.getDeclaringClass();
        cover(type.getSimpleName(), reached, (Object[]) type.getEnumConstants());
    }

    protected static double logUniform(Random random, double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    @Provide
    Arbitrary<Resource> resources() {
        return Arbitraries.randomValue(random -> Resource.draw(Family.draw(random), random));
    }

    @Provide
    Arbitrary<Span> spans() {
        return Arbitraries.randomValue(random -> Span.draw(Resource.draw(Family.draw(random), random), random));
    }

    static Arbitrary<Span> spansOf(Family family) {
        return Arbitraries.randomValue(random -> Span.draw(Resource.draw(family, random), random));
    }
}
