package dev.treefold.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.generate.TreeArbitraries;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class CoverTest {
    private static final Tree TREE = Tree.rootedAt("r")
            .edge("r", "a", 4)
            .edge("a", "b", 3)
            .edge("a", "c", 2)
            .edge("r", "d", 6)
            .build();

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(25);
    }

    @Property
    void aSubtreeIsTheUnionOfItsRootPathsAndItsTourWalksItTwice(
            @ForAll("trees") Tree tree, @ForAll @Size(25) List<@IntRange(max = 3) Integer> owners) {
        Cover cover = Cover.ofOwners(
                tree, IntStream.range(0, tree.leafCount()).map(owners::get).toArray());
        for (Subtree subtree : cover.subtrees()) {
            SortedSet<Integer> union = new TreeSet<>();
            for (int leaf : subtree.leaves()) {
                for (int v = leaf; v >= 0; v = tree.parent(v)) {
                    union.add(v);
                }
            }
            assertThat(subtree.vertices()).containsExactly(union.toArray(Integer[]::new));
            assertThat(subtree.weight())
                    .isEqualTo(union.stream().mapToLong(tree::weight).sum());
            int[] tour = subtree.tour();
            assertThat(tour).startsWith(Tree.ROOT).endsWith(Tree.ROOT).hasSize(2 * union.size() - 1);
            long length = 0;
            for (int i = 1; i < tour.length; i++) {
                int lower = Math.max(tour[i - 1], tour[i]);
                assertThat(tree.parent(lower)).isEqualTo(Math.min(tour[i - 1], tour[i]));
                length += tree.weight(lower);
            }
            assertThat(subtree.tourLength()).isEqualTo(BigDecimal.valueOf(length));
        }
    }

    @Example
    void theOrderOfGroupsDoesNotMatter() {
        Cover cover = Cover.of(TREE, List.of(new int[] {4}, new int[] {3, 2}));
        Cover other = Cover.ofOwners(TREE, new int[] {0, 1, 1});
        assertThat(cover)
                .isEqualTo(Cover.ofOwners(TREE, new int[] {7, 7, 1}))
                .hasSameHashCodeAs(Cover.ofOwners(TREE, new int[] {7, 7, 1}))
                .isNotEqualTo(other)
                .doesNotHaveSameHashCodeAs(other)
                .hasToString("Cover[[b, c]:9, [d]:6]");
        assertThat(cover.makespan()).isEqualTo(9);
        assertThat(cover.size()).isEqualTo(2);
        Tree twin = Tree.ofParents(new int[] {0, 0, 1, 1, 0}, new long[] {0, 4, 3, 2, 6});
        assertThat(cover).isNotEqualTo(Cover.ofOwners(twin, new int[] {0, 0, 1}));
    }

    @Example
    void onlyAPartitionOfTheLeavesIsACover() {
        assertRefused("'d' is in no subtree", new int[] {2, 3});
        assertRefused("'c' is listed twice", new int[] {2, 3}, new int[] {3, 4});
        assertRefused("'a' is not a leaf", new int[] {1, 2, 3, 4});
        assertRefused("no vertex 5", new int[] {2, 3, 4, 5});
        assertRefused("no vertex -1", new int[] {-1, 2, 3, 4});
        assertRefused("no leaves", new int[] {2, 3, 4}, new int[0]);
        assertThatIllegalArgumentException().isThrownBy(() -> Cover.ofOwners(TREE, new int[2]));
    }

    private static void assertRefused(String cause, int[]... groups) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cover.of(TREE, List.of(groups)))
                .withMessageContaining(cause);
    }

    @Example
    void aQuestionAdmitsTheCoversWithinWhatIsGiven() {
        Cover cover = Cover.ofOwners(TREE, new int[] {0, 0, 1});
        assertThat(List.of(Question.leastMakespan(2), Question.fewestSalesmen(9), Question.decision(2, 9)))
                .allMatch(question -> question.admits(cover))
                .extracting(Question::kind)
                .containsExactly(Question.Kind.values());
        assertThat(List.of(Question.leastMakespan(1), Question.fewestSalesmen(0), Question.decision(3, 8)))
                .noneMatch(question -> question.admits(cover));
        assertThatIllegalArgumentException().isThrownBy(() -> Question.leastMakespan(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Question.fewestSalesmen(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Question(OptionalInt.empty(), Optional.empty()));
    }
}
