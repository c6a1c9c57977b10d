package dev.treefold.io.picture;

import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Status;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * What a picture shows of an answer. A small tree is shown whole. In a larger one each chain becomes one edge, and if
 * that is not enough, the forks with the most leaves below them are opened first and the rest stay folded.
 */
public final class TreeView {
    private static final int MOST_DETAILED = 300;
    private static final int MOST_LABELS = 150;

    /** In a tree this shallow every leaf has a row to itself anyway, so its name costs no height. */
    private static final int SHALLOW = 6;

    /** A tree with more leaves gets an overview, with so many nodes and so many branches at a fork. */
    private static final int MOST_LEAVES = 1000;

    private static final int OVERVIEW_NODES = 300;
    private static final int OVERVIEW_BRANCHES = 25;
    private static final int LONGEST_LABEL = 40;

    /** A vertex, a folded subtree, or the folded remainder of a fork's branches. */
    public static final class Node {
        public final int id;
        final int depth;
        final List<Node> children = new ArrayList<>();

        /** The node stands for the vertices from {@code first} up to {@code end}. */
        private final int first;

        private final int end;
        private final int leaves;
        final long routes;

        /** The weight of the edge or chain above, or nothing if there is no single one. */
        final String weight;

        final boolean remainder;

        private Node(TreeView view, int depth, int first, int end, long routes, String weight) {
            this.id = view.nodes.size();
            this.depth = depth;
            this.first = first;
            this.end = end;
            this.leaves = view.leavesBefore(end) - view.leavesBefore(first);
            this.routes = routes;
            this.weight = weight;
            this.remainder = end > view.tree.end(first);
        }

        boolean carries(int route) {
            return (routes & RouteStyles.of(route)) != 0;
        }
    }

    /** One salesman's entry in the key, or the entry for all without a route of their own. */
    record Entry(int route, String text) {}

    /** Every node comes after its parent. */
    public final List<Node> nodes = new ArrayList<>();

    /** Whether every vertex is shown, with room for its name and its weight. */
    final boolean detailed;

    /** Whether the leaves have their names beside them. */
    final boolean labelled;

    private final Answer answer;
    private final Tree tree;
    private final int[] leaves;
    private final int[] owner;
    private final long[] routesAt;

    public TreeView(Answer answer) {
        this.answer = answer;
        tree = answer.tree();
        leaves = tree.leaves();
        detailed = tree.size() <= MOST_DETAILED;
        owner = new int[tree.size()];
        routesAt = new long[tree.size()];
        Arrays.fill(routesAt, answer.cover().isPresent() ? 0 : RouteStyles.of(RouteStyles.OTHERS));
        answer.cover().ifPresent(this::trace);
        Queue<Node> folded = new PriorityQueue<>(
                Comparator.<Node>comparingInt(node -> -node.leaves).thenComparingInt(node -> node.id));
        folded.add(add(0, Tree.ROOT, tree.size(), routesAt[Tree.ROOT], ""));
        boolean overview = leaves.length > MOST_LEAVES;
        while (!folded.isEmpty() && !(overview && nodes.size() + 2 > OVERVIEW_NODES)) {
            int room = overview ? Math.min(OVERVIEW_BRANCHES, OVERVIEW_NODES - nodes.size()) : MOST_LEAVES;
            open(folded.remove(), room, folded);
        }
        labelled = detailed
                || overview
                || leaves.length <= MOST_LABELS
                || nodes.stream().allMatch(node -> node.depth <= SHALLOW);
    }

    private void trace(Cover cover) {
        for (int salesman = 0; salesman < cover.size(); salesman++) {
            for (int leaf : cover.subtrees().get(salesman).leaves()) {
                owner[leaf] = salesman + 1;
                routesAt[leaf] = RouteStyles.of(salesman);
            }
        }
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            routesAt[tree.parent(v)] |= routesAt[v];
        }
    }

    private void open(Node node, int room, Queue<Node> folded) {
        int[] children = tree.children(node.first);

        int shown = children.length <= room ? children.length : room - 1;
        for (int i = 0; i < shown; i++) {
            int v = children[i];
            while (!detailed && !tree.isLeaf(v) && tree.end(v + 1) == tree.end(v)) {
                v++;
            }
            String weight = Wording.weight(tree, tree.distance(v) - tree.distance(node.first));
            Node child = add(node.depth + 1, v, tree.end(v), routesAt[v], weight);
            node.children.add(child);
            if (!tree.isLeaf(v)) {
                folded.add(child);
            }
        }
        if (shown < children.length) {
            long routes = Arrays.stream(children, shown, children.length)
                    .mapToLong(child -> routesAt[child])
                    .reduce(0, (a, b) -> a | b);
            node.children.add(add(node.depth + 1, children[shown], node.end, routes, ""));
        }
    }

    private Node add(int depth, int first, int end, long routes, String weight) {
        Node node = new Node(this, depth, first, end, routes, weight);
        nodes.add(node);
        return node;
    }

    private int leavesBefore(int vertex) {
        int found = Arrays.binarySearch(leaves, vertex);
        return found >= 0 ? found : -found - 1;
    }

    boolean isFolded(Node node) {
        return node.remainder || (node.children.isEmpty() && !tree.isLeaf(node.first));
    }

    /** Returns the node's name, short and safe to show, with its number of leaves if it is folded. */
    String label(Node node) {
        if (node.remainder) {
            return "+ " + Wording.count(node.leaves, "more leaf", "more leaves");
        }
        String name = Quoting.escape(Quoting.shorten(tree.name(node.first), LONGEST_LABEL));
        return isFolded(node) ? name + " + " + Wording.leaves(node.leaves) : name;
    }

    /** Returns the number of the salesman who takes this leaf, or nothing for any other node. */
    String owner(Node node) {
        return node.remainder || owner[node.first] == 0 ? "" : Integer.toString(owner[node.first]);
    }

    /** Returns all that is known of a node, for a tooltip. */
    String tooltip(Node node) {
        return label(node)
                + (node.weight.isEmpty() ? "" : ", weight " + node.weight)
                + (owner(node).isEmpty() ? "" : ", salesman " + owner(node));
    }

    String title() {
        String question = Wording.question(answer.question());
        return Quoting.shorten(Character.toUpperCase(question.charAt(0)) + question.substring(1), 120);
    }

    /** Returns the lines under the title: the outcome, then what the picture leaves out. */
    List<String> caption() {
        List<String> lines = new ArrayList<>();
        lines.add(Wording.outcome(answer)
                + answer.lowerBound()
                        .filter(bound -> answer.status() == Status.FEASIBLE)
                        .map(bound -> "; the optimum is at least " + bound.toPlainString())
                        .orElse(""));
        if (nodes.size() < tree.size()) {
            lines.add("The tree has " + Wording.count(tree.size(), "vertex", "vertices")
                    + ". Each chain between forks is drawn as one edge."
                    + (labelled ? "" : " Point at a vertex for its name."));
        }
        if (nodes.stream().anyMatch(this::isFolded)) {
            lines.add("A square stands for leaves that are not drawn; --json lists them all.");
        }
        return lines;
    }

    List<Entry> key() {
        List<Subtree> subtrees = answer.cover().map(Cover::subtrees).orElse(List.of());
        List<Entry> key = new ArrayList<>();
        for (int i = 0; i < Math.min(subtrees.size(), RouteStyles.OTHERS); i++) {
            key.add(new Entry(
                    i,
                    "Salesman " + (i + 1) + ": weight "
                            + Wording.weight(tree, subtrees.get(i).weight())));
        }
        if (subtrees.size() > RouteStyles.OTHERS) {
            key.add(new Entry(
                    RouteStyles.OTHERS,
                    Wording.count(subtrees.size() - RouteStyles.OTHERS, "more salesman", "more salesmen")));
        }
        return key;
    }
}
