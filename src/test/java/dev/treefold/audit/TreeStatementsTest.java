package dev.treefold.audit;

import static dev.treefold.audit.TreeStatements.CERTIFICATE_SOUNDNESS;
import static dev.treefold.audit.TreeStatements.CONFIGURATION_CONSISTENCY;
import static dev.treefold.audit.TreeStatements.CONFIGURATION_COUNT;
import static dev.treefold.audit.TreeStatements.COVER_OPTIMAL;
import static dev.treefold.audit.TreeStatements.COVER_TO_ILP;
import static dev.treefold.audit.TreeStatements.ILP_TO_COVER;
import static dev.treefold.audit.TreeStatements.PADDING;
import static dev.treefold.audit.TreeStatements.STAR_SCHEDULING;
import static dev.treefold.audit.TreeStatements.THREE_PARTITION;
import static dev.treefold.audit.TreeStatements.TOUR_EQUIVALENCE;
import static dev.treefold.audit.TreeStatements.TREE_FOLD_FORM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.lemma.ThreePartition;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Each statement about trees holds on the audit's own cases, and those reach what makes it interesting. */
@StatisticsReport(onFailureOnly = true)
class TreeStatementsTest extends StatementHarness {
    @Property(tries = 100)
    void tourEquivalence(@ForAll("seeds") long seed) {
        holds(TOUR_EQUIVALENCE, seed, "inner target", "zero weight");
    }

    @Property(tries = 100)
    void padding(@ForAll("seeds") long seed) {
        holds(PADDING, seed, "zero weight", "dummy");
    }

    @Property(tries = 100)
    void configurationCount(@ForAll("seeds") long seed) {
        holds(CONFIGURATION_COUNT, seed, "all configurations");
    }

    @Property(tries = 100)
    void configurationConsistency(@ForAll("seeds") long seed) {
        holds(CONFIGURATION_CONSISTENCY, seed, "isomorphic subtrees", "dummy", "zero weight");
    }

    @Property(tries = 100)
    void coverToIlp(@ForAll("seeds") long seed) {
        holds(COVER_TO_ILP, seed, "leaf in two subtrees", "zero weight");
    }

    @Property(tries = 120)
    void ilpToCover(@ForAll("seeds") long seed) {
        holds(ILP_TO_COVER, seed, "folded copy", "not optimal", "folded and not optimal", "zero weight");
    }

    @Property(tries = 100)
    void treeFoldForm(@ForAll("seeds") long seed) {
        holds(TREE_FOLD_FORM, seed, "every solution", "three levels with rows");
    }

    @Property(tries = 100)
    void coverOptimal(@ForAll("seeds") long seed) {
        holds(COVER_OPTIMAL, seed, "no cover", "least makespan", "several subtrees", "zero weight");
    }

    @Property(tries = 100)
    void threePartition(@ForAll("seeds") long seed) {
        holds(THREE_PARTITION, seed, "yes instance", "no instance");
    }

    @Property(tries = 100)
    void starScheduling(@ForAll("seeds") long seed) {
        holds(STAR_SCHEDULING, seed, "zero weight", "machines shared");
    }

    @Property(tries = 300)
    void certificateSoundness(@ForAll("seeds") long seed) {
        holds(
                CERTIFICATE_SOUNDNESS,
                seed,
                "accepted",
                "false claim",
                "closed by prices",
                "closed by loads",
                "closed by a negative price",
                "closed under a count",
                "closed under a pair");
    }

    @Example
    void everyCaseOnTinyTreesHolds() {
        TreeStatements.all().forEach(statement -> allHold(statement, 4));
    }

    private static <C> void allHold(Statement<C> statement, int vertices) {
        assertThat(statement.cases().all(vertices, 2).orElseThrow())
                .as(statement.id())
                .isNotEmpty()
                .allMatch(input -> statement.check(input, statement.defaultWork()) instanceof Verdict.Held);
    }

    /** With one weight these are the numbers of rooted trees. The others follow from Euler's transform. */
    @Example
    void listsEachTreeOnceUpToIsomorphism() {
        assertThat(IntStream.rangeClosed(1, 8)
                        .mapToLong(n -> TreeEnumeration.upTo(n, 0)
                                .filter(tree -> tree.size() == n)
                                .count()))
                .containsExactly(1L, 1L, 2L, 4L, 9L, 20L, 48L, 115L);
        assertThat(TreeEnumeration.upTo(5, 3).map(tree -> shape(tree, Tree.ROOT)))
                .hasSize(1 + 4 + 26 + 188 + 1499)
                .doesNotHaveDuplicates();
        assertThat(TreeEnumeration.positiveUpTo(5, 3).count()).isEqualTo(1 + 3 + 15 + 82 + 495);
    }

    private static String shape(Tree tree, int v) {
        return tree.weight(v)
                + Arrays.stream(tree.children(v))
                        .mapToObj(child -> shape(tree, child))
                        .sorted()
                        .toList()
                        .toString();
    }

    @Example
    void drawsAtEverySize() {
        for (int size : new int[] {1, 2, 3, 40}) {
            TreeStatements.all().forEach(statement -> drawnAreSound(statement, size));
        }
    }

    private static <C> void drawnAreSound(Statement<C> statement, int size) {
        for (int number = 0; number < (size < 10 ? 10 : 2); number++) {
            assertThat(statement.check(statement.draw(1, number, size), 100_000))
                    .isNotInstanceOf(Verdict.Violated.class);
        }
    }

    @Example
    void makesCasesOnAUsersTree() {
        Tree bushy = Tree.rootedAt("r")
                .edge("r", "a", 1)
                .edge("a", "b", 1)
                .edge("a", "c", 0)
                .edge("r", "d", 2)
                .build();
        Tree star = Tree.rootedAt("r")
                .edge("r", "a", 3)
                .edge("r", "b", 2)
                .edge("r", "c", 2)
                .build();
        Tree reduced =
                ThreePartition.reduce(new ThreePartition.Case(List.of(2, 2, 3))).tree();
        for (Statement<?> statement : TreeStatements.all()) {
            Tree tree = statement.equals(STAR_SCHEDULING) ? star : statement.equals(THREE_PARTITION) ? reduced : bushy;
            for (Optional<Question> question :
                    List.of(Optional.<Question>empty(), Optional.of(Question.decision(2, 3)))) {
                assertThat(verdictsOn(statement, new Subject.OfTree(tree, question))
                                .orElseThrow())
                        .as(statement.id())
                        .anyMatch(Verdict.Held.class::isInstance)
                        .noneMatch(Verdict.Violated.class::isInstance);
            }
        }
        assertThat(verdictsOn(STAR_SCHEDULING, new Subject.OfTree(bushy, Optional.empty())))
                .isEmpty();
        assertThat(verdictsOn(THREE_PARTITION, new Subject.OfTree(star, Optional.empty())))
                .isEmpty();
    }

    private static <C> Optional<Stream<Verdict>> verdictsOn(Statement<C> statement, Subject subject) {
        return statement
                .cases()
                .on(subject, new SplitMix64(1, statement.id(), 0), Limit.none())
                .map(cases -> cases.limit(6).map(input -> statement.check(input, statement.defaultWork())));
    }
}
