package dev.treefold.configuration;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * ILP(T) as a tree-fold program (A.7; the construction is ours). By (I), x[v,j,k] is the sum of x[leaf,j,first(k)] over
 * the leaves under v, so only the leaves' variables remain. The shape is the padded tree.
 */
public final class TreeFoldForm {
    /** What one variable of a brick stands for: a leaf location of a configuration. */
    public record Column(int configuration, int location) {}

    private final ConfigurationIlp ilp;
    private final Tree tree;
    private final List<Column> columns = new ArrayList<>();
    private final TreeFoldProgram program;

    private TreeFoldForm(ConfigurationIlp ilp) {
        this.ilp = ilp;
        tree = ilp.padded().tree();
        for (int j = 0; j < ilp.configurations().size(); j++) {
            for (int k = 0; k < ilp.configurations().get(j).size(); k++) {
                if (ilp.configurations().get(j).isLeaf(k)) {
                    columns.add(new Column(j, k));
                }
            }
        }
        ReductionLimits.require((long) columns.size() * tree.size(), ReductionLimits.VARIABLES, "variables");
        program = assemble(blocks());
    }

    /** Builds the form, or throws a {@link dev.treefold.limit.LimitReachedException} if it is too large. */
    public static TreeFoldForm of(ConfigurationIlp ilp) {
        return new TreeFoldForm(ilp);
    }

    /** A location's children must be used equally often, and a leaf exactly once. */
    private List<IntMatrix> blocks() {
        List<List<IntVector>> rows = new ArrayList<>();
        IntStream.rangeClosed(0, ilp.padded().height()).forEach(depth -> rows.add(new ArrayList<>()));
        for (int j = 0; j < ilp.configurations().size(); j++) {
            Configuration configuration = ilp.configurations().get(j);
            for (int k = 0; k < configuration.size(); k++) {
                int[] children = configuration.children(k);
                for (int i = 1; i < children.length; i++) {
                    long[] row = new long[columns.size()];
                    row[columns.indexOf(new Column(j, configuration.first(children[0])))] = 1;
                    row[columns.indexOf(new Column(j, configuration.first(children[i])))] = -1;
                    rows.get(configuration.depth(k)).add(IntVector.of(row));
                }
            }
        }
        rows.get(ilp.padded().height()).add(onesWhere(c -> true));
        return rows.stream()
                .map(block -> IntMatrix.ofRows(columns.size(), block))
                .toList();
    }

    private TreeFoldProgram assemble(List<IntMatrix> blocks) {
        IntVector cost =
                onesWhere(c -> columns.get(c).location() == configuration(c).first(Configuration.ROOT));
        List<IntVector> zeros =
                blocks.stream().map(block -> IntVector.zero(block.rows())).toList();
        Map<IntVector, Brick> bricks = new HashMap<>();
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        for (int v = 0; v < tree.size(); v++) {
            int vertex = v;
            if (tree.isLeaf(v)) {
                builder.leaf(
                        IntVector.of(1),
                        bricks.computeIfAbsent(
                                onesWhere(c -> pathsAgree(vertex, c)),
                                upper -> Brick.of(cost, IntVector.zero(columns.size()), upper)));
            } else {
                builder.node(ilp.padded().depth(v), zeros.get(ilp.padded().depth(v)));
            }
        }
        return builder.build();
    }

    private boolean pathsAgree(int leaf, int column) {
        Configuration configuration = configuration(column);
        int k = columns.get(column).location();
        for (int v = leaf; v != Tree.ROOT; v = tree.parent(v), k = configuration.parent(k)) {
            if (tree.weight(v) != configuration.weight(k)) {
                return false;
            }
        }
        return true;
    }

    private Configuration configuration(int column) {
        return ilp.configurations().get(columns.get(column).configuration());
    }

    private IntVector onesWhere(IntPredicate test) {
        return IntVector.generate(columns.size(), c -> test.test(c) ? BigInteger.ONE : BigInteger.ZERO);
    }

    public ConfigurationIlp ilp() {
        return ilp;
    }

    /** Returns the program. Its i-th brick belongs to the padded tree's i-th leaf. */
    public TreeFoldProgram program() {
        return program;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Returns the point that has a solution's values at the leaves. */
    public List<IntVector> toPoint(IlpSolution solution) {
        return Arrays.stream(tree.leaves())
                .mapToObj(leaf -> IntVector.generate(
                        columns.size(),
                        c -> BigInteger.valueOf(solution.get(new Variable(
                                leaf,
                                columns.get(c).configuration(),
                                columns.get(c).location())))))
                .toList();
    }

    /** Returns the solution that a feasible point stands for, by summing the leaves' values upwards. */
    public IlpSolution toSolution(List<IntVector> point) {
        Validate.isTrue(program.isFeasible(point), "the point is not feasible");
        Map<Variable, Integer> values = new HashMap<>();
        int[] leaves = tree.leaves();
        for (int i = 0; i < leaves.length; i++) {
            IntVector brick = point.get(i);
            int c = IntStream.range(0, columns.size())
                    .filter(column -> brick.get(column).signum() != 0)
                    .findFirst()
                    .orElseThrow();
            Column column = columns.get(c);
            Configuration configuration = configuration(c);
            int k = column.location();
            for (int v = leaves[i]; v >= Tree.ROOT && configuration.first(k) == column.location(); v = tree.parent(v)) {
                values.merge(new Variable(v, column.configuration(), k), 1, Integer::sum);
                k = configuration.parent(k);
            }
        }
        return new IlpSolution(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreeFoldForm form && ilp.equals(form.ilp);
    }

    @Override
    public int hashCode() {
        return ilp.hashCode();
    }
}
