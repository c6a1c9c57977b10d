package dev.treefold.search.lp;

import dev.treefold.search.construct.BestFitPacking;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.Subproblem;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Looks for a cover by fixing subtrees of a fractional one and solving the LP again on the leaves that are left. When
 * that LP refutes a choice, it tries another, and after a few it steps back.
 */
public final class DivingHeuristic {
    private static final int CHOICES = 3;
    private static final double WHOLE = 1 - 1e-4;
    private static final double GRAIN = 0.03;

    private final ReducedTree whole;
    private final long budget;
    private final SplittableRandom random;
    private final WorkMeter work;

    /** The deepest choice so far, with the salesmen still free as the owners of all other leaves. */
    private int[] deepest = {};

    private int fewestLeft = Integer.MAX_VALUE;

    /** A solved LP on some of the leaves. The fixed subtrees belong to the salesmen past the LP's own. */
    private static final class Level {
        final ColumnGeneration lp;
        final int[] toWhole;
        final int[] owner;
        final List<ColumnGeneration.BasicColumn> used;
        final ColumnGeneration.WarmStart warmStart;
        int tried;

        Level(ColumnGeneration lp, int[] toWhole, int[] owner, List<ColumnGeneration.BasicColumn> used) {
            this.lp = lp;
            this.toWhole = toWhole;
            this.owner = owner;
            this.used = used;
            warmStart = lp.warmStart();
        }
    }

    public DivingHeuristic(ReducedTree whole, long budget, SplittableRandom random, WorkMeter work) {
        this.whole = whole;
        this.budget = budget;
        this.random = random;
        this.work = work;
    }

    /** Dives from a solved LP on the whole tree, and returns owners that are a cover if the dive succeeded. */
    public int[] dive(ColumnGeneration start, int backtracks, BooleanSupplier mayGoOn) {
        Deque<Level> path = new ArrayDeque<>();
        int[] identity = new int[whole.size];
        Arrays.setAll(identity, v -> v);
        deepest = new int[whole.size];
        path.push(level(start, identity, deepest));
        for (int left = backtracks; !path.isEmpty() && left >= 0 && fewestLeft > 0 && mayGoOn.getAsBoolean(); ) {
            Level level = path.peek();
            if (level.tried == Math.min(CHOICES, level.used.size())) {
                path.pop();
                continue;
            }
            Optional<Level> next = descend(level, level.tried++);
            next.ifPresent(path::push);
            left -= next.isEmpty() ? 1 : 0;
        }
        return deepest;
    }

    private Level level(ColumnGeneration lp, int[] toWhole, int[] owner) {
        List<ColumnGeneration.BasicColumn> used = new ArrayList<>();
        for (ColumnGeneration.BasicColumn column : lp.used()) {
            double noise = column.value() < WHOLE ? 1 - 0.2 * random.nextDouble() : 1;
            used.add(new ColumnGeneration.BasicColumn(column.items(), column.value() * noise));
        }
        used.sort(
                Comparator.comparingDouble(ColumnGeneration.BasicColumn::value).reversed());
        return new Level(lp, toWhole, owner, used);
    }

    /** The first choice fixes every subtree that is whole, or else the one nearest to it. Later ones fix just one. */
    private Optional<Level> descend(Level level, int choice) {
        NodeProblem node = level.lp.node;
        int[] owner = level.owner.clone();
        boolean[] taken = new boolean[node.size];
        int salesmen = node.salesmen;
        for (int k = choice; k < level.used.size(); k++) {
            ColumnGeneration.BasicColumn column = level.used.get(k);
            int copies = choice > 0 || level.lp.rows.coarse ? 0 : (int) (column.value() + 1 - WHOLE);
            for (int copy = 0; copy < Math.max(copies, k == choice ? 1 : 0) && salesmen > 0; copy++) {
                salesmen -= fix(level, column.items(), salesmen - 1, taken, owner) ? 1 : 0;
            }
        }
        int[] rest = Arrays.stream(node.tree.leaves)
                .filter(leaf -> !taken[node.itemOf[leaf]])
                .toArray();
        if (rest.length == 0) {
            record(owner, 0);
        }
        if (rest.length == 0 || salesmen == 0 || salesmen == node.salesmen) {
            return Optional.empty();
        }
        Subproblem part = new Subproblem(node.tree, rest, work);
        int[] toWhole = Arrays.stream(part.outer).map(v -> level.toWhole[v]).toArray();
        Optional<NodeProblem> smaller = NodeProblem.of(part.tree, salesmen, budget, List.of(), work);
        if (smaller.isEmpty()) {
            return Optional.empty();
        }
        LeafPartition packed = BestFitPacking.pack(part.tree, budget, work);
        for (int leaf : part.tree.leaves) {
            owner[toWhole[leaf]] = Math.min(packed.owner[leaf], salesmen - 1);
        }
        if (packed.size() <= salesmen) {
            record(owner, 0);
            return Optional.empty();
        }
        Optional<ColumnGeneration> lp = relax(smaller.get(), restrict(level.warmStart, part), work);
        if (lp.isPresent()) {
            record(owner, salesmen);
        }
        return lp.map(solved -> level(solved, toWhole, owner));
    }

    /** Returns the case's LP if it is small enough and seems to have a fractional cover. */
    public static Optional<ColumnGeneration> relax(
            NodeProblem node, ColumnGeneration.WarmStart warmStart, WorkMeter work) {
        return MasterRows.fitting(node, (long) (GRAIN * node.budget), work)
                .map(rows -> new ColumnGeneration(node, rows, warmStart, work))
                .filter(ColumnGeneration::seemsFeasible);
    }

    private void record(int[] owner, int left) {
        if (left < fewestLeft) {
            fewestLeft = left;
            deepest = owner;
        }
    }

    /** Gives the subtree's atoms to the salesman. Of twins it takes the last, since the columns favour the first. */
    private static boolean fix(Level level, int[] items, int salesman, boolean[] taken, int[] owner) {
        NodeProblem node = level.lp.node;
        boolean any = false;
        for (int item : items) {
            int atom = node.isAtom(item) ? level.lp.rows.lastFreeTwin(item, taken) : -1;
            if (atom >= 0) {
                any = taken[atom] = true;
                for (int v = node.vertex[atom]; v < node.tree.end[node.vertex[atom]]; v++) {
                    owner[level.toWhole[v]] = salesman;
                }
            }
        }
        return any;
    }

    private ColumnGeneration.WarmStart restrict(ColumnGeneration.WarmStart warmStart, Subproblem part) {
        ReducedTree tree = part.tree;
        List<SubtreeColumn> columns = new ArrayList<>();
        for (SubtreeColumn column : warmStart.columns()) {
            BitSet vertices = new BitSet(tree.size);
            for (int leaf : tree.leaves) {
                for (int v = leaf; v >= 0 && column.vertices().get(part.outer[leaf]) && !vertices.get(v); ) {
                    vertices.set(v);
                    v = tree.parent[v];
                }
            }
            if (!vertices.isEmpty()) {
                columns.add(new SubtreeColumn(vertices));
            }
            work.spend(3L * tree.size);
        }
        return new ColumnGeneration.WarmStart(columns, new double[0]);
    }
}
