package dev.treefold.io.picture;

import dev.treefold.io.picture.TreeView.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a view's nodes, in pixels. Depth runs to the right. The tree is cut into level tracks, each of which
 * follows the longest way down. From the leaves back, each branch moves as one piece to the nearest free place above
 * or below its fork, as in Reingold and Tilford's tidy drawings, so no track crosses another.
 */
public final class TransitLayout {
    /** The distance between routes that run side by side. */
    static final int LANE = 4;

    static final int FONT = 11;

    /** The extra height that is worth spending to spare a route from crossing others. */
    private static final int CROSSING = 100;

    /** Past this many branches, as in a star, they read best as one list. */
    private static final int WIDE_FORK = 4;

    /** A small tree is stretched to about the width of its key. */
    private static final int LEAST_WIDTH = 440;

    /**
     * A level run of nodes. A route that goes further has a higher lane, so the lanes never need to swap.
     *
     * @param fork the node it branches from, which for the root's own track is the root
     * @param lanes the routes from top to bottom
     */
    public record Track(Node fork, List<Node> nodes, List<Integer> lanes, int top) {
        int y(int route) {
            return top + LANE * lanes.indexOf(route);
        }
    }

    final List<Track> tracks = new ArrayList<>();

    private final TreeView view;

    /** The most edges on a way down from each node. */
    private final int[] reach;

    /** The routes that leave their track at each node. */
    private final long[] turning;

    /** How far below its fork each branch runs. */
    private final int[] drop;

    private final Track[] trackOf;

    /** The x of each depth. Gap i lies between columns i and i + 1, and the last gap has no end. */
    private final int[] columns;

    private final int height;

    public TransitLayout(TreeView view) {
        this.view = view;
        int size = view.nodes.size();
        reach = new int[size];
        turning = new long[size];
        drop = new int[size];
        trackOf = new Track[size];
        for (int id = size - 1; id >= 0; id--) {
            Node node = view.nodes.get(id);
            reach[id] = node.children.isEmpty() ? 0 : 1 + reach[onward(node).id];
            for (Node branch : branches(node)) {
                turning[id] |= branch.routes;
            }
        }
        columns = spaceColumns();
        Contour[] contours = new Contour[size];
        for (int id = size - 1; id >= 0; id--) {
            contours[id] = contour(view.nodes.get(id), contours);
        }
        height = contours[0].bottom() - contours[0].top();
        lay(view.nodes.get(0), view.nodes.get(0), -contours[0].top());
        for (Node node : view.nodes) {
            branches(node).forEach(branch -> lay(node, branch, trackOf(node).top() + drop[branch.id]));
        }
    }

    /** A rough width, on the generous side, since the viewer picks the font. */
    static int textWidth(String text, int font) {
        return (int) Math.ceil(
                font * text.codePoints().mapToDouble(TransitLayout::advance).sum());
    }

    private static double advance(int c) {
        if (c >= 0x1100 || "MWmw@".indexOf(c) >= 0) {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.74 : " .,:ijl".indexOf(c) >= 0 ? 0.35 : 0.62;
    }

    private Node onward(Node node) {
        return node.children.stream()
                .max(Comparator.<Node>comparingInt(child -> reach[child.id])
                        .thenComparingInt(child -> Long.bitCount(child.remainder ? 0 : child.routes)))
                .orElseThrow();
    }

    /** Returns the children that start new tracks. A salesman's branches stay together. */
    private List<Node> branches(Node node) {
        if (node.children.isEmpty()) {
            return List.of();
        }
        Node onward = onward(node);
        return node.children.stream()
                .filter(child -> child.id != onward.id)
                .sorted(Comparator.<Node, Boolean>comparing(child -> child.remainder)
                        .thenComparingInt(child -> Long.numberOfTrailingZeros(child.routes)))
                .toList();
    }

    /** Each gap holds the routes that turn there and, in a detailed picture, the names and weights around it. */
    private int[] spaceColumns() {
        int[] gaps = new int[reach[0] + 1];
        for (Node node : view.nodes) {
            int turns = LANE * Long.bitCount(turning[node.id]) + (view.labelled ? 14 : 10);
            for (Node child : node.children) {
                int words = Math.max(nameWidth(child), textWidth(child.weight, FONT - 2) + 10) + 8;
                int gap = view.detailed ? Math.max(turns, nameWidth(node) / 2) + words : turns;
                gaps[child.depth] = Math.max(gaps[child.depth], gap);
            }
        }
        int stretch = Math.max(0, LEAST_WIDTH - IntStream.of(gaps).sum()) / Math.max(3, reach[0]);
        Arrays.setAll(gaps, gap -> gaps[gap] + stretch);
        gaps[0] = textWidth(view.label(view.nodes.get(0)), FONT + 1) + 12;
        Arrays.parallelPrefix(gaps, Integer::sum);
        return gaps;
    }

    private int nameWidth(Node node) {
        return node.id == 0 || node.children.isEmpty() ? 0 : textWidth(view.label(node), FONT);
    }

    /** Arranges a node's branches, and returns the room taken by all below it and by the edge above it. */
    private Contour contour(Node node, Contour[] contours) {
        boolean tip = node.children.isEmpty();
        Contour contour = tip ? new Contour(columns.length) : contours[onward(node).id];
        int margin = view.labelled ? 8 : 6;
        List<Node> branches = branches(node);
        if (!branches.isEmpty()) {
            contour.take(node.depth, 0, band(node));
        }
        for (Node branch : branches) {
            Contour other = contours[branch.id];
            int down = contour.clearance(other);
            int up = -other.clearance(contour);
            // Strands that end here have the lowest lanes, and would cross the others on their way up.
            int crossings = Long.bitCount(branch.routes & ~onward(node).routes) * CROSSING;
            boolean upwards = branches.size() <= WIDE_FORK
                    && contour.heightWith(other, up) - up + crossings < contour.heightWith(other, down) + down;
            drop[branch.id] = upwards ? up : down;
            contour.take(other, drop[branch.id]);
        }

        int above = view.detailed && !tip ? 20 : margin;
        int below = band(node) + (view.detailed ? 15 : margin);
        contour.take(Math.max(0, node.depth - 1), -above, below);
        for (int gap = node.depth; gap < columns.length && columns[gap] < right(node); gap++) {
            contour.take(gap, -above, below);
        }
        return contour;
    }

    /** Returns where the text to the right of a node ends, or the node's own x if there is none. */
    private int right(Node node) {
        if (!view.labelled || !node.children.isEmpty()) {
            return x(node) + (view.detailed ? 1 : 0);
        }
        return x(node) + textWidth(view.owner(node) + view.label(node), FONT) + 16;
    }

    private void lay(Node fork, Node first, int top) {
        List<Node> nodes = new ArrayList<>(List.of(first));
        for (Node node = first; !node.children.isEmpty(); nodes.add(node)) {
            node = onward(node);
        }
        List<Integer> lanes = IntStream.of(RouteStyles.in(first.routes))
                .boxed()
                .sorted(Comparator.comparingLong(route ->
                        -nodes.stream().filter(node -> node.carries(route)).count()))
                .toList();
        Track track = new Track(fork, nodes, lanes, top);
        nodes.forEach(node -> trackOf[node.id] = track);
        tracks.add(track);
    }

    /** Returns the distance from the first route at a node to the last. */
    public static int band(Node node) {
        return LANE * (Long.bitCount(node.routes) - 1);
    }

    public int x(Node node) {
        return columns[node.depth];
    }

    public Track trackOf(Node node) {
        return trackOf[node.id];
    }

    boolean branchesUpwards(Node node) {
        return node.children.stream().anyMatch(child -> drop[child.id] < 0);
    }

    /** Returns where a route turns off after a fork. The lane on the inside turns first, so the routes nest. */
    int turnX(Node fork, int route, boolean upwards) {
        List<Integer> lanes = trackOf(fork).lanes();
        int lane = lanes.indexOf(route);
        long inside = (upwards ? lanes.subList(0, lane) : lanes.subList(lane + 1, lanes.size()))
                .stream()
                        .filter(other -> (turning[fork.id] & RouteStyles.of(other)) != 0)
                        .count();
        return x(fork) + (view.detailed ? 12 : 6) + LANE * (int) inside;
    }

    public int width() {
        return view.nodes.stream().mapToInt(this::right).max().orElseThrow();
    }

    public int height() {
        return height;
    }
}
