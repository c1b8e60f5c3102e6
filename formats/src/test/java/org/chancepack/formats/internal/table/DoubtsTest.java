package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.junit.jupiter.api.Test;

/** Tables that are valid as they stand, but were probably meant otherwise. None is read in silence. */
class DoubtsTest {
    private static final String THREE = "project,value,cost\ncapacity,,120\na,100,60\nb,90,50\nc,40,30\n";

    @Test
    void threeDecimalsMayBeThousands() throws BadInputException {
        Reading.csv(THREE.replace("120", "120.000")).assertNoted("Points in numbers are taken as decimal marks");
        Reading.csv(THREE.replace("120", "120.000 €")).assertRefused("say which with --decimal");
        Reading.csv(THREE.replace(',', ';').replace("120", "$120,000")).assertRefused("say which with --decimal");
        Reading told = Reading.csv(THREE.replace("120", "120.000 €"), "--decimal=comma");
        assertEquals(120_000, told.problem().resources().get(0).capacity().orElseThrow());
    }

    @Test
    void aLastRowThatAddsUpTheOthersIsNotTakenAsAnItem() throws BadInputException {
        Reading.csv(THREE + "All projects,230,140").assertRefused("'All projects' adds up the rows above");
        assertEquals(
                List.of("a", "b", "c", "d"), Reading.csv(THREE + "d,230,141").itemNames());
    }

    @Test
    void sdsUnderAnUnknownWordArePointedOut() throws BadInputException {
        String table = "Projekt,value,Kosten,Kosten Stabw\ncapacity,,120,\na,100,60,9\n";
        Reading.csv(table).assertRefused("--rename 'Kosten Stabw=kosten sd'");
        assertEquals(
                81,
                Reading.csv(table, "--rename=Kosten Stabw=kosten sd")
                        .problem()
                        .items()
                        .get(0)
                        .variance(0));
        Reading.csv("Projekt,value,Kosten,Raum\ncapacity,,120,\na,100,60,9\n")
                .assertNoted("Every size is taken as certain");
    }

    @Test
    void groupsThatHoldMostItemsMayBeDepartments() throws BadInputException {
        Reading.csv("project,value,cost,group\ncapacity,,9,\na,1,1,IT\nb,1,1,IT\nc,1,1,HR\nd,1,1,HR\n")
                .assertNoted("At most one item of each group is chosen");
        assertEquals(
                List.of(), Reading.csv(Reading.example("roadmap.csv")).input().notes());
    }
}
