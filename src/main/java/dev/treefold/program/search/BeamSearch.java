package dev.treefold.program.search;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Step;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.search.BrickOrder.Stop;
import dev.treefold.program.search.Layers.Layer;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Augmentation at γ = 1 that needs no λ, for programs whose bricks have few values. A move is any value of a brick.
 * The search keeps near the current point at first and widens until it cuts off no state, which is the proof.
 */
public final class BeamSearch {
    private static final double GROWTH = 1.35;

    private final TreeFoldProgram program;
    private final IncumbentPoint incumbent;
    private final StackedBlocks columns;
    private final List<Stop> route;
    private final List<Layer> layers;
    private final RowSums rowPrices;
    private final LagrangianCosts prices;
    private int misses;

    public BeamSearch(TreeFoldProgram program, IncumbentPoint incumbent, Limit limit) {
        this.program = program;
        this.incumbent = incumbent;
        columns = new StackedBlocks(program.blocks());
        List<List<Move>> values = values(program, columns, limit);
        List<Stop> stops = BrickOrder.of(program, columns, twinsTogether(values));
        route = stops;
        layers = Layers.of(
                stops,
                columns.firstRow(1),
                i -> lessRhs(values.get(stops.get(i).brick()), stops.get(i)),
                Optional.empty(),
                limit);
        rowPrices = LagrangianDual.run(layers, columns.firstRow(1), limit);
        prices = new LagrangianCosts(layers, rowPrices, move -> 0, limit);
    }

    /** If a limit ends a run, the next goes on from there. */
    public ProgramAnswer run(Limit limit) {
        while (!incumbent.meetsGoal()) {
            PathSearch.Scope scope = scope(misses);
            PathSearch.Result result = search(prices, LagrangianCosts.SCALE.negate(), scope, limit);
            if (!result.cutOff()) {
                return incumbent.proved("a search that cut off no state found nothing better");
            }
            if (result.vectors().isEmpty()) {
                stepAside(scope, misses++, limit);
            }
        }
        return incumbent.atGoal();
    }

    /** Each miss buys more states. Some steps need a large norm and others a large width, so the two take turns. */
    private static PathSearch.Scope scope(int misses) {
        double share = misses % 2 == 0 ? 0.8 : 0.2;
        return new PathSearch.Scope(Optional.empty(), 4 * StrictMath.pow(GROWTH, share * misses), (long)
                (2 * StrictMath.pow(GROWTH, (1 - share) * misses)));
    }

    /**
     * Moves to a point that is no worse, by a seeded random liking for some values. A long exchange that no narrow search
     * finds is often a chain of short ones that gain nothing, and then one that gains.
     */
    private void stepAside(PathSearch.Scope scope, int seed, Limit limit) {
        BigInteger allowance = LagrangianCosts.SCALE.shiftRight(3);
        long each = allowance.longValueExact() / layers.size();
        ToLongFunction<Move> liking = move -> new SplittableRandom(Objects.hash(seed, move.vector())).nextLong(each);
        search(new LagrangianCosts(layers, rowPrices, liking, limit), allowance, scope, limit);
    }

    /** Moves to the best point found whose priced cost is at most the margin above the current objective. */
    private PathSearch.Result search(LagrangianCosts prices, BigInteger margin, PathSearch.Scope scope, Limit limit) {
        Optional<List<IntVector>> point = incumbent.point();
        Optional<BigInteger> ceiling = point.map(
                x -> program.objective(x).multiply(LagrangianCosts.SCALE).add(margin));
        PathSearch.Result result = new PathSearch(layers, prices, ceiling, scope, limit)
                .run(i -> point.map(x -> rootSums(x, route.get(i))).orElse(RowSums.ZERO));
        result.vectors().filter(found -> !point.equals(Optional.of(found))).ifPresent(this::moveTo);
        return result;
    }

    /** Lists each brick's values. Equal leaves share one list. */
    private static List<List<Move>> values(TreeFoldProgram program, StackedBlocks columns, Limit limit) {
        IntMatrix block = program.blocks().get(program.blocks().size() - 1);
        Map<List<Object>, List<Move>> known = new HashMap<>();
        List<List<Move>> values = new ArrayList<>();
        long entries = 0;
        long moves = 0;
        for (Node leaf : program.nodes().stream().filter(program::isLeaf).toList()) {
            Brick brick = program.bricks().get(leaf.from());
            List<Object> key = List.of(brick, leaf.rhs());
            List<Move> listed = known.get(key);
            if (listed == null) {
                listed = new ArrayList<>();
                for (IntVector x : BrickPoints.of(block, leaf.rhs(), brick, limit)) {
                    Move move = new Move(x, columns.times(x), brick.cost().dot(x));
                    listed.add(move);
                    limit.spend(move.sums().size() / 8);
                    entries += program.width() + move.sums().size();
                    SizeLimits.require(entries, 10 * SizeLimits.ENTRIES, "entries for the bricks' values");
                }
                known.put(key, listed);
            }
            values.add(listed);
            moves += listed.size();
            SizeLimits.require(moves, SizeLimits.ENTRIES / 4, "moves");
        }
        return values;
    }

    /** Below the root's children, equal leaves go side by side. The root's are shuffled, which keeps its sums small. */
    private static Comparator<Node> twinsTogether(List<List<Move>> values) {
        int[] kinds = values.stream().mapToInt(List::hashCode).toArray();
        return Comparator.<Node>comparingInt(node -> node.depth() == 1 || node.to() - node.from() > 1
                        ? 0
                        : values.get(node.from()).size())
                .thenComparingInt(
                        node -> node.depth() == 1 ? new SplittableRandom(node.from()).nextInt() : kinds[node.from()]);
    }

    /** A node's first brick pays its right-hand side, so that a satisfied row ends at zero. */
    private static List<Move> lessRhs(List<Move> values, Stop stop) {
        return values.stream()
                .map(move -> new Move(move.vector(), move.sums().minus(stop.rhs()), move.cost()))
                .toList();
    }

    private RowSums rootSums(List<IntVector> point, Stop stop) {
        return columns.times(point.get(stop.brick())).minus(stop.rhs()).slice(0, columns.firstRow(1));
    }

    private void moveTo(List<IntVector> better) {
        if (incumbent.point().isEmpty()) {
            incumbent.start(better);
            return;
        }
        List<IntVector> point = incumbent.point().orElseThrow();
        List<IntVector> direction = IntStream.range(0, point.size())
                .mapToObj(i -> better.get(i).minus(point.get(i)))
                .toList();
        incumbent.take(
                new Step(BigInteger.ONE, direction, program.objective(direction).negate()));
    }
}
