package dev.treefold.audit.cases;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import dev.treefold.program.Node;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How large a case is, and what is notable about its form.
 *
 * @param sizes such as {@code bricks} or {@code vertices}
 * @param features such as {@code twin subtrees}
 */
public record CaseProfile(Map<String, Long> sizes, Set<String> features) {
    public static final CaseProfile NONE = new CaseProfile(Map.of(), Set.of());

    private static final long WORK_ON_LAMBDA = 1_000_000;

    static CaseProfile of(IntMatrix matrix) {
        return new CaseProfile(Map.of("rows", (long) matrix.rows(), "columns", (long) matrix.columns()), Set.of());
    }

    /** The height counts the edges that are not contracted in padding, as the paper's h does. */
    static CaseProfile of(Tree tree) {
        long[] depth = new long[tree.size()];
        for (int v = 1; v < tree.size(); v++) {
            depth[v] = depth[tree.parent(v)] + Long.signum(tree.weight(v));
        }
        LongSummaryStatistics leaves =
                Arrays.stream(tree.leaves()).mapToLong(leaf -> depth[leaf]).summaryStatistics();
        return new CaseProfile(Map.of("vertices", (long) tree.size(), "height", leaves.getMax()), Set.of())
                .noting("twin subtrees", hasTwins(tree.size(), tree::parent, tree::weight))
                .noting("leaves at different depths", leaves.getMin() < leaves.getMax());
    }

    /** Looks at the blocks and the shape only. */
    static CaseProfile ofShape(TreeFoldProgram program) {
        return of(program, node -> 0);
    }

    static CaseProfile of(TreeFoldProgram program) {
        return of(program, node -> program.isLeaf(node) ? program.bricks().get(node.from()) : 0)
                .noting(
                        "equal bricks",
                        program.bricks().stream().distinct().count()
                                < program.bricks().size())
                .noting(
                        "missing bounds",
                        program.bricks().stream()
                                .flatMap(brick -> brick.bounds().stream())
                                .anyMatch(bound -> !bound.isFinite()));
    }

    private static CaseProfile of(TreeFoldProgram program, Function<Node, Object> label) {
        List<Node> nodes = program.nodes();
        int levels = program.blocks().size();
        int[] parents = new int[nodes.size()];
        int[] latest = new int[levels];
        for (int i = 1; i < nodes.size(); i++) {
            parents[i] = latest[nodes.get(i).depth() - 1];
            latest[nodes.get(i).depth()] = i;
        }
        return new CaseProfile(Map.of("bricks", (long) program.bricks().size(), "levels", (long) levels), Set.of())
                .noting("twin subtrees", hasTwins(nodes.size(), i -> parents[i], i -> label.apply(nodes.get(i))))
                .noting(
                        "an uneven shape",
                        nodes.stream()
                                        .map(node -> List.of(node.depth(), node.to() - node.from()))
                                        .distinct()
                                        .count()
                                > levels)
                .noting("an empty block", program.blocks().stream().anyMatch(block -> block.rows() == 0));
    }

    /** Returns whether two inner siblings have isomorphic subtrees, given that parents come before their children. */
    private static boolean hasTwins(int size, IntUnaryOperator parent, IntFunction<Object> label) {
        Map<List<Object>, Integer> classes = new HashMap<>();
        Map<Integer, List<Integer>> children = new HashMap<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (int v = size - 1; v > 0; v--) {
            List<Integer> below =
                    children.getOrDefault(v, List.of()).stream().sorted().toList();
            int kind = classes.computeIfAbsent(List.of(label.apply(v), below), any -> classes.size());
            children.computeIfAbsent(parent.applyAsInt(v), any -> new ArrayList<>())
                    .add(kind);
            if (!below.isEmpty() && !seen.add(List.of(parent.applyAsInt(v), kind))) {
                return true;
            }
        }
        return false;
    }

    /** Adds λ, if it is within reach. */
    CaseProfile withLambda(List<IntMatrix> blocks) {
        return OptionalWork.within(WORK_ON_LAMBDA, Limit.none(), limit -> Sparsity.lambda(blocks, limit))
                .filter(lambda -> lambda.bitLength() < Long.SIZE)
                .map(lambda -> with("lambda", lambda.longValue()))
                .orElse(this);
    }

    CaseProfile with(String name, long size) {
        Map<String, Long> more = new HashMap<>(sizes);
        more.put(name, size);
        return new CaseProfile(more, features);
    }

    private CaseProfile noting(String feature, boolean present) {
        return present
                ? new CaseProfile(
                        sizes,
                        Stream.concat(features.stream(), Stream.of(feature)).collect(Collectors.toSet()))
                : this;
    }
}
