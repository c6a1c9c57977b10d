package dev.treefold.search.lp;

import dev.treefold.certificate.Step;
import dev.treefold.search.construct.Backtracking;
import dev.treefold.search.local.MultilevelAnnealing;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.WorkerState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price on one value: it ends with a proof that no cover has that value, or with such a cover. It runs in
 * turns, depth first, and its tree of cases is the certificate.
 */
public final class BranchAndPrice {
    /** Branches start out in clusters if lighter than a share of the budget, which grows with the salesmen. */
    private static final double FINEST_GRAIN = 0.015;

    private static final double GRAIN_PER_SALESMAN = 0.002;
    private static final double COARSEST_GRAIN = 0.06;

    /** Past this many vertices one column takes too long to find and too much memory to keep. */
    private static final int MAX_VERTICES = 100_000;

    /** The cases that wait keep this many bytes of columns together. The rest start from the first LP's. */
    private static final long MAX_START_BYTES = 64L << 20;

    private static final int FEWEST_ITEMS_TO_CLUSTER = 40;

    /** A case with more items has so much slack that fine clusters would seldom refute it. */
    private static final int LOOSE_ITEMS = 450;

    private static final int BACKTRACKS = 10;

    /** A dive may take this much work, and a quarter of all so far. */
    private static final long DIVE_WORK = 200_000_000;

    /** A proof with more prices than this would be too large to store, let alone to check. */
    private static final long MAX_PRICES = 3_000_000;

    public final long value;
    private final WorkerState worker;
    private final ReducedProblem problem;
    private final SharedHistory history;
    private final SplittableRandom random;
    private final MultilevelAnnealing annealing;
    private final ProofNode root = new ProofNode(null, true);
    private final Deque<OpenCase> open = new ArrayDeque<>();
    private ColumnGeneration.WarmStart rootStart;
    private boolean provable = true;
    private long prices;
    private double share;

    /** A program that has taken this long is left as it is. Branching on its solution is always allowed. */
    private long workPerProgram = 700_000_000;

    private long heuristicCredit;

    private static final class ProofNode {
        final @Nullable ProofNode parent;
        final boolean first;
        final List<ProofNode> children = new ArrayList<>();
        Step step = new Step.Volume();

        ProofNode(@Nullable ProofNode parent, boolean first) {
            this.parent = parent;
            this.first = first;
        }
    }

    private record OpenCase(ProofNode branch, ColumnGeneration.WarmStart start) {}

    public BranchAndPrice(WorkerState worker, long value, SharedHistory history, SplittableRandom random) {
        this.history = history;
        this.worker = worker;
        this.problem = worker.problem;
        this.value = value;
        this.random = random;
        annealing = new MultilevelAnnealing(worker, random);
        share = Math.min(COARSEST_GRAIN, Math.max(FINEST_GRAIN, GRAIN_PER_SALESMAN * problem.salesmen(value)));
        rootStart = history.start;
        open.push(new OpenCase(root, rootStart));
    }

    /** Returns whether the value is still in question, and this run may yet decide it. */
    public boolean isOpen() {
        return !open.isEmpty() && !isDecided();
    }

    /** Returns whether the value is no longer in question. */
    public boolean isDecided() {
        return value < worker.bound().value() || value > worker.target();
    }

    /** Suits the run to a coarse tree, which has many smooth rows, dear columns, and no cover worth diving for. */
    public BranchAndPrice onCoarseTree() {
        heuristicCredit = Long.MIN_VALUE / 2;
        share = 1.5 * COARSEST_GRAIN;
        workPerProgram *= 2;
        return this;
    }

    /** Works through cases until this much is spent, and through at least one. */
    public void run(long effort) {
        long until = worker.spent() + effort;
        do {
            expand(open.pop());
        } while (isOpen() && worker.spent() < until);
        history.start = rootStart;
        if (open.isEmpty() && provable) {
            worker.offer(new WorkerState.ProvedBound(value + 1, steps()));
        }
    }

    private void expand(OpenCase task) {
        if (problem.tree.size > MAX_VERTICES) {
            provable = false;
            return;
        }
        ProofNode branch = task.branch();
        long before = worker.spent();
        long budget = problem.budget(value);
        Optional<NodeProblem> found =
                NodeProblem.of(problem.tree, problem.salesmen(value), budget, assumptions(branch), worker);
        if (found.isEmpty()) {
            return;
        }
        NodeProblem node = found.get();
        ColumnGeneration.WarmStart start = task.start();
        double first = node.size > LOOSE_ITEMS ? Math.max(share, COARSEST_GRAIN) : share;
        // Clusters make the LP small. They are broken up only where the counts alone offer no split.
        for (long grain = node.size < FEWEST_ITEMS_TO_CLUSTER ? 0 : (long) (first * budget); ; grain /= 4) {
            Optional<MasterRows> fitting = MasterRows.fitting(node, grain, worker);
            if (fitting.isEmpty()) {
                provable = false;
                return;
            }
            MasterRows rows = fitting.get();
            ColumnGeneration lp = new ColumnGeneration(node, rows, start, worker);
            Optional<Step.Prices> refutation = lp.refute(workPerProgram);
            if (branch.parent == null || refutation.isEmpty()) {
                start = lp.warmStart();
                rootStart = branch.parent == null ? start : rootStart;
            }
            if (refutation.isPresent()) {
                prices += refutation.get().prices().size();
                provable &= prices <= MAX_PRICES;
                branch.step = provable ? refutation.get() : branch.step;
                if (branch.parent != null && branch.parent.step instanceof Step.Count count) {
                    history.refutations[count.vertex()]++;
                }
                heuristicCredit += (worker.spent() - before) / 2;
                return;
            }
            List<ColumnGeneration.BasicColumn> used = lp.used();
            Optional<Branching.Choice> choice = Branching.byCount(node, used, history.refutations);
            if (choice.isEmpty() && rows.coarse && rows.grain <= grain) {
                continue;
            }
            heuristicCredit += (worker.spent() - before) / 2;
            lookForCover(lp, used);
            split(branch, choice.or(() -> Branching.byPair(node, used)).or(() -> Branching.any(node)), start);
            return;
        }
    }

    /** Dives, and anneals from where the dive ended. Over time that gets half as much work as the LPs. */
    private void lookForCover(ColumnGeneration lp, List<ColumnGeneration.BasicColumn> used) {
        boolean whole = used.stream().allMatch(column -> Math.abs(column.value() - Math.rint(column.value())) < 1e-4);
        if (isDecided() || (heuristicCredit < 0 && !whole)) {
            return;
        }
        long before = worker.spent();
        int[] owner = new DivingHeuristic(problem.tree, problem.budget(value), random, worker)
                .dive(lp, BACKTRACKS, () -> worker.spent() - before < DIVE_WORK + before / 4);
        worker.offer(new LeafPartition(problem.tree, owner.clone()));
        if (annealing.applies() && problem.tree.leaves.length > Backtracking.MAX_LEAVES) {
            long tries = (worker.spent() - before) / 300 + 1000;
            annealing.anneal(owner, 0.0002 * StrictMath.pow(10, random.nextDouble()), tries);
            if (!problem.countsSalesmen && !isDecided()) {
                // The other worker anneals too hot to keep a good incumbent's shape.
                annealing.anneal(worker.incumbent().owner, 0.00003 * StrictMath.pow(20, random.nextDouble()), tries);
            }
        }
        heuristicCredit -= worker.spent() - before;
    }

    private void split(ProofNode branch, Optional<Branching.Choice> choice, ColumnGeneration.WarmStart start) {
        provable &= choice.isPresent();
        choice.ifPresent(chosen -> {
            branch.step = chosen.split();
            branch.children.addAll(List.of(new ProofNode(branch, true), new ProofNode(branch, false)));
            long startBytes = (start.columns().size() + 64L) * (problem.tree.size / 8 + 64);
            boolean affordable = startBytes * open.size() < MAX_START_BYTES;
            open.push(new OpenCase(branch.children.get(chosen.first() ? 1 : 0), affordable ? start : rootStart));
            open.push(new OpenCase(branch.children.get(chosen.first() ? 0 : 1), start));
        });
    }

    private static List<NodeProblem.Assumption> assumptions(ProofNode branch) {
        List<NodeProblem.Assumption> assumptions = new ArrayList<>();
        for (ProofNode at = branch; at.parent != null; at = at.parent) {
            assumptions.add(new NodeProblem.Assumption(at.parent.step, at.first));
        }
        Collections.reverse(assumptions);
        return assumptions;
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Deque<ProofNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            ProofNode branch = pending.pop();
            steps.add(branch.step);
            for (int i = branch.children.size() - 1; i >= 0; i--) {
                pending.push(branch.children.get(i));
            }
        }
        return steps;
    }
}
