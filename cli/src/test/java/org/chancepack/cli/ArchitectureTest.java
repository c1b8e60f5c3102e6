package org.chancepack.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.chancepack.cli.solving.Solves;
import org.chancepack.solver.Solver;
import org.junit.jupiter.api.Test;

/** Keeps the layout of the command and of the readers that {@code docs/architecture.md} describes. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.chancepack.cli", "org.chancepack.formats");

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.chancepack.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void onlyOnePlaceSolvesOrSharesTime() {
        Set<String> settings = Set.of("standard", "withGap", "withThreads", "withListener", "withStopSignal");

        noClasses()
                .that()
                .doNotBelongToAnyOf(Solves.class)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it is a solve or a time limit",
                        call -> call.getTargetOwner().isEquivalentTo(Solver.class)
                                && !settings.contains(call.getName())))
                .check(MAIN);
    }

    @Test
    void nothingAsksWhichFamilyItIs() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.chancepack\\.solver\\.(Distribution\\$.*|internal\\.family\\.\\w+Family)")
                .check(MAIN);
    }
}
