package dev.treefold.search;

import java.util.List;
import java.util.Optional;

/** Turns the {@link Balancer}'s prices into bounds. */
final class BalancedBound {
    private static final double COLDEST = 0.00005;

    private BalancedBound() {}

    /** Raises the desk's bound as far as the prices reach, if the problem suits them. */
    static void raise(Desk desk, int passes) {
        Problem problem = desk.problem;
        for (long high = problem.ceiling(); ; ) {
            high = Math.min(high, desk.target());
            long value = problem.decision ? high : (desk.bound().value() + high) / 2;
            if (high < desk.bound().value()
                    || !Balancer.suits(problem.core, problem.salesmen(value), problem.budget(value))) {
                return;
            }
            Balancer balancer = new Balancer(Balancer.openScope(problem.core, problem.budget(value), desk), desk);
            balancer.cool(COLDEST, passes);
            if (problem.countsSalesmen) {
                refute(desk, (long) Math.min((double) high, balancer.bound() - 1e-6), balancer.price);
                return;
            }
            high = refute(desk, value, balancer.price) ? high : value - 1;
            if (problem.decision) {
                return;
            }
        }
    }

    private static boolean refute(Desk desk, long value, double[] byVertex) {
        Problem problem = desk.problem;
        Optional<Scope> found = Scope.of(problem.core, problem.salesmen(value), problem.budget(value), List.of(), desk);
        if (found.isEmpty()) {
            return false;
        }
        Scope scope = found.get();
        Tariff tariff = new Tariff(scope, scope.toItems(byVertex));
        Pricer pricer = new Pricer(scope, desk);
        pricer.setPrices(tariff.prices);
        boolean refuted = tariff.allowed >= 0
                && pricer.dearest(tariff.allowed, Pricer.EXACT).isEmpty()
                && !pricer.thinned();
        if (refuted) {
            desk.offer(new Desk.Bound(value + 1, List.of(tariff.toStep(pricer.rate()))));
        }
        return refuted;
    }
}
