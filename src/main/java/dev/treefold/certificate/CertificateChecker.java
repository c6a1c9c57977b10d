package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks a certificate against a tree in exact integers. It shares no code with the search. */
public final class CertificateChecker {
    /** A check does at most this much work, in knapsack entries, plus 128 passes over the tree. */
    private static final long BASE_WORK = 600_000_000L;

    private final Tree tree;
    private final int salesmen;
    private final long grain;
    private final long budget;
    private final Limit work;
    private final Deque<Assumptions> open = new ArrayDeque<>(List.of(Assumptions.NONE));

    private CertificateChecker(Tree tree, int salesmen, long below, Limit work) {
        this.tree = tree;
        this.salesmen = salesmen;
        this.work = work;
        // A subtree's weight is a multiple of the grain, and at most the total.
        grain = grain(tree);
        budget = grain * Math.floorDiv(Math.min(below - 1, tree.totalWeight()), grain);
    }

    /** As {@link #check(Tree, Certificate, Limit)}, with no limit but the checker's own. */
    public static Optional<String> check(Tree tree, Certificate certificate) {
        return check(tree, certificate, Limit.none());
    }

    /**
     * Returns why the certificate fails, or nothing if its claim is proved.
     *
     * @throws dev.treefold.limit.LimitReachedException if the limit or the checker's own bound on work or memory is
     *     reached; the claim is then neither confirmed nor refuted
     */
    public static Optional<String> check(Tree tree, Certificate certificate, Limit limit) {
        if (certificate.salesmen() < 0 || certificate.below() < 0) {
            return Optional.of("the claim has a negative number in it");
        }
        Limit work = limit.fork(BASE_WORK + 128L * VolumeRule.WORK_PER_VERTEX * tree.size());
        return new CertificateChecker(tree, certificate.salesmen(), certificate.below(), work)
                .follow(certificate.steps());
    }

    private Optional<String> follow(List<Step> steps) {
        int number = 0;
        for (Step step : steps) {
            number++;
            Optional<String> problem =
                    open.isEmpty() ? Optional.of("every case is already closed") : apply(step, open.pop());
            if (problem.isPresent()) {
                return Optional.of("step " + number + ": " + problem.get());
            }
        }
        return open.isEmpty() ? Optional.empty() : Optional.of("the steps end with a case still open");
    }

    private Optional<String> apply(Step step, Assumptions assumed) {
        return switch (step.rule()) {
            case VOLUME -> close(assumed, counts -> Optional.of("the volume rule finds no contradiction"));
            case PRICES -> close(assumed, counts -> PriceRule.check(tree, budget, counts, (Step.Prices) step, work));
            case LOADS ->
                close(assumed, counts -> LoadRule.check(tree, budget, grain, counts, (Step.Loads) step, work));
            case NESTED ->
                close(
                        assumed,
                        counts -> NestedRule.check(
                                tree, budget, grain, counts.most[Tree.ROOT], (Step.Nested) step, work));
            case COARSE -> descend((Step.Coarse) step);
            case COUNT -> split((Step.Count) step, assumed);
            case PAIR -> split((Step.Pair) step, assumed);
        };
    }

    /** Tries the rule, unless the counts close the case by themselves. */
    private Optional<String> close(Assumptions assumed, Function<VolumeRule, Optional<String>> rule) {
        return VolumeRule.derive(tree, salesmen, budget, assumed, work).flatMap(rule);
    }

    private Optional<String> descend(Step.Coarse step) {
        if (step.steps().stream().anyMatch(inner -> inner.rule() == Step.Rule.COARSE)) {
            return Optional.of("a coarse step cannot hold another");
        }
        Optional<Tree> coarse = CoarseTree.of(tree, step, work);
        if (coarse.isEmpty()) {
            return Optional.of(
                    "the lump is out of range, or the kept vertices are not a depth-first list with its forks");
        }
        return new CertificateChecker(coarse.get(), salesmen, Math.max(0, budget + step.lump()), work)
                .follow(step.steps())
                .map(problem -> "on the coarse tree, " + problem);
    }

    private Optional<String> split(Step.Count count, Assumptions assumed) {
        if (!isVertex(tree, count.vertex()) || count.atMost() < 0 || count.atMost() > tree.size()) {
            return Optional.of("the vertex or the count is out of range");
        }
        open.push(assumed.and(count.vertex(), count.atMost() + 1, salesmen));
        open.push(assumed.and(count.vertex(), 1, count.atMost()));
        return Optional.empty();
    }

    private Optional<String> split(Step.Pair pair, Assumptions assumed) {
        if (!isLeaf(tree, pair.first()) || !isLeaf(tree, pair.second()) || pair.first() == pair.second()) {
            return Optional.of("a pair must be two different leaves");
        }
        open.push(assumed.and(new Assumptions.LeafPair(pair.first(), pair.second(), false)));
        open.push(assumed.and(new Assumptions.LeafPair(pair.first(), pair.second(), true)));
        return Optional.empty();
    }

    /** Returns the weights' greatest common divisor, or 1 if all are 0. */
    private static long grain(Tree tree) {
        BigInteger divisor = BigInteger.ZERO;
        for (int v = 1; v < tree.size() && !divisor.equals(BigInteger.ONE); v++) {
            divisor = divisor.gcd(BigInteger.valueOf(tree.weight(v)));
        }
        return Math.max(1, divisor.longValueExact());
    }

    static boolean isVertex(Tree tree, int vertex) {
        return vertex >= 0 && vertex < tree.size();
    }

    private static boolean isLeaf(Tree tree, int vertex) {
        return isVertex(tree, vertex) && tree.isLeaf(vertex);
    }
}
