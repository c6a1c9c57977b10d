package dev.treefold.audit;

import static dev.treefold.audit.TreeStatements.STAR_SCHEDULING;
import static dev.treefold.audit.TreeStatements.THREE_PARTITION;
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
import org.junit.jupiter.api.Test;

/** The cases of the statements about trees can be listed, drawn at any size, and made on a user's tree. */
class TreeCasesTest {
    @Test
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
    @Test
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

    @Test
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

    @Test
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
