package dev.treefold.search;

import java.util.SplittableRandom;

/** The worker that looks for better plans by local search. */
final class Improver {
    /** Bounded load profiles start this many first rounds, and then every so-many-th. */
    private static final int BEAM_ROUNDS = 3;

    private final Desk desk;
    private final Problem problem;
    private final Core core;
    private final SplittableRandom random;
    private final Polisher polisher;
    private final Leveller leveller;
    private long round;
    private long pricedBudget = -1;
    private double[][] costs = {};

    Improver(Desk desk, SplittableRandom random) {
        this.desk = desk;
        this.random = random;
        problem = desk.problem;
        core = problem.core;
        polisher = new Polisher(desk, random);
        leveller = new Leveller(desk, random);
    }

    /** Works until the desk ends it. */
    static void run(Desk desk) {
        Improver improver = new Improver(desk, new SplittableRandom(1));
        improver.pack();
        while (true) {
            improver.turn();
        }
    }

    /** Makes one more run, a little longer than the last. */
    void turn() {
        if (!problem.countsSalesmen) {
            leveller.level(desk.plan(), 10_000_000 * Math.min(round + 1, 10));
        }
        if (polisher.applies()) {
            anneal();
        }
        if (!polisher.applies() || desk.plan().size() > 30) {
            regroup();
        }
        round++;
    }

    /** Bottom-up packing, at the least budget that bisection finds for it. */
    private void pack() {
        long low = problem.budget(desk.bound().value());
        long high = problem.budget(desk.target());
        while (low <= high) {
            long middle = (low + high) >>> 1;
            Plan plan = Packing.pack(core, middle, desk);
            desk.offer(plan);
            low = problem.fits(plan) ? low : middle + 1 + (high - middle) / 8;
            high = Math.min(problem.fits(plan) ? middle - 1 : high, problem.budget(desk.target()));
        }
    }

    private void anneal() {
        long tries = Math.min(20_000 + 300L * core.size, 1_000_000) * (2 + Math.min(round, 60)) / 4;
        double heat = 0.001 * StrictMath.pow(20, random.nextDouble());
        int[] start = problem.countsSalesmen ? desk.plan().withoutLightest(core) : desk.plan().owner;
        // A run has too few tries to get anywhere on a huge tree as it is.
        boolean coarsely = core.leaves.length > 50_000 || (core.leaves.length > 200 && random.nextBoolean());
        int[] end = coarsely ? polisher.polishCoarsely(start, heat, tries) : polisher.polish(start, heat, tries);
        leveller.level(new Plan(core, end.clone()), 10 * tries);
    }

    /** Packs for a makespan between the bound and the best, then saves salesmen until there are few enough. */
    private void regroup() {
        long gap = desk.target() - desk.bound().value();
        long budget = problem.budget(desk.target() - (gap >> (1 + random.nextInt(4))));
        Plan start = start(budget);
        Regrouper regrouper = new Regrouper(core, start, budget, random, desk);
        int effort = 20 << Math.min(round / 2, 5);
        long offered = desk.spent();
        long patience = 20L + start.size() / 10;
        for (long misses = 0; misses < patience; misses++) {
            if (!problem.countsSalesmen && regrouper.size() <= problem.salesmen(budget)) {
                break;
            }
            misses = regrouper.step(effort) ? 0 : misses;
            if (misses == 0 && desk.spent() - offered > 200L * core.size) {
                desk.offer(regrouper.plan());
                offered = desk.spent();
            }
        }
        desk.offer(regrouper.plan());
    }

    private Plan start(long budget) {
        boolean due = round < BEAM_ROUNDS || round % BEAM_ROUNDS == 0;
        if (!due || !Balancer.suits(core, desk.plan().size(), budget)) {
            return problem.countsSalesmen ? desk.plan() : Packing.pack(core, budget, desk);
        }
        if (budget != pricedBudget) {
            costs = costs(budget);
            pricedBudget = budget;
        }
        Plan plan = ProfileBeam.plan(core, (int) budget, costs, 16 << Math.min(round, 4), random, desk);
        desk.offer(plan);
        return plan;
    }

    private double[][] costs(long budget) {
        if (LoadGraph.suits(core, budget)) {
            LoadBalancer balancer = new LoadBalancer(core, (int) budget, desk);
            balancer.cool(0.001, 5);
            return balancer.costsAfter();
        }
        Balancer balancer = new Balancer(Balancer.openScope(core, budget, desk), desk);
        balancer.cool(0.0005, 15);
        return balancer.costsAfter();
    }
}
