package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Layers.Layer;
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
 * A state is dropped without loss when the later bricks cannot bring its sums to zero, or the {@link Prices} show that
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
    record Scope(Optional<Window> box, double norm, long width) {}

    /** The vectors of the best path found, brick by brick, and whether a better path may have been cut off. */
    record Result(Optional<List<IntVector>> vectors, boolean cutOff) {}

    private record State(int inner, Sums sums) {}

    private record Path(
            State state,
            double norm,
            BigInteger cost,
            BigInteger bound,
            @Nullable Trail<Move> moves) {}

    private final List<Layer> layers;
    private final Prices prices;
    private final Optional<BigInteger> ceiling;
    private final Scope scope;
    private final Limit limit;
    private boolean cutOff;

    /** Prepares one search for paths whose priced cost is at most the ceiling, if there is one. */
    PathSearch(List<Layer> layers, Prices prices, Optional<BigInteger> ceiling, Scope scope, Limit limit) {
        this.layers = layers;
        this.prices = prices;
        this.ceiling = ceiling;
        this.scope = scope;
        this.limit = limit;
    }

    /** Searches, measuring each layer's sums from a centre. The centres must add up to zero. */
    Result run(IntFunction<Sums> centre) {
        if (layers.get(0).edges().length == 0) {
            return new Result(Optional.empty(), false);
        }
        List<List<Sums>> changes = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            Sums from = centre.apply(i);
            changes.add(layers.get(i).moves().stream()
                    .map(move -> move.sums().minus(from))
                    .toList());
        }
        Window[] windows = windows(changes);
        Collection<Path> paths = List.of(new Path(new State(0, Sums.ZERO), 0, BigInteger.ZERO, BigInteger.ZERO, null));
        long links = 0;
        for (int i = 0; i < layers.size(); i++) {
            paths = narrow(extend(paths, i, changes.get(i), windows[i]));
            links += paths.size();
            Room.require(links, Room.LINKS, "states");
        }
        return new Result(paths.stream().findFirst().map(this::vectors), cutOff);
    }

    /** Returns, for each layer, a box around the sums after it that the later bricks can bring to zero. */
    private Window[] windows(List<List<Sums>> changes) {
        Window[] windows = new Window[layers.size()];
        Window window = Window.ZERO;
        for (int i = layers.size() - 1; i >= 0; i--) {
            limit.spend(changes.get(i).size());
            windows[i] = window;
            window = window.plus(changes.get(i).stream()
                    .map(Window.ZERO::before)
                    .reduce(Window::hull)
                    .orElseThrow());
        }
        return windows;
    }

    private Collection<Path> extend(Collection<Path> paths, int i, List<Sums> changes, Window window) {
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
                Sums sums = path.state().sums().plus(changes.get(edges[e]));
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
                    Trail<Move> moves = new Trail<>(path.moves(), layer.moves().get(edges[e]));
                    next.put(state, new Path(state, norm, cost, bound, moves));
                }
            }
            Room.require(next.size(), Room.STATES, "states in a layer");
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
        List<Move> moves = Trail.list(path.moves());
        IntVector[] vectors = new IntVector[moves.size()];
        for (int i = 0; i < vectors.length; i++) {
            vectors[layers.get(i).brick()] = moves.get(i).vector();
        }
        return Arrays.asList(vectors);
    }
}
