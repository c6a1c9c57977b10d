package dev.treefold.oracle;

import static dev.treefold.tree.Question.decision;
import static dev.treefold.tree.Question.fewestSalesmen;
import static dev.treefold.tree.Question.leastMakespan;

import dev.treefold.generate.ParentArray;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The instances that every judging starts with. */
final class EdgeCases {
    private static final long PAST_INT = 1L << 31;
    private static final long PAST_DOUBLE = 1L << 53;

    private EdgeCases() {}

    static List<CoverSample> covers() {
        Tree fork = Tree.rootedAt("r")
                .edge("r", "v1", 5)
                .edge("v1", "v2", 1)
                .edge("v1", "v3", 2)
                .build();
        Tree zeroFork = Tree.rootedAt("r")
                .edge("r", "v1", 2)
                .edge("v1", "v2", 0)
                .edge("v1", "v3", 0)
                .edge("r", "v4", 0)
                .build();
        // Two salesmen may carry the same load and still differ in what the last leaf costs them.
        Tree tie = Tree.rootedAt("r")
                .edge("r", "v1", 3)
                .edge("r", "v2", 2)
                .edge("v2", "v3", 1)
                .edge("v2", "v4", 1)
                .build();
        // Names are strings: neither is the root first among them, nor may they be read as numbers.
        Tree named = Tree.rootedAt("10")
                .edge("10", "0", 3)
                .edge("0", "1", 1)
                .edge("0", "01", 2)
                .edge("10", "far end", 4)
                .build();
        return Stream.of(
                        ask(star(), leastMakespan(1), fewestSalesmen(0), decision(2, 0)),
                        ask(star(3), leastMakespan(1), leastMakespan(2), fewestSalesmen(3), fewestSalesmen(2)),
                        ask(star(3), decision(1, 3), decision(1, 2), fewestSalesmen(0)),
                        ask(star(0, 0), leastMakespan(2), fewestSalesmen(0), decision(1, 0)),
                        ask(star(1, 2), leastMakespan(3), fewestSalesmen(100)),
                        ask(fork, leastMakespan(1), leastMakespan(2), fewestSalesmen(8), fewestSalesmen(7)),
                        ask(fork, decision(1, 8), decision(1, 7), decision(2, 6)),
                        ask(zeroFork, leastMakespan(2), fewestSalesmen(2)),
                        ask(tie, leastMakespan(2)),
                        ask(named, leastMakespan(2)),
                        ask(star(3, 3, 2, 2, 2), leastMakespan(2), decision(2, 6)),
                        ask(star(3, 3, 2, 2, 2, 2), fewestSalesmen(7)),
                        ask(star(PAST_INT - 1, PAST_INT - 1), leastMakespan(2), fewestSalesmen(PAST_INT - 1)),
                        ask(star(PAST_DOUBLE, 1), fewestSalesmen(PAST_DOUBLE), decision(1, PAST_DOUBLE + 1)),
                        ask(star(PAST_DOUBLE + 1, PAST_DOUBLE, 1), leastMakespan(2)))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<CoverSample> ask(Tree tree, Question... questions) {
        return Arrays.stream(questions).map(question -> new CoverSample(tree, question));
    }

    private static Tree star(long... weights) {
        TreeBuilder star = Tree.rootedAt("r");
        for (int i = 0; i < weights.length; i++) {
            star.edge("r", ParentArray.plainName(i + 1), weights[i]);
        }
        return star.build();
    }

    static List<TreeFoldProgram> programs() {
        IntVector zero = IntVector.of(0);
        IntVector two = IntVector.of(2);
        return List.of(
                rows(1, 1, 1, 1).node(0, two).leaf(two, brick(1, 2, 0, 2)).build(),
                rows(1, 0, 1, 1).node(0, two).leaf(two, brick(0, 0, 1, 1)).build(),
                rows(0, 0, 0, 0).node(0, zero).leaf(zero, brick(1, -1, -2, 1)).build(),
                rows(0, 0, 1, 1).node(0, two).leaf(two, brick(1, 1, 0, 2)).build(),
                rows(1, 1).leaf(two, brick(3, 1, 0, 2)).build(),
                // Only fractions meet this row.
                rows(0, 0, 2, 2)
                        .node(0, zero)
                        .leaf(IntVector.of(1), brick(1, 1, 0, 2))
                        .build(),
                rows(1, 0, 1, 1)
                        .sense(Sense.AT_MOST)
                        .node(0, two)
                        .leaf(two, brick(1, 1, 0, 2))
                        .build(),
                TreeFoldProgram.withBlocks(List.of(
                                IntMatrix.of(new long[] {0, 0}), IntMatrix.of(new long[] {1, 1}, new long[] {1, -1})))
                        .node(0, zero)
                        .leaf(IntVector.of(2, 0), brick(1, 2, 0, 2))
                        .build(),
                // Neither brick can move unless the other does.
                rows(1, 0, 1, 1)
                        .node(0, two)
                        .leaf(two, brick(1, 4, 0, 2))
                        .leaf(two, brick(3, 1, 0, 2))
                        .build(),
                // The middle rows hold node by node, and not merely in sum.
                rows(0, 0, 1, 0, 1, 1)
                        .node(0, zero)
                        .node(1, zero)
                        .leaf(two, brick(0, 5, 0, 2))
                        .node(1, two)
                        .leaf(two, brick(5, 0, 0, 2))
                        .build(),
                rows(0, 0, 1, 1)
                        .node(0, zero)
                        .leaf(two, brick(PAST_INT - 1, 1, 0, 2))
                        .build(),
                rows(0, 0, 1, 1)
                        .node(0, zero)
                        .leaf(IntVector.of(1), brick(PAST_DOUBLE, PAST_DOUBLE + 1, 0, 1))
                        .leaf(IntVector.of(1), brick(PAST_DOUBLE + 1, PAST_DOUBLE, 0, 1))
                        .build());
    }

    /** Each two entries are a block of one row. */
    private static ProgramBuilder rows(long... entries) {
        return TreeFoldProgram.withBlocks(Stream.iterate(0, i -> i < entries.length, i -> i + 2)
                .map(i -> IntMatrix.of(Arrays.copyOfRange(entries, i, i + 2)))
                .toList());
    }

    private static Brick brick(long firstCost, long secondCost, long lower, long upper) {
        return Brick.of(IntVector.of(firstCost, secondCost), IntVector.of(lower, lower), IntVector.of(upper, upper));
    }
}
