package dev.treefold.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeTest {
    private static final Tree TREE = Tree.rootedAt("r")
            .edge("b", "a", new BigDecimal("0.30"))
            .edge("r", "a", 4)
            .edge("r", "d", new BigDecimal("1e1"))
            .edge("a", "c", 0)
            .build();

    @Test
    void edgesInAnyOrderAndDirectionAreNumberedDepthFirst() {
        assertThat(IntStream.range(0, TREE.size()).mapToObj(TREE::name)).containsExactly("r", "a", "b", "c", "d");
        assertThat(IntStream.range(0, 5).map(TREE::parent)).containsExactly(-1, 0, 1, 1, 0);
        assertThat(IntStream.range(0, 5).map(TREE::end)).containsExactly(5, 4, 3, 4, 5);
        assertThat(IntStream.range(0, 5).mapToLong(TREE::distance)).containsExactly(0L, 40L, 43L, 40L, 100L);
        assertThat(TREE.children(0)).containsExactly(1, 4);
        assertThat(TREE.children(1)).containsExactly(2, 3);
        assertThat(TREE.leaves()).containsExactly(2, 3, 4);
        assertThat(TREE.leafCount()).isEqualTo(3);
        assertThat(TREE.vertex("c")).hasValue(3);
        assertThat(TREE.vertex("z")).isEmpty();
        assertThat(TREE).hasToString("Tree[root r, r-a:4, a-b:0.3, a-c:0, r-d:10]");
    }

    @Test
    void ticksAreExact() {
        assertThat(TREE.scale()).isEqualTo(1);
        assertThat(TREE.totalWeight()).isEqualTo(143);
        assertThat(TREE.radius()).isEqualTo(100);
        assertThat(TREE.toUnits(100)).hasToString("10");
        assertThat(TREE.toBudget(new BigDecimal("4.39"))).isEqualTo(43);
        assertThat(TREE.toBudget(new BigDecimal("0.1"))).isEqualTo(1);
        assertThat(TREE.toBudget(BigDecimal.ZERO)).isZero();
        assertThat(TREE.toBudget(new BigDecimal("1e-999999999"))).isZero();
        assertThat(TREE.toBudget(new BigDecimal("1e999999999"))).isEqualTo(143);
        assertThatIllegalArgumentException().isThrownBy(() -> TREE.toBudget(new BigDecimal("-0.01")));
    }

    @Test
    void oneVertexIsItsOwnLeaf() {
        assertThat(Tree.rootedAt("r").build().leaves()).containsExactly(Tree.ROOT);
    }

    @Test
    void treesAreEqualByShapeWeightsAndNames() {
        Tree path = Tree.ofParents(new int[] {0, 0, 1}, new long[] {0, 1, 2});
        assertThat(path)
                .isEqualTo(
                        Tree.rootedAt("0").edge("0", "1", 1).edge("1", "2", 2).build())
                .hasSameHashCodeAs(Tree.ofParents(new int[] {9, 0, 1}, new long[] {9, 1, 2}))
                .doesNotHaveSameHashCodeAs(TREE)
                .isNotEqualTo(Tree.ofParents(new int[] {0, 0, 0}, new long[] {0, 1, 2}))
                .isNotEqualTo(Tree.ofParents(new int[] {0, 0, 1}, new long[] {0, 1, 3}))
                .isNotEqualTo(
                        Tree.rootedAt("0").edge("0", "1", 1).edge("1", "x", 2).build())
                .isNotEqualTo(Tree.rootedAt("0")
                        .edge("0", "1", new BigDecimal("0.1"))
                        .edge("1", "2", new BigDecimal("0.2"))
                        .build());
        assertThatIllegalArgumentException().isThrownBy(() -> Tree.ofParents(new int[2], new long[3]));
    }

    @Test
    void whatIsNotATreeIsRefusedWithTheEdgeAtFault() {
        assertRefused(b -> b.edge("r", "a", 1).edge("a", "b", 1).edge("b", "r", 1), 2, "'b' to 'r' closes a cycle");
        assertRefused(b -> b.edge("r", "a", 1).edge("a", "b", 1).edge("b", "a", 2), 2, "repeated");
        assertRefused(b -> b.edge("r", "r", 1), 0, "cycle");
        assertRefused(b -> b.edge("r", "a", 1).edge("x", "y", 1), 1, "'x' to 'y' is not connected");
        assertRefused(b -> b.edge("r", "a", 1).edge("a", "b", -1), 1, "negative");
        assertRefused(b -> b.edge("x", "y", 1), -1, "the root 'r'");
    }

    @Test
    void weightsPastExactArithmeticAreRefusedWithTheRemedy() {
        long most = Tree.MAX_TOTAL_WEIGHT;
        assertThat(Tree.rootedAt("r").edge("r", "a", most).build().totalWeight())
                .isEqualTo(most);
        assertThat(Tree.rootedAt("r")
                        .edge("r", "a", new BigDecimal("1e-30"))
                        .build()
                        .scale())
                .isEqualTo(30);
        assertRefused(b -> b.edge("r", "a", most).edge("r", "b", 1), 1, "10^18 at 0 decimal places; use a larger unit");
        assertRefused(b -> b.edge("r", "a", most / 10).edge("r", "b", new BigDecimal("0.5")), 1, "10^17 at 1");
        assertRefused(b -> b.edge("r", "a", new BigDecimal("1e999999999")), 0, "too large");
        assertRefused(b -> b.edge("r", "a", new BigDecimal("1e-31")), 0, "--round");
    }

    private static void assertRefused(UnaryOperator<TreeBuilder> edges, int edge, String cause) {
        InvalidTreeException refusal = catchThrowableOfType(
                InvalidTreeException.class,
                () -> edges.apply(Tree.rootedAt("r")).build());
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.edge().orElse(-1)).isEqualTo(edge);
    }
}
