package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.search.Layers.Layer;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program in its fast form: a cheapest path through the {@link Layers} that satisfies the root's rows too.
 * A state is dropped without loss when the later bricks cannot bring its sums to zero, or the {@link LagrangianCosts} show that
 * it cannot end under the ceiling. Any other state that is dropped counts as cut off.
 */
final class PathSearch {
    /**
     * Which states to keep.
     *
     * @param box the box for the sums of the root's rows, if there is one
     * @param norm the most that their magnitudes may add up to
     * @param width how many states of each norm go on to the next layer
     */
    record Scope(Optional<RowSumBox> box, double norm, long width) {}

    /** The vectors of the best path found, brick by brick, and whether a better path may have been cut off. */
    record Result(Optional<List<IntVector>> vectors, boolean cutOff) {}

    private record State(int inner, RowSums sums) {}

    private record Path(
            State state,
            double norm,
            BigInteger cost,
            BigInteger bound,
            @Nullable LinkedPath<Move> moves) {}

    private final List<Layer> layers;
    private final LagrangianCosts prices;
    private final Optional<BigInteger> ceiling;
    private final Scope scope;
    private final Limit limit;
    private boolean cutOff;

    /** Prepares one search for paths whose priced cost is at most the ceiling, if there is one. */
    PathSearch(List<Layer> layers, LagrangianCosts prices, Optional<BigInteger> ceiling, Scope scope, Limit limit) {
        this.layers = layers;
        this.prices = prices;
        this.ceiling = ceiling;
        this.scope = scope;
        this.limit = limit;
    }

    /** Searches, measuring each layer's sums from a centre. The centres must add up to zero. */
    Result run(IntFunction<RowSums> centre) {
        if (layers.get(0).edges().length == 0) {
            return new Result(Optional.empty(), false);
        }
        List<List<RowSums>> changes = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            RowSums from = centre.apply(i);
            changes.add(layers.get(i).moves().stream()
                    .map(move -> move.sums().minus(from))
                    .toList());
        }
        RowSumBox[] windows = windows(changes);
        Collection<Path> paths =
                List.of(new Path(new State(0, RowSums.ZERO), 0, BigInteger.ZERO, BigInteger.ZERO, null));
        long links = 0;
        for (int i = 0; i < layers.size(); i++) {
            paths = narrow(extend(paths, i, changes.get(i), windows[i]));
            links += paths.size();
            SizeLimits.require(links, SizeLimits.LINKS, "states");
        }
        return new Result(paths.stream().findFirst().map(this::vectors), cutOff);
    }

    /** Returns, for each layer, a box around the sums after it that the later bricks can bring to zero. */
    private RowSumBox[] windows(List<List<RowSums>> changes) {
        RowSumBox[] windows = new RowSumBox[layers.size()];
        RowSumBox window = RowSumBox.ZERO;
        for (int i = layers.size() - 1; i >= 0; i--) {
            limit.spend(changes.get(i).size());
            windows[i] = window;
            window = window.plus(changes.get(i).stream()
                    .map(RowSumBox.ZERO::before)
                    .reduce(RowSumBox::hull)
                    .orElseThrow());
        }
        return windows;
    }

    private Collection<Path> extend(Collection<Path> paths, int i, List<RowSums> changes, RowSumBox window) {
        Layer layer = layers.get(i);
        Map<State, Path> next = new LinkedHashMap<>();
        for (Path path : paths) {
            int[] edges = layer.edges()[path.state().inner()];
            limit.spend(edges.length / 2);
            for (int e = 0; e < edges.length; e += 2) {
                BigInteger cost = path.cost().add(prices.cost(i, edges[e]));
                BigInteger bound = cost.add(prices.toGo(i, edges[e + 1]));
                if (ceiling.isPresent() && bound.compareTo(ceiling.get()) > 0) {
                    continue;
                }
                RowSums sums = path.state().sums().plus(changes.get(edges[e]));
                if (!window.admits(sums)) {
                    continue;
                }
                double norm = sums.norm();
                if (norm > scope.norm()
                        || (scope.box().isPresent() && !scope.box().get().admits(sums))) {
                    cutOff = true;
                    continue;
                }
                State state = new State(edges[e + 1], sums);
                Path known = next.get(state);
                if (known == null || cost.compareTo(known.cost()) < 0) {
                    LinkedPath<Move> moves =
                            new LinkedPath<>(path.moves(), layer.moves().get(edges[e]));
                    next.put(state, new Path(state, norm, cost, bound, moves));
                }
            }
            SizeLimits.require(next.size(), SizeLimits.STATES, "states in a layer");
        }
        return next.values();
    }

    /** Keeps the most promising states of each norm, so that neither the cheap nor the balanced crowd out the rest. */
    private Collection<Path> narrow(Collection<Path> paths) {
        if (paths.size() <= scope.width()) {
            return paths;
        }
        List<Path> sorted = new ArrayList<>(paths);
        sorted.sort(Comparator.comparingDouble(Path::norm).thenComparing(Path::bound));
        List<Path> kept = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            if (i < scope.width()
                    || sorted.get(i - (int) scope.width()).norm()
                            != sorted.get(i).norm()) {
                kept.add(sorted.get(i));
            } else {
                cutOff = true;
            }
        }
        return kept;
    }

    private List<IntVector> vectors(Path path) {
        List<Move> moves = LinkedPath.list(path.moves());
        IntVector[] vectors = new IntVector[moves.size()];
        for (int i = 0; i < vectors.length; i++) {
            vectors[layers.get(i).brick()] = moves.get(i).vector();
        }
        return Arrays.asList(vectors);
    }
}
