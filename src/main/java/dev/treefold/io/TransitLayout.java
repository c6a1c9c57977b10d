package dev.treefold.io;

import dev.treefold.io.Sketch.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a sketch's nodes, in pixels. Depth runs to the right. The tree is cut into level tracks, each of which
 * follows the longest way down; a branch drops from its fork to the highest place that is free. Branches are placed
 * from the far end back, so no track crosses another.
 */
final class TransitLayout {
    /** The distance between strands that run side by side. */
    static final int LANE = 4;

    static final int FONT = 11;

    /**
     * A level run of nodes. A strand that goes further has a higher lane, so the lanes never need to swap.
     *
     * @param fork the node it branches from, which for the root's own track is the root
     * @param lanes the strands from top to bottom
     */
    record Track(Node fork, List<Node> nodes, List<Integer> lanes, int top) {
        int y(int strand) {
            return top + LANE * lanes.indexOf(strand);
        }
    }

    private record Branch(Node fork, Node first) {}

    final List<Track> tracks = new ArrayList<>();

    private final Sketch sketch;
    private final int[] depth;
    private final int[] height;

    /** The strands that leave their track at each node. */
    private final long[] turning;

    private final Track[] trackOf;
    private final int[] columns;

    /** The lowest y in use in each gap between columns; gap i begins at column i. */
    private final int[] floor;

    private int width;

    TransitLayout(Sketch sketch) {
        this.sketch = sketch;
        int size = sketch.nodes.size();
        depth = new int[size];
        height = new int[size];
        turning = new long[size];
        trackOf = new Track[size];
        sketch.nodes.forEach(node -> node.children.forEach(child -> depth[child.id] = depth[node.id] + 1));
        for (int id = size - 1; id >= 0; id--) {
            Node node = sketch.nodes.get(id);
            height[id] = node.children.isEmpty() ? 0 : 1 + height[onward(node).id];
            turning[id] =
                    branches(node).stream().mapToLong(child -> child.strands).reduce(0, (a, b) -> a | b);
        }
        columns = spaceColumns();
        floor = new int[columns.length];
        Deque<Branch> waiting = new ArrayDeque<>();
        waiting.push(new Branch(sketch.nodes.get(0), sketch.nodes.get(0)));
        while (!waiting.isEmpty()) {
            for (Node node : place(waiting.pop()).nodes()) {
                branches(node).forEach(child -> waiting.push(new Branch(node, child)));
            }
        }
    }

    /** A rough width, on the generous side, since the viewer picks the font. */
    static int textWidth(String text, int font) {
        return (int) Math.ceil(
                font * text.codePoints().mapToDouble(TransitLayout::advance).sum());
    }

    private static double advance(int c) {
        return c >= 0x1100 || "MWmw@".indexOf(c) >= 0 ? 1 : Character.isUpperCase(c) ? 0.74 : 0.62;
    }

    private Node onward(Node node) {
        return node.children.stream()
                .max(Comparator.<Node>comparingInt(child -> height[child.id])
                        .thenComparingInt(child -> Long.bitCount(child.remainder ? 0 : child.strands)))
                .orElseThrow();
    }

    /** Returns the children that start new tracks, the lowest first. A salesman's branches stay together. */
    private List<Node> branches(Node node) {
        if (node.children.isEmpty()) {
            return List.of();
        }
        Node onward = onward(node);
        return node.children.stream()
                .filter(child -> child.id != onward.id)
                .sorted(Comparator.<Node, Boolean>comparing(child -> child.remainder)
                        .thenComparingInt(child -> Long.numberOfTrailingZeros(child.strands))
                        .thenComparingInt(child -> child.id)
                        .reversed())
                .toList();
    }

    /** Each gap holds the strands that turn there and, in a detailed picture, the names and weights around it. */
    private int[] spaceColumns() {
        int[] gaps = new int[height[0] + 1];
        for (Node node : sketch.nodes) {
            int turns = LANE * Long.bitCount(turning[node.id]);
            for (Node child : node.children) {
                int names = (nameWidth(node) + nameWidth(child)) / 2 + 10;
                int gap =
                        sketch.detailed ? Math.max(names, turns + textWidth(child.weight, FONT - 2) + 30) : turns + 12;
                gaps[depth[child.id]] = Math.max(gaps[depth[child.id]], gap);
            }
        }
        gaps[0] = textWidth(sketch.label(sketch.nodes.get(0)), FONT) * 11 / 10 + 12;
        Arrays.parallelPrefix(gaps, Integer::sum);
        return gaps;
    }

    private int nameWidth(Node node) {
        return node.id == 0 || node.children.isEmpty() ? 0 : textWidth(sketch.label(node), FONT);
    }

    private Track place(Branch branch) {
        List<Node> nodes = new ArrayList<>(List.of(branch.first()));
        Node last = branch.first();
        while (!last.children.isEmpty()) {
            last = onward(last);
            nodes.add(last);
        }
        List<Integer> lanes = IntStream.of(Strands.in(branch.first().strands))
                .boxed()
                .sorted(Comparator.comparingLong(strand ->
                        -nodes.stream().filter(node -> carries(node, strand)).count()))
                .toList();
        int right = x(last) + textWidth(sketch.label(last) + " " + sketch.owner(last), FONT) + 18;
        int from = depth[branch.fork().id];
        int found = Arrays.binarySearch(columns, right);
        int to = found >= 0 ? found + 1 : -found - 1;
        boolean hasNamesAbove = sketch.detailed && nodes.size() > 1;
        int top = Arrays.stream(floor, from, to).max().orElseThrow() + (hasNamesAbove ? 22 : 8);
        Track track = new Track(branch.fork(), nodes, lanes, top);
        int below = sketch.detailed ? 14 : 5;
        // A track narrows as strands leave it, which lets its far branches sit closer.
        Arrays.fill(floor, from, to, top + LANE * (Long.bitCount(last.strands) - 1) + below);
        for (Node node : nodes) {
            trackOf[node.id] = track;
            int gap = Math.max(from, depth[node.id] - 1);
            floor[gap] = Math.max(floor[gap], top + LANE * (Long.bitCount(node.strands) - 1) + below);
        }
        tracks.add(track);
        width = Math.max(width, right);
        return track;
    }

    static boolean carries(Node node, int strand) {
        return (node.strands & Strands.of(strand)) != 0;
    }

    int x(Node node) {
        return columns[depth[node.id]];
    }

    Track trackOf(Node node) {
        return trackOf[node.id];
    }

    /** Returns where a strand turns down after a fork. The lowest lane turns first, so turning strands nest. */
    int turnX(Node fork, int strand) {
        List<Integer> lanes = trackOf(fork).lanes();
        long lower = lanes.subList(lanes.indexOf(strand) + 1, lanes.size()).stream()
                .filter(other -> (turning[fork.id] & Strands.of(other)) != 0)
                .count();
        return x(fork) + (sketch.detailed ? 11 : 6) + LANE * (int) lower;
    }

    int width() {
        return width;
    }

    int height() {
        return Arrays.stream(floor).max().orElseThrow();
    }
}
