package dev.treefold.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The peer: one Boolean for each salesman and vertex, with chains merged. A child implies its parent, and each leaf is
 * owned once. The k-th farthest leaf goes to one of the first k salesmen, an order that CP-SAT does far better with than
 * one by load. For the fewest salesmen it offers as many as first fit needs.
 */
final class CpSatModel {
    private static final long MAX_BOOLEANS = 2_000_000;
    private static final int WORKERS = 8;

    private final int[] parent;
    private final long[] weight;
    private final int[] leaves;

    private CpSatModel(Tree tree) {
        int[] kept = IntStream.range(0, tree.size())
                .filter(v -> v == Tree.ROOT || tree.isLeaf(v) || tree.end(v + 1) != tree.end(v))
                .toArray();
        parent = new int[kept.length];
        weight = new long[kept.length];
        for (int i = 1; i < kept.length; i++) {
            int above = tree.parent(kept[i]);
            while (Arrays.binarySearch(kept, above) < 0) {
                above = tree.parent(above);
            }
            parent[i] = Arrays.binarySearch(kept, above);
            weight[i] = tree.distance(kept[i]) - tree.distance(above);
        }
        leaves = IntStream.range(0, kept.length)
                .filter(i -> tree.isLeaf(kept[i]))
                .boxed()
                .sorted(Comparator.comparingLong(i -> -tree.distance(kept[i])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Solves, timing the solver alone and not the building of the model. */
    static Outcome solve(Tree tree, Question question, double seconds) {
        Loader.loadNativeLibraries();
        return new CpSatModel(tree).run(tree, question, seconds);
    }

    private Outcome run(Tree tree, Question question, double seconds) {
        boolean fewest = question.salesmen().isEmpty();
        long budget = question.budgetFor(tree);
        int salesmen = fewest ? firstFit(budget) : question.salesmenFor(tree);
        if ((long) salesmen * parent.length > MAX_BOOLEANS) {
            return new Outcome(0, OptionalLong.empty(), 0);
        }
        CpModel model = new CpModel();
        IntVar makespan = model.newIntVar(fewest ? budget : 0, budget, "");
        BoolVar[][] passes = new BoolVar[salesmen][parent.length];
        for (int s = 0; s < salesmen; s++) {
            for (int v = 0; v < parent.length; v++) {
                passes[s][v] = model.newBoolVar("");
                if (v != Tree.ROOT) {
                    model.addImplication(passes[s][v], passes[s][parent[v]]);
                }
            }
            model.addLessOrEqual(LinearExpr.weightedSum(passes[s], weight), makespan);
            for (int k = 0; k < s; k++) {
                model.addEquality(passes[s][leaves[k]], 0);
            }
            if (s > 0 && fewest) {
                model.addImplication(passes[s][Tree.ROOT], passes[s - 1][Tree.ROOT]);
            }
        }
        for (int leaf : leaves) {
            model.addExactlyOne(column(passes, leaf));
        }
        model.minimize(fewest ? LinearExpr.sum(column(passes, Tree.ROOT)) : makespan);
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(WORKERS);
        CpSolverStatus status = solver.solve(model);
        boolean covered = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return new Outcome(
                Math.max(0, Math.round(solver.bestObjectiveBound())),
                covered ? OptionalLong.of(Math.round(solver.objectiveValue())) : OptionalLong.empty(),
                solver.wallTime());
    }

    private static Literal[] column(BoolVar[][] passes, int vertex) {
        return Arrays.stream(passes).map(row -> row[vertex]).toArray(Literal[]::new);
    }

    private int firstFit(long budget) {
        List<BitSet> subtrees = new ArrayList<>();
        long[] loads = new long[leaves.length + 1];
        for (int leaf : leaves) {
            int s = 0;
            while (s < subtrees.size() && loads[s] + added(subtrees.get(s), leaf) > budget) {
                s++;
            }
            if (s == subtrees.size()) {
                subtrees.add(new BitSet());
            }
            loads[s] += added(subtrees.get(s), leaf);
            for (int v = leaf; v != Tree.ROOT; v = parent[v]) {
                subtrees.get(s).set(v);
            }
        }
        return subtrees.size();
    }

    private long added(BitSet subtree, int leaf) {
        long added = 0;
        for (int v = leaf; v != Tree.ROOT && !subtree.get(v); v = parent[v]) {
            added += weight[v];
        }
        return added;
    }
}
