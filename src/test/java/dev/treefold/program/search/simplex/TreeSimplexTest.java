package dev.treefold.program.search.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TreeSimplexTest {
    @Provide
    Arbitrary<AnchoredProgram> points() {
        return ProgramArbitraries.points(ProgramArbitraries.blocks(4, 4, 3), 25, 9);
    }

    /** A feasible point and prices with the same value are both optimal, by weak duality. */
    @Property(tries = 150)
    void theSolutionIsFeasibleAndItsPricesMeetItsCost(@ForAll("points") AnchoredProgram point, @ForAll boolean atMost) {
        TreeFoldProgram program = point.program();
        List<Node> nodes = program.nodes();
        int[] parents = new int[nodes.size()];
        int[] path = new int[program.blocks().size()];
        for (int v = 0; v < parents.length; v++) {
            path[nodes.get(v).depth()] = v;
            parents[v] = v == 0 ? -1 : path[nodes.get(v).depth() - 1];
        }
        TreeSimplex simplex = new TreeSimplex(
                parents, nodes.stream().map(node -> doubles(node.rhs())).toArray(double[][]::new), v -> atMost);
        List<LpColumn> columns = new ArrayList<>();
        for (int v = 0; v < parents.length; v++) {
            for (int j = 0; program.isLeaf(nodes.get(v)) && j < program.width(); j++) {
                int column = j;
                double[] entries = doubles(Assembly.join(program.blocks().stream()
                        .map(block -> block.column(column))
                        .toList()));
                Brick brick = program.bricks().get(nodes.get(v).from());
                Interval bounds = brick.bounds().get(j);
                columns.add(simplex.add(
                        v,
                        IntStream.range(0, entries.length).toArray(),
                        entries,
                        brick.cost().get(j).doubleValue(),
                        bounds.lower().orElseThrow().doubleValue(),
                        bounds.upper().orElseThrow().doubleValue()));
            }
        }
        assertOptimal(program, atMost, simplex, columns);
        // It goes on from its basis when a variable is fixed at its value in the known point.
        double[] known = doubles(Assembly.join(point.anchor()));
        for (int k = 0; k < columns.size(); k += 5) {
            simplex.setBounds(columns.get(k), known[k], known[k]);
            assertOptimal(program, atMost, simplex, columns);
        }
    }

    private static void assertOptimal(
            TreeFoldProgram program, boolean atMost, TreeSimplex simplex, List<LpColumn> columns) {
        assertThat(simplex.solve(Double.POSITIVE_INFINITY, Limit.ofWork(10_000_000)))
                .isEqualTo(TreeSimplex.Outcome.OPTIMAL);
        double dual = 0;
        double primal = 0;
        for (LpColumn column : columns) {
            assertThat(column.value()).isBetween(column.lower - 1e-6, column.upper + 1e-6);
            double reduced = column.reducedCost(simplex.prices(column.node));
            dual += Math.min(reduced * column.lower, reduced * column.upper);
            primal += column.cost * column.value();
        }
        for (int v = 0; v < program.nodes().size(); v++) {
            Node node = program.nodes().get(v);
            double[] prices = simplex.prices(v);
            for (int row = 0; row < node.rhs().size(); row++) {
                int at = prices.length - node.rhs().size() + row;
                double rhs = node.rhs().get(row).doubleValue();
                double sum = columns.subList(node.from() * program.width(), node.to() * program.width()).stream()
                        .mapToDouble(column -> column.entries[at] * column.value())
                        .sum();
                assertThat(atMost ? Math.max(0, sum - rhs) + Math.max(0, prices[at]) : Math.abs(sum - rhs))
                        .isLessThan(1e-5);
                dual += prices[at] * rhs;
            }
        }
        assertThat(Math.abs(primal - dual)).isLessThan(1e-5);
    }

    private static double[] doubles(IntVector vector) {
        return IntStream.range(0, vector.size())
                .mapToDouble(i -> vector.get(i).doubleValue())
                .toArray();
    }
}
