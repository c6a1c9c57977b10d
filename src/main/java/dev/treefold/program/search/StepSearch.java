package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Node;
import dev.treefold.program.Step;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.search.BrickOrder.Stop;
import dev.treefold.program.search.Layers.Layer;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The fast twin of {@link dev.treefold.program.DynamicProgram}: the best step within a radius, for a linear or a convex measure. */
public final class StepSearch {
    /** What it costs to add a vector to a brick, or nothing if that is not allowed. */
    public interface Measure {
        Optional<BigInteger> change(int brick, IntVector added);
    }

    private final StackedBlocks columns;
    private final List<Stop> route;
    private final RowSumBox box;
    private final List<IntVector> vectors = new ArrayList<>();
    private final List<RowSums> sums = new ArrayList<>();
    private final Limit limit;

    /** Lists the moves: the conformal sums of G(A_τ) that stay within the radius as they are added up. */
    public StepSearch(TreeFoldProgram program, List<IntVector> leafBasis, Radius radius, Limit limit) {
        this.limit = limit;
        columns = new StackedBlocks(program.blocks());
        route = BrickOrder.of(program, columns, Comparator.comparingInt(Node::from));
        box = radius.window();
        vectors.add(IntVector.zero(program.width()));
        sums.add(RowSums.ZERO);
        Set<IntVector> seen = new HashSet<>();
        int done = 0;
        for (long k = 0; BigInteger.valueOf(k).compareTo(radius.summands()) < 0 && done < vectors.size(); k++) {
            for (int end = vectors.size(); done < end; done++) {
                limit.spend(leafBasis.size());
                for (IntVector g : leafBasis) {
                    IntVector sum = vectors.get(done).plus(g);
                    if (vectors.get(done).conforms(sum) && g.conforms(sum) && seen.add(sum)) {
                        offer(sum);
                    }
                }
                SizeLimits.require((long) seen.size() * program.width(), SizeLimits.ENTRIES, "entries in H");
            }
        }
    }

    private void offer(IntVector vector) {
        RowSums rows = columns.times(vector);
        if (box.admits(rows)) {
            vectors.add(vector);
            sums.add(rows);
        }
    }

    /** Returns the best step of this length, if one lowers the measure. */
    public Optional<Step> best(BigInteger length, Measure measure) {
        List<IntVector> added = vectors.stream().map(h -> h.times(length)).toList();
        long[] count = {0};
        List<Layer> layers = Layers.of(
                route,
                columns.firstRow(1),
                brick -> {
                    List<Move> moves = new ArrayList<>();
                    limit.spend(added.size());
                    for (int m = 0; m < added.size(); m++) {
                        Optional<BigInteger> cost = measure.change(brick, added.get(m));
                        if (cost.isPresent()) {
                            moves.add(new Move(vectors.get(m), sums.get(m), cost.get()));
                        }
                    }
                    count[0] += moves.size();
                    SizeLimits.require(count[0], SizeLimits.ENTRIES, "moves");
                    return moves;
                },
                Optional.of(box),
                limit);
        LagrangianCosts prices = new LagrangianCosts(layers, RowSums.ZERO, move -> 0, limit);
        PathSearch.Scope scope = new PathSearch.Scope(Optional.of(box), Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        return new PathSearch(layers, prices, Optional.of(LagrangianCosts.SCALE.negate()), scope, limit)
                .run(layer -> RowSums.ZERO)
                .vectors()
                .map(z -> new Step(length, z, gain(z, length, measure)));
    }

    private static BigInteger gain(List<IntVector> direction, BigInteger length, Measure measure) {
        return IntStream.range(0, direction.size())
                .mapToObj(i -> measure.change(i, direction.get(i).times(length)).orElseThrow())
                .reduce(BigInteger.ZERO, BigInteger::subtract);
    }
}
