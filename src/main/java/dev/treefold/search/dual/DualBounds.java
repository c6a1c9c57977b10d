package dev.treefold.search.dual;

import dev.treefold.certificate.Step;
import dev.treefold.search.lp.IntegerDuals;
import dev.treefold.search.lp.NodeProblem;
import dev.treefold.search.lp.PricingKnapsack;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/** Turns the prices of the {@link IterativeScaling} and the {@link LoadScaling} into bounds. */
public final class DualBounds {
    private DualBounds() {}

    /** Prices for one budget: the salesmen that they call for, roughly, and an exact attempt to refute a value. */
    private record ScaledPrices(double salesmen, LongFunction<Optional<Step>> refutation) {}

    /** Raises the worker's bound as far as the prices reach, if the problem suits them. Quick prices come first. */
    public static void raise(WorkerState worker) {
        ReducedTree tree = worker.problem.tree;
        raise(worker, budget -> plain(worker, budget, 15));
        raise(worker, budget -> LoadGraph.suits(tree, budget) ? byLoad(worker, budget, 8) : plain(worker, budget, 60));
        if (LoadGraph.suits(tree, worker.problem.budget(worker.target()))) {
            raise(worker, budget -> byLoad(worker, budget, 30));
        }
    }

    private static void raise(WorkerState worker, LongFunction<ScaledPrices> forBudget) {
        ReducedProblem problem = worker.problem;
        for (long high = problem.maxValue(); ; ) {
            high = Math.min(high, worker.target());
            long value = problem.decision ? high : (worker.bound().value() + high) / 2;
            if (high < worker.bound().value()
                    || !IterativeScaling.suits(problem.tree, problem.salesmen(value), problem.budget(value))) {
                return;
            }
            ScaledPrices prices = forBudget.apply(problem.budget(value));
            long tried = problem.countsSalesmen ? (long) Math.min((double) high, prices.salesmen() - 1e-6) : value;
            Optional<Step> step = prices.refutation().apply(tried);
            step.ifPresent(found -> worker.offer(new WorkerState.ProvedBound(tried + 1, List.of(found))));
            if (problem.countsSalesmen || problem.decision) {
                return;
            }
            high = step.isPresent() ? high : value - 1;
        }
    }

    private static ScaledPrices plain(WorkerState worker, long budget, int passes) {
        IterativeScaling scaling =
                new IterativeScaling(IterativeScaling.openNode(worker.problem.tree, budget, worker), worker);
        scaling.cool(0.00005, passes);
        return new ScaledPrices(scaling.bound(), value -> refutation(worker, value, scaling.price));
    }

    private static ScaledPrices byLoad(WorkerState worker, long budget, int passes) {
        LoadScaling scaling = new LoadScaling(worker.problem.tree, (int) budget, worker);
        scaling.cool(0.0002, passes);
        return new ScaledPrices(scaling.rows.bound(), value -> scaling.rows.refutation(worker.problem.salesmen(value)));
    }

    private static Optional<Step> refutation(WorkerState worker, long value, double[] byVertex) {
        ReducedProblem problem = worker.problem;
        Optional<NodeProblem> found =
                NodeProblem.of(problem.tree, problem.salesmen(value), problem.budget(value), List.of(), worker);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        NodeProblem node = found.get();
        IntegerDuals rounded = new IntegerDuals(node, node.toItems(byVertex));
        PricingKnapsack pricing = new PricingKnapsack(node, worker);
        pricing.setPrices(rounded.prices);
        boolean refuted = rounded.allowed >= 0
                && pricing.dearest(rounded.allowed, PricingKnapsack.EXACT).isEmpty()
                && !pricing.thinned();
        return refuted ? Optional.of(rounded.toStep(pricing.rate())) : Optional.empty();
    }
}
