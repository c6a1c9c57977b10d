package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Checks a certificate against a tree in exact integers. It shares no code with the search. */
public final class CertificateChecker {
    /** A check does at most this much work, in knapsack entries, plus 128 passes over the tree. */
    private static final long BASE_WORK = 600_000_000L;

    private CertificateChecker() {}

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
        Limit work = limit.fork(BASE_WORK + 128L * Counts.WORK_PER_VERTEX * tree.size());
        // A subtree's weight is a multiple of the grain, and at most the total.
        long grain = grain(tree);
        long budget = grain * Math.floorDiv(Math.min(certificate.below() - 1, tree.totalWeight()), grain);
        Deque<Case> open = new ArrayDeque<>();
        open.push(Case.EVERY_COVER);
        int number = 0;
        for (Step step : certificate.steps()) {
            number++;
            Optional<String> problem = open.isEmpty()
                    ? Optional.of("every case is already closed")
                    : apply(tree, certificate.salesmen(), budget, grain, step, open, work);
            if (problem.isPresent()) {
                return Optional.of("step " + number + ": " + problem.get());
            }
        }
        return open.isEmpty() ? Optional.empty() : Optional.of("the steps end with a case still open");
    }

    private static Optional<String> apply(
            Tree tree, int salesmen, long budget, long grain, Step step, Deque<Case> open, Limit work) {
        Case current = open.pop();
        if (step instanceof Step.Count count) {
            if (!isVertex(tree, count.vertex()) || count.atMost() < 0 || count.atMost() > tree.size()) {
                return Optional.of("the vertex or the count is out of range");
            }
        } else if (step instanceof Step.Pair pair) {
            if (!isLeaf(tree, pair.first()) || !isLeaf(tree, pair.second()) || pair.first() == pair.second()) {
                return Optional.of("a pair must be two different leaves");
            }
        } else {
            Optional<Counts> counts = Counts.derive(tree, salesmen, budget, current, work);
            if (counts.isEmpty()) {
                return Optional.empty();
            }
            if (step instanceof Step.Loads loads) {
                return LoadRule.check(tree, budget, grain, counts.get(), loads, work);
            }
            return step instanceof Step.Prices prices
                    ? PriceRule.check(tree, budget, counts.get(), prices, work)
                    : Optional.of("the volume rule finds no contradiction");
        }
        open.push(new Case(current, step, false));
        open.push(new Case(current, step, true));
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
