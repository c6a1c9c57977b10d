package dev.treefold;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those listed for it, and whatever they may use. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            entry("limit", List.of()),
            entry("lattice", List.of("limit")),
            entry("program", List.of("lattice")),
            entry("tree", List.of("limit")),
            entry("configuration", List.of("tree", "program")),
            entry("exact", List.of("tree")),
            entry("certificate", List.of("tree")),
            entry("search", List.of("certificate")),
            entry("solve", List.of("exact", "configuration", "search")),
            entry("lemma", List.of("exact", "configuration", "certificate")),
            entry("generate", List.of("exact", "program")),
            entry("audit", List.of("lemma", "generate", "solve")),
            entry("oracle", List.of("generate", "solve")),
            entry("kit", List.of("oracle")),
            entry("io", List.of("audit", "oracle")),
            entry("cli", List.of("io")));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.treefold");

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        for (JavaClass type : SOURCE) {
            Set<String> allowed = reach(layer(type));
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.treefold."))
                    .allMatch(use -> allowed.contains(layer(use.getTargetClass())), "stays within " + allowed);
        }
    }

    @Test
    void onlyTheFrontDoorCallsTheSearch() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..search..", "..solve..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.treefold.search..")
                .check(SOURCE);
    }

    @Test
    void theSearchTakesOnlyDataTypesFromTheChecker() {
        noClasses()
                .that()
                .resideInAPackage("..search..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("CertificateChecker")
                .check(SOURCE);
    }

    @Test
    void onlyTheKitNeedsJqwik() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..kit..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.jqwik..")
                .check(SOURCE);
    }

    @Test
    void everyPackageStatesItsNullness() {
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
        classes().should().resideInAPackage("dev.treefold.*..").check(SOURCE);
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    private static Set<String> reach(String layer) {
        Set<String> reached = new HashSet<>(Set.of(layer));
        USES.get(layer).forEach(used -> reached.addAll(reach(used)));
        return reached;
    }
}
