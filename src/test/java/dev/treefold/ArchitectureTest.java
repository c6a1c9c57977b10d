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

    private static final Set<String> PLAIN_PACKAGES = Set.of(
            "lattice", "program", "program.narration", "program.size", "program.certificate", "configuration", "exact");
    private static final Set<String> FAST_PACKAGES = Set.of("lattice.lift", "program.search");

    /** The doors in the wall: whole classes, and two released members of classes that are otherwise plain. */
    private static final Set<String> ENTRY_CLASSES =
            Set.of("lattice.Graver", "lattice.Hilbert", "program.ProgramSolver", "configuration.FastAugmenter");

    private static final Set<String> ENTRY_METHODS =
            Set.of("program.Sparsity.lambda(", "configuration.PaperSolver.<init>()");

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
    void thePlainFormsNeverCallTheFastOnes() {
        List<JavaClass> plain = SOURCE.stream()
                .filter(type -> PLAIN_PACKAGES.contains(type.getPackageName().substring("dev.treefold.".length())))
                .filter(type -> !isEntryPoint(type))
                .toList();
        assertThat(plain)
                .extracting(JavaClass::getSimpleName)
                .contains("Augmentation", "Sparsity", "Pottier", "LiteralAugmenter");
        for (JavaClass type : plain) {
            assertThat(type.getAccessesFromSelf())
                    .filteredOn(access -> !isEntryPoint(access.getOrigin().getFullName()))
                    .noneMatch(access -> isFast(access.getTargetOwner())
                            || isEntryPoint(access.getTarget().getFullName()));
        }
    }

    @Test
    void onlyTheEntryPointsReachBelowTheWall() {
        for (JavaClass type : SOURCE) {
            if (!isFast(type) && !layer(type).equals("lemma")) {
                assertThat(type.getAccessesFromSelf())
                        .filteredOn(access -> !isEntryPoint(access.getOrigin().getFullName()))
                        .noneMatch(access -> isBelowTheWall(access.getTargetOwner()));
            }
        }
    }

    private static boolean isBelowTheWall(JavaClass type) {
        return FAST_PACKAGES.stream().anyMatch(name -> type.getPackageName().startsWith("dev.treefold." + name));
    }

    private static boolean isFast(JavaClass type) {
        return isBelowTheWall(type) || isEntryPoint(type);
    }

    private static boolean isEntryPoint(JavaClass type) {
        return ENTRY_CLASSES.stream().anyMatch(name -> (type.getName() + "$").startsWith("dev.treefold." + name + "$"));
    }

    private static boolean isEntryPoint(String method) {
        return ENTRY_METHODS.stream().anyMatch(name -> method.startsWith("dev.treefold." + name));
    }

    @Test
    void onlyTheFrontDoorCallsTheSearch() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.treefold.search..", "..solve..")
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
