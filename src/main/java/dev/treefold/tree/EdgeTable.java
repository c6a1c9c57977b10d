package dev.treefold.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The fast twin of {@link TreeBuilder}, for readers of large files: it keeps no object per edge, and the root may be
 * chosen last. It builds the same tree, and leaves whatever is unusual or wrong to the builder.
 */
public final class EdgeTable {
    private static final int LONG_DIGITS = 18;

    private final NamePool names = new NamePool();

    /** Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
    private int[] ends = new int[32];

    /** Edge e weighs {@code digits[e]} times 10 to the power of {@code -places[e]}, unless it is in {@link #wide}. */
    private long[] digits = new long[16];

    private byte[] places = new byte[16];
    private final Map<Integer, BigDecimal> wide = new HashMap<>();
    private int size;

    /** Returns the number of the vertex with this name, counting from 0 as names first appear. */
    public int vertex(String name) {
        return names.add(name);
    }

    /** Returns the number of the vertex with this name, if there is one. */
    public OptionalInt find(String name) {
        int number = names.find(name);
        return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    public String name(int vertex) {
        return names.name(Objects.checkIndex(vertex, vertexCount()));
    }

    public int vertexCount() {
        return names.size();
    }

    public int edgeCount() {
        return size;
    }

    /** Adds an undirected edge between two numbered vertices. */
    public void add(int from, int to, BigDecimal weight) {
        if (size == digits.length) {
            ends = Arrays.copyOf(ends, 4 * size);
            digits = Arrays.copyOf(digits, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        ends[2 * size] = Objects.checkIndex(from, vertexCount());
        ends[2 * size + 1] = Objects.checkIndex(to, vertexCount());
        setWeight(size++, weight);
    }

    /** Returns the end that was given first. */
    public int from(int edge) {
        return ends[2 * Objects.checkIndex(edge, size)];
    }

    public BigDecimal weight(int edge) {
        Objects.checkIndex(edge, size);
        return wide.getOrDefault(edge, BigDecimal.valueOf(digits[edge], places[edge]));
    }

    public void setWeight(int edge, BigDecimal weight) {
        Objects.checkIndex(edge, size);
        if (weight.precision() > LONG_DIGITS || weight.scale() != (byte) weight.scale()) {
            wide.put(edge, weight);
            return;
        }
        if (!wide.isEmpty()) {
            wide.remove(edge);
        }
        long whole = weight.scaleByPowerOfTen(weight.scale()).longValueExact();
        int scale = weight.scale();
        for (; scale > 0 && whole % 10 == 0; scale--) {
            whole /= 10;
        }
        digits[edge] = whole;
        places[edge] = (byte) scale;
    }

    /**
     * Returns the tree that hangs from a numbered vertex.
     *
     * @throws InvalidTreeException as {@link TreeBuilder} does
     */
    public Tree rootedAt(int root) {
        return quickly(Objects.checkIndex(root, vertexCount())).orElseGet(() -> plainly(root));
    }

    /** Returns the tree, unless something about the edges is unusual or wrong. */
    Optional<Tree> quickly(int root) {
        int scale = 0;
        for (int edge = 0; edge < size; edge++) {
            scale = Math.max(scale, places[edge]);
        }
        boolean usual =
                wide.isEmpty() && scale <= Tree.MAX_SCALE && vertexCount() == size + 1 && size < Tree.MAX_VERTICES;
        int common = scale;
        return usual ? ticks(scale).flatMap(ticks -> walk(root, ticks, common)) : Optional.empty();
    }

    /** Returns each edge's ticks, unless one is negative or their total is past the limit. */
    private Optional<long[]> ticks(int scale) {
        long[] ticks = new long[size];
        long left = Tree.MAX_TOTAL_WEIGHT;
        for (int edge = 0; edge < size; edge++) {
            long weight = digits[edge];
            int place = places[edge];
            for (; place < scale && weight >= 0 && weight <= Tree.MAX_TOTAL_WEIGHT / 10; place++) {
                weight *= 10;
            }
            if (place < scale || weight < 0 || weight > left) {
                return Optional.empty();
            }
            ticks[edge] = weight;
            left -= weight;
        }
        return Optional.of(ticks);
    }

    /** With one edge fewer than vertices, the edges make a tree exactly when a search reaches every vertex. */
    private Optional<Tree> walk(int root, long[] ticks, int scale) {
        int count = size + 1;
        // Half-edge h leaves ends[h] and reaches ends[h ^ 1]. Those that leave v are leaving[first[v]] onwards, last
        // first.
        int[] first = new int[count + 1];
        for (int half = 0; half < 2 * size; half++) {
            first[ends[half]]++;
        }
        for (int v = 0; v < count; v++) {
            first[v + 1] += first[v];
        }
        int[] leaving = new int[2 * size];
        for (int half = 0; half < 2 * size; half++) {
            leaving[--first[ends[half]]] = half;
        }
        int[] order = new int[count];
        int[] parent = new int[count];
        long[] weight = new long[count];
        boolean[] seen = new boolean[count];
        // Each entry is a vertex yet to be numbered, its parent's new number and the edge between them.
        int[] stack = new int[3 * count];
        stack[0] = root;
        stack[1] = -1;
        seen[root] = true;
        int reached = 0;
        for (int height = 3; height > 0; reached++) {
            height -= 3;
            int at = stack[height];
            order[reached] = at;
            parent[reached] = stack[height + 1];
            weight[reached] = at == root ? 0 : ticks[stack[height + 2]];
            for (int i = first[at]; i < first[at + 1]; i++) {
                int next = ends[leaving[i] ^ 1];
                if (!seen[next]) {
                    seen[next] = true;
                    stack[height++] = next;
                    stack[height++] = reached;
                    stack[height++] = leaving[i] / 2;
                }
            }
        }
        return reached < count ? Optional.empty() : Optional.of(new Tree(names.inOrder(order), parent, weight, scale));
    }

    private Tree plainly(int root) {
        TreeBuilder builder = Tree.rootedAt(name(root));
        for (int edge = 0; edge < size; edge++) {
            builder.edge(name(ends[2 * edge]), name(ends[2 * edge + 1]), weight(edge));
        }
        return builder.build();
    }
}
