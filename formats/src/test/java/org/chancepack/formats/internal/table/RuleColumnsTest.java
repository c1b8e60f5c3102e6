package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleColumnsTest {
    private static final String HEAD = "name,value,cost,needs,group,must\ncapacity,,1\n";

    private static Reading needing(String needs, String... others) {
        return Reading.csv(HEAD + "x,1,0,\"" + needs + "\"\n" + lines(others.length, j -> '"' + others[j] + "\",1,0"));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void eachMustAndEachNeedingItemHasARuleOfItsOwn() throws BadInputException {
        Reading reading = Reading.csv(HEAD + "a,1,0,c,Café,x\nb,1,0,a;c,cafe\u0301.,1\nc,1,0,none,,No");
        assertEquals(
                List.of(
                        Rule.include("a"),
                        Rule.include("b"),
                        Rule.requires("a", "c"),
                        Rule.requires("b", "a", "c"),
                        Rule.count(0, 1, "a", "b")),
                reading.problem().rules());
    }

    @ParameterizedTest
    @ValueSource(strings = {", ", ";", " | ", "\n"})
    void aNameMayHoldTheSeparator(String separator) throws BadInputException {
        String needs = String.join(separator, "search, phase 2", "Search", "R&D; north", "Search", "");
        assertEquals(
                List.of(Rule.requires("x", "Search, phase 2", "Search", "R&D; north")),
                needing(needs, "Search", "Search, phase 2", "R&D; north")
                        .problem()
                        .rules());
    }

    @Test
    void needsThatCanBeReadInTwoWaysAreRefused() {
        needing("a, b", "a", "b", "a, b").assertRefused("can be divided into names in two ways");
        needing("ab", "Ab", "aB").assertRefused("unknown item 'ab'");
        needing("north; Serch, phase 2", "north", "Search")
                .assertRefused("unknown item 'Serch'; did you mean 'Search'?");
    }

    @Test
    void thousandsOfRulesStayApart() throws BadInputException {
        assertEquals(
                5000,
                Reading.csv(HEAD + "0,1,0\n" + lines(2500, j -> (j + 1) + ",1,0," + j + ",,yes"))
                        .problem()
                        .rules()
                        .size());
    }
}
