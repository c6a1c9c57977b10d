package dev.treefold.search;

import dev.treefold.certificate.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price on one value: it ends with a proof that no plan has that value, or with such a plan. It runs in
 * turns, depth first, and its tree of cases is the certificate.
 */
final class Attempt {
    /** Branches lighter than this share of the budget start out in clusters. */
    private static final double GRAIN = 0.06;

    /** Past this many vertices one column takes too long to find and too much memory to keep. */
    private static final int MAX_VERTICES = 100_000;

    /** The cases that wait keep this many bytes of columns together. The rest start from the first LP's. */
    private static final long MAX_SEED_BYTES = 64L << 20;

    private static final int FEWEST_ITEMS_TO_CLUSTER = 40;
    private static final int SETBACKS = 10;

    /** A proof with more prices than this would be too large to store, let alone to check. */
    private static final long MAX_PRICES = 3_000_000;

    final long value;
    private final Desk desk;
    private final Problem problem;
    private final SplittableRandom random;
    private final Polisher polisher;
    private final Node root = new Node(null, true);
    private final Deque<Task> open = new ArrayDeque<>();
    private Relaxation.Seed rootSeed;
    private boolean provable = true;
    private long prices;
    private long heuristicCredit;

    private static final class Node {
        final @Nullable Node parent;
        final boolean first;
        final List<Node> children = new ArrayList<>();
        Step step = new Step.Volume();

        Node(@Nullable Node parent, boolean first) {
            this.parent = parent;
            this.first = first;
        }
    }

    private record Task(Node node, Relaxation.Seed seed) {}

    Attempt(Desk desk, long value, Relaxation.Seed seed, SplittableRandom random) {
        this.desk = desk;
        this.problem = desk.problem;
        this.value = value;
        this.random = random;
        polisher = new Polisher(desk, random);
        rootSeed = seed;
        open.push(new Task(root, seed));
    }

    /** Returns whether the value is still in question, and this attempt may yet decide it. */
    boolean isOpen() {
        return !open.isEmpty() && value >= desk.bound().value() && value <= desk.target();
    }

    /** Returns what the first LP learnt, which is a good start for a nearby value. */
    Relaxation.Seed seed() {
        return rootSeed;
    }

    /** Works through cases until this much is spent, and through at least one. */
    void run(long effort) {
        long until = desk.spent() + effort;
        do {
            expand(open.pop());
        } while (isOpen() && desk.spent() < until);
        if (open.isEmpty() && provable) {
            desk.offer(new Desk.Bound(value + 1, steps()));
        }
    }

    private void expand(Task task) {
        if (problem.core.size > MAX_VERTICES) {
            provable = false;
            return;
        }
        Node node = task.node();
        long before = desk.spent();
        long budget = problem.budget(value);
        Optional<Scope> found = Scope.of(problem.core, problem.salesmen(value), budget, assumptions(node), desk);
        if (found.isEmpty()) {
            return;
        }
        Scope scope = found.get();
        Relaxation.Seed seed = task.seed();
        // Clusters make the LP small. They are broken up only where the counts alone offer no split.
        for (long grain = scope.size < FEWEST_ITEMS_TO_CLUSTER ? 0 : (long) (GRAIN * budget); ; grain /= 4) {
            Optional<Rows> fitting = Rows.fitting(scope, grain, desk);
            if (fitting.isEmpty()) {
                provable = false;
                return;
            }
            Rows rows = fitting.get();
            Relaxation lp = new Relaxation(scope, rows, seed, desk);
            Optional<Step.Prices> refutation = lp.refute();
            if (node.parent == null || refutation.isEmpty()) {
                seed = lp.seed();
                rootSeed = node.parent == null ? seed : rootSeed;
            }
            if (refutation.isPresent()) {
                prices += refutation.get().prices().size();
                provable &= prices <= MAX_PRICES;
                node.step = provable ? refutation.get() : node.step;
                heuristicCredit += (desk.spent() - before) / 2;
                return;
            }
            List<Relaxation.Used> used = lp.used();
            Optional<Branching.Choice> choice = Branching.byCount(scope, used);
            if (choice.isEmpty() && rows.coarse && rows.grain <= grain) {
                continue;
            }
            heuristicCredit += (desk.spent() - before) / 2;
            lookForPlan(lp, used);
            split(node, choice.or(() -> Branching.byPair(scope, used)).or(() -> Branching.any(scope)), seed);
            return;
        }
    }

    /** Dives, and anneals from where the dive ended. Over time that gets half as much work as the LPs. */
    private void lookForPlan(Relaxation lp, List<Relaxation.Used> used) {
        boolean whole = used.stream().allMatch(column -> Math.abs(column.value() - Math.rint(column.value())) < 1e-4);
        if (heuristicCredit < 0 && !whole) {
            return;
        }
        long before = desk.spent();
        int[] owner = new Diver(problem.core, problem.budget(value), random, desk).dive(lp, SETBACKS);
        desk.offer(new Plan(problem.core, owner.clone()));
        if (polisher.applies() && problem.core.leaves.length > Enumeration.MAX_LEAVES) {
            polisher.polish(
                    owner, 0.0002 * StrictMath.pow(10, random.nextDouble()), (desk.spent() - before) / 300 + 1000);
        }
        heuristicCredit -= desk.spent() - before;
    }

    private void split(Node node, Optional<Branching.Choice> choice, Relaxation.Seed seed) {
        provable &= choice.isPresent();
        choice.ifPresent(chosen -> {
            node.step = chosen.split();
            node.children.addAll(List.of(new Node(node, true), new Node(node, false)));
            long seedBytes = (seed.columns().size() + 64L) * (problem.core.size / 8 + 64);
            boolean affordable = seedBytes * open.size() < MAX_SEED_BYTES;
            open.push(new Task(node.children.get(chosen.first() ? 1 : 0), affordable ? seed : rootSeed));
            open.push(new Task(node.children.get(chosen.first() ? 0 : 1), seed));
        });
    }

    private static List<Scope.Assumption> assumptions(Node node) {
        List<Scope.Assumption> assumptions = new ArrayList<>();
        for (Node at = node; at.parent != null; at = at.parent) {
            assumptions.add(new Scope.Assumption(at.parent.step, at.first));
        }
        Collections.reverse(assumptions);
        return assumptions;
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            steps.add(node.step);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                pending.push(node.children.get(i));
            }
        }
        return steps;
    }
}
