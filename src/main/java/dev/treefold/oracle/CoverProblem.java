package dev.treefold.oracle;

import dev.treefold.generate.ParentArray;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.CoverSample.Optimum;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Method;
import dev.treefold.solve.Options;
import dev.treefold.solve.Proof;
import dev.treefold.solve.Status;
import dev.treefold.solve.Treefold;
import dev.treefold.solve.Verification;
import dev.treefold.solve.Verifier;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Subtree cover, as the oracle sees it. */
final class CoverProblem extends Problem<CoverSample, Claim> {
    /** Up to here the answer comes from the definition itself, and owes nothing to a construction or a clever search. */
    static final int EXHAUSTIVE_LEAVES = 12;

    @Override
    public List<CoverSample> edgeCases() {
        return EdgeCases.covers();
    }

    @Override
    public Optional<Claim> prove(CoverSample sample, Limit limit) {
        boolean small = sample.tree().leafCount() <= EXHAUSTIVE_LEAVES;
        Optional<Claim> built = small ? Optional.empty() : sample.optimum().flatMap(known -> implied(known, sample));
        if (built.isPresent()) {
            return built;
        }
        Options options = Options.defaults()
                .withMethod(small ? Method.EXHAUSTIVE : Method.AUTO)
                .withLimit(limit.fork(PROOF_WORK));
        Answer answer = Treefold.solve(sample.tree(), sample.question(), options);
        // A cover is its own proof of a yes. Any other word of the search counts only with a certificate.
        boolean yes = answer.status() == Status.FEASIBLE && sample.question().kind() == Kind.DECISION;
        boolean proved = yes || answer.proof() == Proof.CERTIFICATE || (small && answer.proof() == Proof.SEARCH);
        return proved ? Optional.of(Claim.of(answer)) : Optional.empty();
    }

    /** Returns the answer, without a cover, if the tree's known optimum settles the question. */
    private static Optional<Claim> implied(Optimum known, CoverSample sample) {
        int salesmen = sample.question().salesmenFor(sample.tree());
        long budget = sample.question().budgetFor(sample.tree());
        return switch (sample.question().kind()) {
            case LEAST_MAKESPAN -> optimal(known.makespan()).filter(claim -> salesmen == known.salesmen());
            case FEWEST_SALESMEN -> optimal(known.salesmen()).filter(claim -> budget == known.makespan());
            case DECISION -> {
                boolean yes = salesmen >= known.salesmen() && budget >= known.makespan();
                boolean settled = yes || (salesmen <= known.salesmen() && budget <= known.makespan());
                yield Optional.of(Claim.of(yes ? Status.FEASIBLE : Status.INFEASIBLE, List.of()))
                        .filter(claim -> settled);
            }
        };
    }

    private static Optional<Claim> optimal(long optimum) {
        Optional<BigDecimal> value = Optional.of(BigDecimal.valueOf(optimum));
        return Optional.of(new Claim(
                Optional.empty(),
                Optional.empty(),
                Status.OPTIMAL,
                value,
                value,
                List.of(),
                Optional.empty(),
                List.of()));
    }

    @Override
    Optional<String> fault(CoverSample sample, Claim proved, Claim actual, BigDecimal ratio) {
        Verification verified = Verifier.verify(sample.tree(), sample.question(), actual);
        if (!verified.valid()) {
            return Optional.of(verified.problems().get(0));
        }
        boolean coverable = proved.status() != Status.INFEASIBLE;
        if (actual.status() == Status.UNKNOWN) {
            return mayGiveUp(sample, coverable, ratio)
                    ? Optional.empty()
                    : Optional.of("the status is unknown, but there is " + (coverable ? "a cover" : "no cover"));
        }
        if (actual.status() == Status.INFEASIBLE) {
            return coverable ? Optional.of("the status is infeasible, but there is a cover") : Optional.empty();
        }
        if (!coverable) {
            throw new IllegalStateException("a valid cover refutes the oracle's answer to " + sample);
        }
        Cover cover = verified.cover().orElseThrow();
        return proved.value().flatMap(optimum -> shortfall(sample, optimum, actual, cover, ratio));
    }

    private static Optional<String> shortfall(
            CoverSample sample, BigDecimal optimum, Claim actual, Cover cover, BigDecimal ratio) {
        boolean counts = sample.question().kind() == Kind.FEWEST_SALESMEN;
        BigDecimal value = value(sample, cover);
        if (value.compareTo(optimum) < 0) {
            throw new IllegalStateException("a valid cover beats the oracle's optimum of " + sample);
        }
        String found = counts ? "the cover has " + value + " subtrees" : "the cover's makespan is " + value;
        return new Quality(found, value, optimum)
                .fault(actual.status() == Status.OPTIMAL, ratio, optimum.multiply(ratio))
                .or(() -> actual.lowerBound()
                        .filter(bound -> bound.compareTo(optimum) > 0)
                        .map(bound -> "the lowerBound " + bound + " is above the optimum " + optimum));
    }

    /** A heuristic owes a yes only when the budget is the ratio times one that would do. */
    private boolean mayGiveUp(CoverSample sample, boolean coverable, BigDecimal ratio) {
        Question question = sample.question();
        if (ratio.compareTo(BigDecimal.ONE) == 0 || (coverable && question.kind() != Kind.DECISION)) {
            return false;
        }
        if (!coverable) {
            return true;
        }
        Question ample = Question.decision(
                question.salesmen().orElseThrow(),
                question.makespan().orElseThrow().divide(ratio, 0, RoundingMode.DOWN));
        return prove(new CoverSample(sample.tree(), ample, sample.optimum()), Limit.none())
                .filter(proved -> proved.status() == Status.FEASIBLE)
                .isEmpty();
    }

    @Override
    public List<BigInteger> complexity(CoverSample sample) {
        Tree tree = sample.tree();
        Question question = sample.question();
        return LongStream.of(
                        tree.size(),
                        tree.totalWeight(),
                        question.salesmen().orElse(0),
                        CoverShrinker.budget(question),
                        IntStream.range(0, tree.size())
                                .filter(v -> !tree.name(v).equals(ParentArray.plainName(v)))
                                .count())
                .mapToObj(BigInteger::valueOf)
                .toList();
    }

    @Override
    List<Supplier<Stream<CoverSample>>> moves(CoverSample sample) {
        return new CoverShrinker(sample).all();
    }

    @Override
    List<Family> defaultFamilies() {
        return List.of(CoverFamily.values());
    }

    @Override
    int defaultSize() {
        return 10;
    }

    @Override
    CoverSample draw(Family family, int size, long seed, Kind kind) {
        if (family instanceof CoverFamily trees) {
            return trees.generate(size, seed, kind);
        }
        throw new IllegalArgumentException(family.label() + " is not a family of trees");
    }

    @Override
    int size(CoverSample sample) {
        return sample.tree().leafCount();
    }

    @Override
    boolean asksOneOf(CoverSample sample, List<Kind> kinds) {
        return kinds.contains(sample.question().kind());
    }

    @Override
    Optional<BigDecimal> ratio(CoverSample sample, Claim proved, Claim actual) {
        Verification verified = Verifier.verify(sample.tree(), sample.question(), actual);
        return verified.cover()
                .filter(cover -> verified.valid())
                .flatMap(cover -> proved.value().flatMap(optimum -> Quality.ratio(value(sample, cover), optimum)));
    }

    private static BigDecimal value(CoverSample sample, Cover cover) {
        return BigDecimal.valueOf(sample.question().kind() == Kind.FEWEST_SALESMEN ? cover.size() : cover.makespan());
    }
}
