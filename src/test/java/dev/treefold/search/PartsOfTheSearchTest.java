package dev.treefold.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.treefold.certificate.CertificateChecker;
import dev.treefold.certificate.Step;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.RandomTrees;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PartsOfTheSearchTest {
    private static final Work FREE = units -> {};

    private static Cover optimum(Tree tree, Question question) {
        return new ExhaustiveSolver().solve(tree, question, Limit.none()).orElseThrow();
    }

    @Provide
    Arbitrary<Tree> small() {
        return RandomTrees.upTo(13).filter(tree -> Core.of(tree).leaves.length > 2 && tree.leafCount() <= 10);
    }

    @Provide
    Arbitrary<Tree> large() {
        return RandomTrees.upTo(120).filter(tree -> Core.of(tree).leaves.length > 2);
    }

    /** A bound from the search alone is only as good as this routine, so it is held to the definition. */
    @Property(tries = 500)
    void thePricerFindsASubtreeExactlyWhenOneBeatsTheThreshold(@ForAll("small") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Core core = Core.of(tree);
        List<Scope.Assumption> links = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            int first = random.nextInt(core.leaves.length - 1);
            Step pair = new Step.Pair(core.leaves[first], core.leaves[random.nextInt(first + 1, core.leaves.length)]);
            links.add(new Scope.Assumption(pair, random.nextBoolean()));
        }
        long budget = random.nextLong(core.radius(), core.total() + 1);
        Scope scope =
                Scope.of(core, core.leaves.length + 1, budget, links, FREE).orElseThrow();
        long[] prices = random.longs(scope.size, -300, 1000).toArray();
        long dearest = dearestByListing(scope, prices);
        Pricer pricer = new Pricer(scope, FREE);
        pricer.setPrices(prices);
        assertThat(pricer.dearest(dearest, Pricer.EXACT)).isEmpty();
        assertThat(pricer.thinned()).isFalse();
        Optional<Pricer.Offer> offer = pricer.dearest(dearest - 1, Pricer.EXACT);
        assertThat(offer.map(Pricer.Offer::price).orElse(-1_000_000L)).isEqualTo(dearest);
    }

    private static long dearestByListing(Scope scope, long[] prices) {
        long dearest = -1_000_000;
        for (int odd = 1; odd < 1 << scope.size; odd += 2) {
            int set = odd;
            int[] items = IntStream.range(0, scope.size)
                    .filter(i -> (set >> i & 1) == 1)
                    .toArray();
            boolean rooted = Arrays.stream(items).allMatch(i -> i == 0 || (set >> scope.parent[i] & 1) == 1);
            if (rooted
                    && Arrays.stream(items)
                            .allMatch(
                                    i -> scope.mayEnd(i) || Arrays.stream(items).anyMatch(j -> scope.parent[j] == i))
                    && Arrays.stream(items).mapToLong(i -> scope.weight[i]).sum() <= scope.budget
                    && scope.links.stream().allMatch(link -> {
                        int held = (set >> link.first() & 1) + (set >> link.second() & 1);
                        return link.together() ? held != 1 : held != 2;
                    })) {
                dearest = Math.max(
                        dearest, Arrays.stream(items).mapToLong(i -> prices[i]).sum());
            }
        }
        return dearest;
    }

    /** The LP rarely needs to branch on a small tree, so this proof splits at random before it asks. */
    @Property(tries = 300)
    void pricesFoundUnderAnySplitsPassTheChecker(@ForAll("small") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Question question = Question.leastMakespan(2 + random.nextInt(3));
        Problem problem = new Problem(tree, question);
        long best = optimum(tree, question).makespan();
        long bound = best / problem.core.unit;
        List<Step> steps = new ArrayList<>();
        prove(problem, bound - 1, new ArrayList<>(), random, steps);
        assertThat(CertificateChecker.check(tree, problem.certificate(bound, steps)))
                .isEmpty();
    }

    private static void prove(
            Problem problem, long value, List<Scope.Assumption> path, SplittableRandom random, List<Step> steps) {
        Core core = problem.core;
        Optional<Scope> scope = Scope.of(core, problem.salesmen(value), value, path, FREE);
        if (scope.isEmpty()) {
            steps.add(new Step.Volume());
            return;
        }
        int first = random.nextInt(core.leaves.length - 1);
        Step split = random.nextBoolean()
                ? new Step.Pair(core.leaves[first], core.leaves[random.nextInt(first + 1, core.leaves.length)])
                : new Step.Count(random.nextInt(1, core.size), random.nextInt(1, 3));
        if (path.size() >= 3) {
            Rows rows = Rows.fitting(scope.get(), 0, FREE).orElseThrow();
            Optional<Step.Prices> prices = new Relaxation(scope.get(), rows, Relaxation.Seed.NONE, FREE).refute();
            if (prices.isPresent()) {
                steps.add(prices.get());
                return;
            }
            split = Branching.any(scope.get()).orElseThrow().split();
        }
        steps.add(split);
        for (boolean side : new boolean[] {true, false}) {
            path.add(new Scope.Assumption(split, side));
            prove(problem, value, path, random, steps);
            path.remove(path.size() - 1);
        }
    }

    @Property
    void aSwapIsPricedAsItTurnsOut(@ForAll("large") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Core core = Core.of(tree);
        Assignment state = new Assignment(core, 3, random.ints(core.size, 0, 3).toArray());
        for (int move = 0; move < 50; move++) {
            int vertex = random.nextInt(1, core.size);
            int other = random.nextInt(1, core.size);
            int giver = state.owner[core.firstLeaf(vertex)];
            int taker = state.owner[core.firstLeaf(other)];
            if (giver != taker && other >= core.end[vertex]) {
                int fork = state.fork(giver, vertex);
                long predicted = state.load(giver)
                        - state.shed(giver, vertex, fork)
                        + state.gain(giver, taker, other, vertex, fork);
                state.move(giver, taker, vertex);
                state.move(taker, giver, other);
                assertThat(state.load(giver)).isEqualTo(predicted);
            }
        }
        assertThat(state.makespan()).isEqualTo(new Plan(core, state.owner.clone()).makespan);
        assertThat(state.passing).isEqualTo(new Assignment(core, 3, state.owner).passing);
    }

    @Property
    void aPlanOfBundlesWeighsNoMoreOnTheWholeTree(@ForAll("large") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Core core = Core.of(tree);
        Bundles bundles = new Bundles(core, core.total() / random.nextInt(1, 40), FREE);
        assertThat(bundles.core.total()).isEqualTo(core.total());
        Plan coarse =
                new Plan(bundles.core, random.ints(bundles.core.size, 0, 3).toArray());
        int[] fine = bundles.lift(coarse.owner);
        assertThat(new Plan(bundles.core, bundles.project(fine)).loads).isEqualTo(coarse.loads);
        assertThat(new Plan(core, fine).makespan).isLessThanOrEqualTo(coarse.makespan);
    }

    @Example
    void theLegsOfACaterpillarAreBundled() {
        assertThat(new Bundles(caterpillar(4000), 100, FREE).core.leaves).hasSizeBetween(20, 21);
    }

    private static Core caterpillar(int size) {
        int[] parents =
                IntStream.range(0, size).map(v -> Math.max(0, v - 1 - v % 2)).toArray();
        return Core.of(Tree.ofParents(
                parents, LongStream.range(0, size).map(v -> Math.min(v, 1)).toArray()));
    }

    /** A move cannot be interrupted, so one that took quadratic time would overrun the limit on a deep tree. */
    @Example
    void mergingTwoInterleavedSalesmenVisitsEachVertexOnce() {
        int size = 4000;
        Core core = caterpillar(size);
        Assignment state = new Assignment(
                core, 2, IntStream.range(0, core.size).map(v -> v % 2).toArray());
        assertThat(Arrays.stream(state.passing).filter(count -> count == 2)).hasSizeGreaterThan(size / 3);
        state.move(0, 1, 1);
        assertThat(state.steps).isLessThanOrEqualTo(core.size);
        assertThat(state.load(0)).isZero();
        assertThat(state.load(1)).isEqualTo(size - 1);
    }

    @Property(tries = 40)
    void packingAndRegroupingKeepToTheBudgetOfTheUnreducedTree(@ForAll("large") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Question question = Question.fewestSalesmen(tree.radius() + tree.totalWeight() / 30);
        Problem problem = new Problem(tree, question);
        Plan packed = Packing.pack(problem.core, problem.budget(0), FREE);
        assertThat(question.admits(problem.toCover(packed))).isTrue();
        int[] alone = IntStream.range(0, problem.core.size).toArray();
        Regrouper regrouper =
                new Regrouper(problem.core, new Plan(problem.core, alone), problem.budget(0), random, FREE);
        for (int step = 0; step < 5; step++) {
            regrouper.step(20);
        }
        assertThat(question.admits(problem.toCover(regrouper.plan()))).isTrue();
        assertThat(regrouper.plan().size()).isEqualTo(regrouper.size());
    }

    @Provide
    Arbitrary<Tree> light() {
        return RandomTrees.upTo(16, Arbitraries.longs().between(0, 3))
                .filter(tree -> Core.of(tree).leaves.length > 2 && tree.leafCount() <= 10);
    }

    @Property
    void balancedPricesAndBoundedProfilesEncloseTheOptimum(@ForAll("light") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Question question = Question.fewestSalesmen(tree.radius() + random.nextInt(5));
        Problem problem = new Problem(tree, question);
        int budget = (int) problem.budget(0);
        int fewest = optimum(tree, question).size();
        Balancer balancer = new Balancer(Balancer.openScope(problem.core, budget, FREE), FREE);
        balancer.cool(0.0005, 15);
        assertThat(balancer.bound()).isBetween(0.5 * fewest, fewest + 1e-9);
        Plan plan = ProfileBeam.plan(problem.core, budget, balancer.costsAfter(), 64, random, FREE);
        assertThat(question.admits(problem.toCover(plan))).isTrue();
        assertThat(plan.size()).isBetween(fewest, fewest + 1);
    }

    @Provide
    Arbitrary<Tree> smallWeights() {
        return Combinators.combine(RandomTrees.upTo(16, Arbitraries.longs().between(1, 3)), Arbitraries.of(1L, 7L))
                .as((tree, unit) -> Tree.ofParents(
                        IntStream.range(0, tree.size())
                                .map(v -> Math.max(0, tree.parent(v)))
                                .toArray(),
                        IntStream.range(0, tree.size())
                                .mapToLong(v -> unit * tree.weight(v))
                                .toArray()))
                .filter(tree -> tree.leafCount() > 2 && tree.leafCount() <= 10);
    }

    @Property
    void pricesOfLoadsRefuteExactlyWhatTheCheckerAccepts(@ForAll("smallWeights") Tree tree, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Question question = Question.fewestSalesmen(tree.radius() + random.nextLong(tree.radius()));
        Problem problem = new Problem(tree, question);
        int budget = (int) problem.budget(0);
        int fewest = optimum(tree, question).size();
        LoadBalancer balancer = new LoadBalancer(problem.core, budget, FREE);
        balancer.cool(0.0002, 8);
        assertThat(balancer.rows.bound()).isBetween(0.5 * fewest, fewest + 1e-9);
        assertThat(balancer.rows.refutation(fewest)).isEmpty();
        int tooFew = (int) (balancer.rows.bound() - 1e-6);
        List<Step> steps = List.of(balancer.rows.refutation(tooFew).orElseThrow());
        assertThat(CertificateChecker.check(tree, problem.certificate(tooFew + 1, steps)))
                .isEmpty();
        assertThat(CertificateChecker.check(tree, problem.certificate(fewest + 1, steps)))
                .isPresent();
        Plan plan = ProfileBeam.plan(problem.core, budget, balancer.costsAfter(), 64, random, FREE);
        assertThat(question.admits(problem.toCover(plan))).isTrue();
        assertThat(plan.size()).isBetween(fewest, fewest + 1);
    }

    /** Thirty jobs of 4 leave a room of 3 each. A fork of three unit leaves takes two rooms, or 1.5 in a plain LP. */
    @Example
    void pricesOfLoadsSeePastThePlainRelaxation() {
        var builder = Tree.rootedAt("r");
        IntStream.range(0, 30).forEach(job -> builder.edge("r", "job" + job, 4));
        IntStream.range(0, 20).forEach(fork -> builder.edge("r", "fork" + fork, 1));
        IntStream.range(0, 60).forEach(leaf -> builder.edge("fork" + leaf / 3, "leaf" + leaf, 1));
        Core core = Core.of(builder.build());
        Balancer plain = new Balancer(Balancer.openScope(core, 7, FREE), FREE);
        plain.cool(0.0002, 30);
        LoadBalancer byLoad = new LoadBalancer(core, 7, FREE);
        byLoad.cool(0.0002, 30);
        assertThat(plain.bound()).isCloseTo(30, within(0.1));
        assertThat(byLoad.rows.bound()).isCloseTo(100 / 3.0, within(0.1));
    }

    @Example
    void loadsAreNotPricedWhereAWeightlessBranchWasDropped() {
        int[] parents = {0, 0, 1, 1, 0};
        assertThat(LoadGraph.suits(Core.of(Tree.ofParents(parents, new long[] {0, 1, 1, 1, 1})), 3))
                .isTrue();
        assertThat(LoadGraph.suits(Core.of(Tree.ofParents(parents, new long[] {0, 1, 1, 0, 1})), 3))
                .isFalse();
    }

    @Example
    void theLevellerFindsAPerfectSplitOfHugeWeights() {
        long[] weights =
                new SplittableRandom(1).longs(25, 1, 1_000_000_000_000L).toArray();
        weights[0] = 0;
        weights[24] = Math.abs(Arrays.stream(weights, 1, 12).sum()
                - Arrays.stream(weights, 12, 24).sum());
        Tree tree = Tree.ofParents(new int[25], weights);
        Problem problem = new Problem(tree, Question.leastMakespan(2));
        Plan start = Cutting.best(problem, problem.volumeBound());
        Desk desk = new Desk(problem, start, new Desk.Bound(0, List.of()), () -> {});
        new Leveller(desk, new SplittableRandom(1)).level(start, 10_000_000);
        assertThat(start.makespan).isGreaterThan(tree.totalWeight() / 2);
        assertThat(desk.plan().makespan).isEqualTo(tree.totalWeight() / 2);
    }

    @Example
    void theSimplexCoversATriangleByHalves() {
        Simplex lp = new Simplex(new double[] {1, 1, 1}, FREE);
        for (int row = 0; row < 3; row++) {
            lp.setPenalty(row, 10);
            lp.add(new int[] {row, (row + 1) % 3}, new double[] {1, 1});
            lp.solve();
        }
        for (int row = 0; row < 3; row++) {
            assertThat(lp.value(row)).isCloseTo(0.5, within(1e-6));
            assertThat(lp.dual(row)).isCloseTo(0.5, within(1e-6));
        }
    }
}
