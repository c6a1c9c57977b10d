package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Layers.Layer;
import dev.treefold.program.Route.Stop;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Augmentation at γ = 1 that needs no λ, for programs whose bricks have few values. A move is any value of a brick.
 * The search keeps near the current point at first and widens until it cuts off no state, which is the proof.
 */
final class CompleteSearch {
    private final TreeFoldProgram program;
    private final Incumbent incumbent;
    private final Limit limit;
    private final Columns columns;
    private final int rootRows;

    CompleteSearch(TreeFoldProgram program, Incumbent incumbent, Limit limit) {
        this.program = program;
        this.incumbent = incumbent;
        this.limit = limit;
        columns = new Columns(program.blocks());
        rootRows = columns.firstRow(1);
    }

    ProgramAnswer run() {
        List<List<Move>> values = values();
        List<Stop> route = Route.of(program, columns, twinsTogether(values));
        List<Layer> layers = Layers.of(
                route, rootRows, i -> lessRhs(values.get(route.get(i).brick()), route.get(i)), Optional.empty(), limit);
        Prices prices = PriceSearch.run(layers, rootRows, limit);
        double norm = 2;
        double width = 2;
        while (!incumbent.meetsGoal()) {
            Optional<List<IntVector>> point = incumbent.point();
            Optional<BigInteger> ceiling = point.map(x -> program.objective(x).subtract(BigInteger.ONE));
            PathSearch.Scope scope = new PathSearch.Scope(Optional.empty(), norm, (long) width);
            PathSearch.Result result = new PathSearch(layers, prices, ceiling, scope, limit)
                    .run(i -> point.map(x -> rootSums(x, route.get(i))).orElse(Sums.ZERO));
            result.vectors().ifPresent(this::moveTo);
            if (!result.cutOff()) {
                return incumbent.proved("a search that cut off no state found nothing better");
            }
            if (result.vectors().isEmpty()) {
                norm *= 1.5;
                width *= 3;
            }
        }
        return incumbent.atGoal();
    }

    /** Lists each brick's values. Equal leaves share one list. */
    private List<List<Move>> values() {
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
                listed = BrickPoints.of(block, leaf.rhs(), brick, limit).stream()
                        .map(x -> new Move(x, columns.times(x), brick.cost().dot(x)))
                        .toList();
                known.put(key, listed);
                entries += (long) listed.size() * program.width();
            }
            values.add(listed);
            moves += listed.size();
            Room.require(entries, 10 * Room.ENTRIES, "entries for the bricks' values");
            Room.require(moves, Room.ENTRIES / 4, "moves");
        }
        return values;
    }

    /** Below the root's children, equal leaves go side by side. The root's stay mixed, which keeps its sums small. */
    private static Comparator<Node> twinsTogether(List<List<Move>> values) {
        int[] kinds = values.stream().mapToInt(List::hashCode).toArray();
        return Comparator.<Node>comparingInt(node -> node.depth() == 1 || node.to() - node.from() > 1
                        ? 0
                        : values.get(node.from()).size())
                .thenComparingInt(node -> node.depth() == 1 ? 0 : kinds[node.from()]);
    }

    /** A node's first brick pays its right-hand side, so that a satisfied row ends at zero. */
    private static List<Move> lessRhs(List<Move> values, Stop stop) {
        return values.stream()
                .map(move -> new Move(move.vector(), move.sums().minus(stop.rhs()), move.cost()))
                .toList();
    }

    private Sums rootSums(List<IntVector> point, Stop stop) {
        return columns.times(point.get(stop.brick())).minus(stop.rhs()).slice(0, rootRows);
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
