package dev.treefold.exact;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * The load-profile dynamic program, of the kind Chen and Marx credit to Xu et al. for a constant number of salesmen;
 * the details are ours. Each vertex keeps the undominated vectors of loads that up to m subtrees can have below it.
 * That is pseudo-polynomial for fixed m, and trimming the vectors to a grid makes it an approximation scheme.
 */
public final class ProfileSolver implements ExactSolver {
    /** The most salesmen that a profile may have. */
    public static final int MAX_SALESMEN = 64;

    public ProfileSolver() {}

    /**
     * A cover within a factor of the least makespan.
     *
     * @param lowerBound ticks that no cover by as many salesmen can go below
     */
    public record Approximation(Cover cover, long lowerBound) {}

    @Override
    public Optional<Cover> solve(Tree tree, Question question, Limit limit) {
        int most = question.salesmenFor(tree);
        long budget = question.budgetFor(tree);
        if (tree.radius() > budget) {
            return Optional.empty();
        }
        if (question.kind() == Question.Kind.LEAST_MAKESPAN) {
            // A rough cover's makespan keeps hopeless profiles out of the exact pass.
            long rough = pass(tree, most, budget, 1, limit).orElseThrow().makespan();
            return pass(tree, most, rough, ProfileTable.EXACT, limit);
        }
        Optional<Cover> cover = Optional.empty();
        for (int salesmen = 1; salesmen <= most && cover.isEmpty(); salesmen++) {
            cover = pass(tree, salesmen, budget, ProfileTable.EXACT, limit);
        }
        return cover;
    }

    /**
     * Returns a cover whose makespan is at most 1 + ε times the lower bound that comes with it. For fixed m the time is
     * polynomial in the size of the input and in 1/ε. Coarse grids are tried first, because one usually suffices.
     *
     * @param knownBound a true lower bound in ticks, or 0
     */
    public Approximation approximate(Tree tree, int salesmen, BigDecimal epsilon, long knownBound, Limit limit) {
        Validate.isTrue(epsilon.signum() > 0, "epsilon must be positive");
        int most = Question.leastMakespan(salesmen).salesmenFor(tree);
        // Past these ends every ε means the same for a long, and an extreme exponent is never written out.
        BigDecimal factor =
                BigDecimal.ONE.add(epsilon.max(new BigDecimal("1e-20")).min(new BigDecimal("1e20")));
        int safeBits = safeBits(ProfileTable.trimmings(tree), factor);
        long known = Math.max(knownBound, tree.totalWeight() / most);
        for (int bits = 1; ; bits = Math.min(bits + 2, safeBits)) {
            Cover cover = pass(tree, most, tree.totalWeight(), bits, limit).orElseThrow();
            long needed = BigDecimal.valueOf(cover.makespan())
                    .divide(factor, 0, RoundingMode.CEILING)
                    .longValueExact();
            if (needed <= known || bits == safeBits) {
                return new Approximation(cover, Math.max(needed, known));
            }
        }
    }

    /** Returns bits with (1 + δ)^trimmings ≤ 1 + ε for δ = 2^(1 - bits), by way of ε / (1 + ε) ≤ ln(1 + ε). */
    static int safeBits(int trimmings, BigDecimal factor) {
        BigDecimal inverseDelta = factor.multiply(BigDecimal.valueOf(trimmings))
                .divide(factor.subtract(BigDecimal.ONE), 0, RoundingMode.CEILING);
        return inverseDelta.toBigIntegerExact().bitLength() + 1;
    }

    private static Optional<Cover> pass(Tree tree, int salesmen, long budget, int bits, Limit limit) {
        if (salesmen > MAX_SALESMEN) {
            throw new LimitReachedException(
                    "the profiles method takes at most " + MAX_SALESMEN + " salesmen; use --method auto");
        }
        return new ProfileTable(tree, salesmen, budget, bits, limit).bestCover();
    }
}
