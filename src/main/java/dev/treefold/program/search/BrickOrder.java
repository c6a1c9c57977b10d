package dev.treefold.program.search;

import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A depth-first order of the bricks. Rows do not care in which order a node's children come. */
final class BrickOrder {
    private BrickOrder() {}

    /**
     * A brick's turn.
     *
     * @param sharedRows how many rows, from the root's on, it shares with the brick before
     * @param rhs the right-hand sides of the nodes that begin with it
     */
    record Stop(int brick, int sharedRows, RowSums rhs) {}

    static List<Stop> of(TreeFoldProgram program, StackedBlocks columns, Comparator<Node> siblingOrder) {
        List<Node> nodes = program.nodes();
        List<List<Integer>> children = new ArrayList<>();
        int[] latest = new int[program.blocks().size()];
        for (int v = 0; v < nodes.size(); v++) {
            int depth = nodes.get(v).depth();
            children.add(new ArrayList<>());
            latest[depth] = v;
            if (v != 0) {
                children.get(latest[depth - 1]).add(v);
            }
        }
        List<Stop> stops = new ArrayList<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int v = pending.pop();
            int sharedRows = columns.firstRow(nodes.get(v).depth());
            RowSums rhs = columns.rhs(nodes.get(v));
            while (!children.get(v).isEmpty()) {
                List<Integer> below = children.get(v);
                below.sort(Comparator.comparing(nodes::get, siblingOrder));
                for (int i = below.size() - 1; i >= 0; i--) {
                    pending.push(below.get(i));
                }
                v = pending.pop();
                rhs = rhs.plus(columns.rhs(nodes.get(v)));
            }
            stops.add(new Stop(nodes.get(v).from(), sharedRows, rhs));
        }
        return stops;
    }
}
