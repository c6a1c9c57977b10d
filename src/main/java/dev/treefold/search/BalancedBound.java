package dev.treefold.search;

import dev.treefold.certificate.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/** Turns the prices of the {@link Balancer} and the {@link LoadBalancer} into bounds. */
final class BalancedBound {
    private BalancedBound() {}

    /** Prices for one budget: the salesmen that they call for, roughly, and an exact attempt to refute a value. */
    private record Prices(double salesmen, LongFunction<Optional<Step>> refutation) {}

    /** Raises the desk's bound as far as the prices reach, if the problem suits them. Quick prices come first. */
    static void raise(Desk desk) {
        Core core = desk.problem.core;
        raise(desk, budget -> plain(desk, budget, 15));
        raise(desk, budget -> LoadGraph.suits(core, budget) ? byLoad(desk, budget, 8) : plain(desk, budget, 60));
        if (LoadGraph.suits(core, desk.problem.budget(desk.target()))) {
            raise(desk, budget -> byLoad(desk, budget, 30));
        }
    }

    private static void raise(Desk desk, LongFunction<Prices> forBudget) {
        Problem problem = desk.problem;
        for (long high = problem.ceiling(); ; ) {
            high = Math.min(high, desk.target());
            long value = problem.decision ? high : (desk.bound().value() + high) / 2;
            if (high < desk.bound().value()
                    || !Balancer.suits(problem.core, problem.salesmen(value), problem.budget(value))) {
                return;
            }
            Prices prices = forBudget.apply(problem.budget(value));
            long tried = problem.countsSalesmen ? (long) Math.min((double) high, prices.salesmen() - 1e-6) : value;
            Optional<Step> step = prices.refutation().apply(tried);
            step.ifPresent(found -> desk.offer(new Desk.Bound(tried + 1, List.of(found))));
            if (problem.countsSalesmen || problem.decision) {
                return;
            }
            high = step.isPresent() ? high : value - 1;
        }
    }

    private static Prices plain(Desk desk, long budget, int passes) {
        Balancer balancer = new Balancer(Balancer.openScope(desk.problem.core, budget, desk), desk);
        balancer.cool(0.00005, passes);
        return new Prices(balancer.bound(), value -> refutation(desk, value, balancer.price));
    }

    private static Prices byLoad(Desk desk, long budget, int passes) {
        LoadBalancer balancer = new LoadBalancer(desk.problem.core, (int) budget, desk);
        balancer.cool(0.0002, passes);
        return new Prices(balancer.rows.bound(), value -> balancer.rows.refutation(desk.problem.salesmen(value)));
    }

    private static Optional<Step> refutation(Desk desk, long value, double[] byVertex) {
        Problem problem = desk.problem;
        Optional<Scope> found = Scope.of(problem.core, problem.salesmen(value), problem.budget(value), List.of(), desk);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Scope scope = found.get();
        Tariff tariff = new Tariff(scope, scope.toItems(byVertex));
        Pricer pricer = new Pricer(scope, desk);
        pricer.setPrices(tariff.prices);
        boolean refuted = tariff.allowed >= 0
                && pricer.dearest(tariff.allowed, Pricer.EXACT).isEmpty()
                && !pricer.thinned();
        return refuted ? Optional.of(tariff.toStep(pricer.rate())) : Optional.empty();
    }
}
