package dev.treefold.program.search;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.BrickOrder.Stop;
import dev.treefold.program.size.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The dynamic program's graph for every row but the root's. A state is the sums of the rows still open, and a path
 * from the first layer to the last picks one move per brick so that each of those rows ends at zero. Only states on
 * such a path are kept.
 */
final class Layers {
    /**
     * The edges of one brick.
     *
     * @param moves the brick's moves, each with its sums in the root's rows only
     * @param edges for each state before the brick, pairs of a move's index and a state after the brick
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Layer(int brick, List<Move> moves, int[][] edges) {}

    /** Twins take their moves in ascending order, so a state remembers the first move that is still allowed. */
    private record State(RowSums sums, int firstMove) {}

    private final List<Stop> route;
    private final int rootRows;
    private final Limit limit;
    private final List<List<Move>> moves = new ArrayList<>();
    private final boolean[] twinOfPrevious;
    private long edgeCount;

    private Layers(List<Stop> route, int rootRows, Limit limit) {
        this.route = route;
        this.rootRows = rootRows;
        this.limit = limit;
        twinOfPrevious = new boolean[route.size() + 1];
    }

    /**
     * Builds the graph. If there is no path, the first layer has no state.
     *
     * @param movesAt the moves at each stop of the route
     * @param radius the box that the sums must stay in, if there is one
     */
    static List<Layer> of(
            List<Stop> route, int rootRows, IntFunction<List<Move>> movesAt, Optional<RowSumBox> radius, Limit limit) {
        Layers layers = new Layers(route, rootRows, limit);
        for (int i = 0; i < route.size(); i++) {
            layers.moves.add(layers.useful(i, movesAt.apply(i)));
            // Sorting twins' moves changes the sums between them, which could carry a path out of a radius.
            layers.twinOfPrevious[i] = radius.isEmpty() && layers.isTwin(i);
        }
        if (layers.moves.contains(List.of())) {
            return List.of(new Layer(0, List.of(), new int[0][]));
        }
        return trim(layers.explore(layers.windows(radius)));
    }

    private int sharedRows(int stop) {
        return stop < route.size() ? route.get(stop).sharedRows() : 0;
    }

    /** Keeps the moves that satisfy the rows which hold this brick alone, and of those with equal sums the cheapest. */
    private List<Move> useful(int stop, List<Move> all) {
        limit.spend(all.size());
        int shared = Math.max(sharedRows(stop), sharedRows(stop + 1));
        Map<RowSums, Move> cheapest = new LinkedHashMap<>();
        for (Move move : all) {
            if (move.sums().endsBefore(shared)) {
                cheapest.merge(move.sums(), move, (a, b) -> b.cost().compareTo(a.cost()) < 0 ? b : a);
            }
        }
        return List.copyOf(cheapest.values());
    }

    /** Two bricks are twins if they can swap moves unnoticed: the same moves, in rows that they share. */
    private boolean isTwin(int stop) {
        return sharedRows(stop) > rootRows
                && moves.get(stop).equals(moves.get(stop - 1))
                && moves.get(stop).stream().allMatch(move -> move.sums().endsBefore(sharedRows(stop)));
    }

    private RowSums inner(Move move) {
        return move.sums().slice(rootRows, Integer.MAX_VALUE);
    }

    /** Returns, for each brick and move, a box around the sums after it that the later bricks can bring to zero. */
    private List<List<RowSumBox>> windows(Optional<RowSumBox> radius) {
        List<List<RowSumBox>> windows = new ArrayList<>();
        RowSumBox[] before = {RowSumBox.ZERO};
        for (int i = route.size() - 1; i >= 0; i--) {
            List<Move> here = moves.get(i);
            limit.spend(here.size());
            List<RowSumBox> after = twinOfPrevious[i + 1]
                    ? List.of(before)
                    : Collections.nCopies(
                            here.size(), radius.map(before[0]::meet).orElse(before[0]));
            windows.add(after);
            before = new RowSumBox[here.size()];
            for (int m = here.size() - 1; m >= 0; m--) {
                RowSumBox window = after.get(m).before(inner(here.get(m))).closeFrom(sharedRows(i));
                before[m] = m + 1 < here.size() ? window.hull(before[m + 1]) : window;
            }
        }
        Collections.reverse(windows);
        return windows;
    }

    private List<Layer> explore(List<List<RowSumBox>> windows) {
        List<Layer> layers = new ArrayList<>();
        Map<State, Integer> states = Map.of(new State(RowSums.ZERO, 0), 0);
        for (int i = 0; i < route.size(); i++) {
            List<RowSums> inner = moves.get(i).stream().map(this::inner).toList();
            Map<State, Integer> next = new LinkedHashMap<>();
            List<int[]> edges = new ArrayList<>();
            int[] found = new int[2 * inner.size()];
            for (State state : states.keySet()) {
                limit.spend(inner.size());
                int count = 0;
                for (int m = state.firstMove(); m < inner.size(); m++) {
                    RowSums sums = state.sums().plus(inner.get(m));
                    if (windows.get(i).get(m).admits(sums)) {
                        found[count++] = m;
                        found[count++] =
                                next.computeIfAbsent(new State(sums, twinOfPrevious[i + 1] ? m : 0), s -> next.size());
                        edgeCount++;
                    }
                }
                edges.add(Arrays.copyOf(found, count));
                SizeLimits.require(next.size(), SizeLimits.STATES, "states in a layer");
                SizeLimits.require(edgeCount, SizeLimits.LINKS, "edges");
            }
            List<Move> atRoot = moves.get(i).stream()
                    .map(move -> new Move(move.vector(), move.sums().slice(0, rootRows), move.cost()))
                    .toList();
            layers.add(new Layer(route.get(i).brick(), atRoot, edges.toArray(int[][]::new)));
            states = next;
        }
        return layers;
    }

    /** Drops the states from which no path goes on to the end, and numbers the others anew. */
    private static List<Layer> trim(List<Layer> layers) {
        int[] renamed = {0};
        for (int i = layers.size() - 1; i >= 0; i--) {
            Layer layer = layers.get(i);
            int[] after = renamed;
            renamed = new int[layer.edges().length];
            List<int[]> alive = new ArrayList<>();
            for (int state = 0; state < renamed.length; state++) {
                int[] edges = layer.edges()[state];
                int count = 0;
                for (int e = 0; e < edges.length; e += 2) {
                    if (after[edges[e + 1]] >= 0) {
                        edges[count++] = edges[e];
                        edges[count++] = after[edges[e + 1]];
                    }
                }
                renamed[state] = count == 0 ? -1 : alive.size();
                if (count != 0) {
                    alive.add(Arrays.copyOf(edges, count));
                }
            }
            layers.set(i, new Layer(layer.brick(), layer.moves(), alive.toArray(int[][]::new)));
        }
        return layers;
    }
}
