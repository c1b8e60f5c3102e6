package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.chancepack.solver.internal.family.Family;
import org.junit.jupiter.api.Test;

/** Keeps the layout that {@code docs/architecture.md} describes. */
class ArchitectureTest {
    private static final String ROOT = "org.chancepack.solver";
    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    /** Each package may use only those before it. The public package comes last. */
    private static final List<String> LAYERS = List.of(
            "numeric",
            "lp",
            "model",
            "law",
            "convolution",
            "relax",
            "family",
            "problem",
            "presolve",
            "packing",
            "tree",
            "dynamic",
            "pricing",
            "patterns",
            "heuristics",
            "search",
            "analysis");

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static int layer(JavaClass type) {
        String name = type.getPackageName();
        return name.equals(ROOT) ? LAYERS.size() : LAYERS.indexOf(name.replace(ROOT + ".internal.", ""));
    }

    private static List<String> dependencies(BiPredicate<JavaClass, JavaClass> forbidden) {
        return MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use -> forbidden.test(
                        use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();
    }

    @Test
    void aPackageUsesOnlyThoseUnderIt() {
        assertEquals(List.of(), dependencies((from, to) -> layer(to) < 0 || layer(to) > layer(from)));
    }

    @Test
    void noClassesFormACycle() {
        SliceAssignment byClass = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith(ROOT)
                        ? SliceIdentifier.of(outermost(type))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "top-level classes";
            }
        };

        SlicesRuleDefinition.slices()
                .assignedFrom(byClass)
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void theSearchKnowsResourcesOnlyAsModels() {
        int first = LAYERS.indexOf("presolve");
        int last = LAYERS.indexOf("search");
        Set<Integer> unknown = Set.of(LAYERS.indexOf("relax"), LAYERS.indexOf("family"), LAYERS.indexOf("problem"));

        assertEquals(
                List.of(),
                dependencies((from, to) -> layer(from) >= first && layer(from) <= last && unknown.contains(layer(to))));
    }

    @Test
    void nothingAsksWhichFamilyItIs() {
        assertEquals(
                List.of(),
                dependencies((from, to) -> !to.isInterface()
                        && (to.isAssignableTo(Family.class) || to.isAssignableTo(Distribution.class))
                        && !from.isAssignableTo(Family.class)
                        && !from.isAssignableTo(Distribution.class)
                        && !outermost(from).equals(outermost(to))
                        && !outermost(from).endsWith("Family")));
    }

    @Test
    void thePublicPackageHoldsLittleBesideThePublicTypes() {
        assertEquals(
                Set.of("Catalog", "ProblemCompiler", "RuleRows", "package-info"),
                MAIN.stream()
                        .filter(type -> type.getPackageName().equals(ROOT) && type.isTopLevelClass())
                        .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .collect(Collectors.toSet()));
    }
}
