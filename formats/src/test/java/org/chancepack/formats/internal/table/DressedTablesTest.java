package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.junit.jupiter.api.Test;

/** However a known table is dressed, it is its own problem or is refused. The properties dress.trials and dress.seed make a longer or another run. */
class DressedTablesTest {
    private static final int TRIALS = Integer.getInteger("dress.trials", 400);
    private static final long FIRST = Long.getLong("dress.seed", 0);

    @Test
    void aDressedTableIsItsOwnProblemOrIsRefused() throws BadInputException {
        int read = 0;
        List<String> wrong = new ArrayList<>();
        for (long seed = FIRST; seed < FIRST + TRIALS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            KnownTable known = new KnownTable(random);
            DressedTable dressed = new DressedTable(known, random);
            Input input;
            try {
                input = dressed.reading().input();
            } catch (BadInputException refusal) {
                continue;
            }
            read++;
            if (!KnownTable.facts(input.problem()).equals(KnownTable.facts(known.problem()))) {
                wrong.add("seed " + seed + ": " + input.table().reading() + " " + dressed + "\n");
            } else if (seed % 8 == 0) {
                assertPlanReadsBack(input, dressed, random.nextBoolean() ? Format.CSV : Format.XLSX);
            }
        }
        if (Integer.getInteger("dress.trials") != null) {
            System.out.println(read + " of " + TRIALS + " were read, and the others refused");
        }
        assertEquals(List.of(), wrong.subList(0, Math.min(wrong.size(), 10)), wrong.size() + " have another answer");
        assertTrue(3 * read > TRIALS, "refusing is too easy a way out: " + read);
    }

    private static void assertPlanReadsBack(Input input, DressedTable dressed, Format format) throws BadInputException {
        String item = input.problem().items().get(1).name();
        byte[] file = input.table().withPlan(input.problem().evaluate(List.of(item)), format);
        Input again = new Reading("plan", file, dressed.options).input();
        assertEquals(KnownTable.facts(input.problem()), KnownTable.facts(again.problem()), dressed::toString);
        assertEquals(Map.of("", Map.of(item, 1)), again.table().plan(List.of()), dressed::toString);
    }
}
