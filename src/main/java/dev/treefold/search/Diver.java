package dev.treefold.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Looks for a cover by fixing subtrees of a fractional one and solving the LP again on the leaves that are left. When
 * that LP refutes a choice, it tries another, and after a few it steps back.
 */
final class Diver {
    private static final int CHOICES = 3;
    private static final double WHOLE = 1 - 1e-4;
    private static final double GRAIN = 0.03;

    private final Core whole;
    private final long budget;
    private final SplittableRandom random;
    private final Work work;

    /** The deepest choice so far, with the salesmen still free as the owners of all other leaves. */
    private int[] deepest = {};

    private int fewestLeft = Integer.MAX_VALUE;

    /** A solved LP on some of the leaves. The fixed subtrees belong to the salesmen past the LP's own. */
    private static final class Level {
        final Relaxation lp;
        final int[] toWhole;
        final int[] owner;
        final List<Relaxation.Used> used;
        final Relaxation.Seed seed;
        int tried;

        Level(Relaxation lp, int[] toWhole, int[] owner, List<Relaxation.Used> used) {
            this.lp = lp;
            this.toWhole = toWhole;
            this.owner = owner;
            this.used = used;
            seed = lp.seed();
        }
    }

    Diver(Core whole, long budget, SplittableRandom random, Work work) {
        this.whole = whole;
        this.budget = budget;
        this.random = random;
        this.work = work;
    }

    /** Dives from a solved LP on the whole core, and returns owners that are a cover if the dive succeeded. */
    int[] dive(Relaxation start, int setbacks) {
        Deque<Level> path = new ArrayDeque<>();
        int[] identity = new int[whole.size];
        Arrays.setAll(identity, v -> v);
        deepest = new int[whole.size];
        path.push(level(start, identity, deepest));
        for (int left = setbacks; !path.isEmpty() && left >= 0 && fewestLeft > 0; ) {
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

    private Level level(Relaxation lp, int[] toWhole, int[] owner) {
        List<Relaxation.Used> used = new ArrayList<>();
        for (Relaxation.Used column : lp.used()) {
            double noise = column.value() < WHOLE ? 1 - 0.2 * random.nextDouble() : 1;
            used.add(new Relaxation.Used(column.items(), column.value() * noise));
        }
        used.sort(Comparator.comparingDouble(Relaxation.Used::value).reversed());
        return new Level(lp, toWhole, owner, used);
    }

    /** The first choice fixes every subtree that is whole, or else the one nearest to it. Later ones fix just one. */
    private Optional<Level> descend(Level level, int choice) {
        Scope scope = level.lp.scope;
        int[] owner = level.owner.clone();
        boolean[] taken = new boolean[scope.size];
        int salesmen = scope.salesmen;
        for (int k = choice; k < level.used.size(); k++) {
            Relaxation.Used column = level.used.get(k);
            int copies = choice > 0 || level.lp.rows.coarse ? 0 : (int) (column.value() + 1 - WHOLE);
            for (int copy = 0; copy < Math.max(copies, k == choice ? 1 : 0) && salesmen > 0; copy++) {
                salesmen -= fix(level, column.items(), salesmen - 1, taken, owner) ? 1 : 0;
            }
        }
        int[] rest = Arrays.stream(scope.core.leaves)
                .filter(leaf -> !taken[scope.itemOf[leaf]])
                .toArray();
        if (rest.length == 0) {
            record(owner, 0);
        }
        if (rest.length == 0 || salesmen == 0 || salesmen == scope.salesmen) {
            return Optional.empty();
        }
        Part part = new Part(scope.core, rest, work);
        int[] toWhole = Arrays.stream(part.outer).map(v -> level.toWhole[v]).toArray();
        Optional<Scope> smaller = Scope.of(part.core, salesmen, budget, List.of(), work);
        if (smaller.isEmpty()) {
            return Optional.empty();
        }
        Plan packed = Packing.pack(part.core, budget, work);
        for (int leaf : part.core.leaves) {
            owner[toWhole[leaf]] = Math.min(packed.owner[leaf], salesmen - 1);
        }
        if (packed.size() <= salesmen) {
            record(owner, 0);
            return Optional.empty();
        }
        Optional<Relaxation> lp = relax(smaller.get(), restrict(level.seed, part), work);
        if (lp.isPresent()) {
            record(owner, salesmen);
        }
        return lp.map(solved -> level(solved, toWhole, owner));
    }

    /** Returns the case's LP if it is small enough and seems to have a fractional cover. */
    static Optional<Relaxation> relax(Scope scope, Relaxation.Seed seed, Work work) {
        return Rows.fitting(scope, (long) (GRAIN * scope.budget), work)
                .map(rows -> new Relaxation(scope, rows, seed, work))
                .filter(Relaxation::seemsFeasible);
    }

    private void record(int[] owner, int left) {
        if (left < fewestLeft) {
            fewestLeft = left;
            deepest = owner;
        }
    }

    /** Gives the subtree's atoms to the salesman. Of twins it takes the last, since the columns favour the first. */
    private static boolean fix(Level level, int[] items, int salesman, boolean[] taken, int[] owner) {
        Scope scope = level.lp.scope;
        boolean any = false;
        for (int item : items) {
            int atom = scope.isAtom(item) ? level.lp.rows.lastFreeTwin(item, taken) : -1;
            if (atom >= 0) {
                any = taken[atom] = true;
                for (int v = scope.vertex[atom]; v < scope.core.end[scope.vertex[atom]]; v++) {
                    owner[level.toWhole[v]] = salesman;
                }
            }
        }
        return any;
    }

    private Relaxation.Seed restrict(Relaxation.Seed seed, Part part) {
        Core core = part.core;
        List<Column> columns = new ArrayList<>();
        for (Column column : seed.columns()) {
            BitSet vertices = new BitSet(core.size);
            for (int leaf : core.leaves) {
                for (int v = leaf; v >= 0 && column.vertices().get(part.outer[leaf]) && !vertices.get(v); ) {
                    vertices.set(v);
                    v = core.parent[v];
                }
            }
            if (!vertices.isEmpty()) {
                columns.add(new Column(vertices));
            }
            work.spend(3L * core.size);
        }
        return new Relaxation.Seed(columns, new double[0]);
    }
}
