package org.chancepack.verification.performance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void eachSectionRewritesOnlyItsOwnPart() {
        String page = "# Performance\n\nBy hand.\n";
        page = Document.replaced(page, Section.THREADS, "\nold\n");
        page = Document.replaced(page, Section.LARGE, "\nold\n");
        page = Document.replaced(page, Section.MODELS, "\nkept\n");
        page = Document.replaced(page, Section.LARGE, "\nfirst\n");
        page = Document.replaced(page, Section.THREADS, "\nlast\n");

        assertEquals("""
                # Performance

                By hand.

                ## Large problems

                first

                ## Other models

                kept

                ## Two threads

                last
                """, page);
    }
}
