package dev.treefold.oracle;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tree-fold programming, as the oracle sees it. */
final class ProgramProblem extends Problem<TreeFoldProgram, ProgramAnswer> {
    private static final double EXHAUSTIVE_POINTS = 20_000;

    @Override
    public List<TreeFoldProgram> edgeCases() {
        return EdgeCases.programs();
    }

    @Override
    public Optional<ProgramAnswer> prove(TreeFoldProgram program, Limit limit) {
        double points = program.bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .mapToDouble(bound -> ProgramShrinker.span(bound)
                        .map(span -> span.doubleValue() + 1)
                        .orElse(Double.POSITIVE_INFINITY))
                .reduce(1, (product, values) -> product * values);
        try {
            if (points <= EXHAUSTIVE_POINTS) {
                return Optional.of(ExhaustiveProgramSolver.solve(program, limit.fork(PROOF_WORK)));
            }
            // The search's word counts only with a certificate, which the solver has had checked.
            return Optional.of(new ProgramSolver().certify(program, limit.fork(PROOF_WORK)))
                    .filter(CertifiedAnswer::restsOnCertificate)
                    .map(CertifiedAnswer::answer);
        } catch (LimitReachedException unproved) {
            return Optional.empty();
        }
    }

    @Override
    Optional<String> fault(TreeFoldProgram program, ProgramAnswer proved, ProgramAnswer actual, BigDecimal ratio) {
        if (actual.status() != Status.OPTIMAL && actual.status() != Status.FEASIBLE) {
            boolean mayGiveUp = ratio.compareTo(BigDecimal.ONE) > 0 && proved.status() == Status.INFEASIBLE;
            boolean agrees = actual.status() == proved.status() || (mayGiveUp && actual.status() == Status.UNKNOWN);
            return agrees ? Optional.empty() : Optional.of(disagreement(proved, actual));
        }
        if (actual.point().isEmpty()) {
            return Optional.of("the status is " + word(actual) + ", but there are no bricks");
        }
        List<IntVector> point = actual.point().get();
        Optional<String> violation = program.violation(point);
        if (violation.isPresent()) {
            return Optional.of("the point is not feasible: " + violation.get());
        }
        BigInteger cost = program.objective(point);
        if (!actual.objective().orElse(cost).equals(cost)) {
            return Optional.of(
                    "the objective is given as " + actual.objective().get() + ", but the bricks cost " + cost);
        }
        if (proved.status() == Status.UNBOUNDED) {
            return Optional.of(disagreement(proved, actual));
        }
        BigDecimal optimum = proved.objective()
                .filter(least -> least.compareTo(cost) <= 0)
                .map(BigDecimal::new)
                .orElseThrow(() -> new IllegalStateException("a point refutes the oracle's answer to " + program));
        BigDecimal allowed = optimum.add(optimum.abs().multiply(ratio.subtract(BigDecimal.ONE)));
        return new Quality("the bricks cost " + cost, new BigDecimal(cost), optimum)
                .fault(actual.status() == Status.OPTIMAL, ratio, allowed);
    }

    private static String disagreement(ProgramAnswer proved, ProgramAnswer actual) {
        return "the status is " + word(actual) + ", but "
                + proved.objective().map(cost -> "the optimum is " + cost).orElse("the program is " + word(proved));
    }

    private static String word(ProgramAnswer answer) {
        return answer.status().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<BigInteger> complexity(TreeFoldProgram program) {
        return ProgramShrinker.complexity(program);
    }

    /** A solver is not blamed for a form that it was never given, so two levels stay and no block loses its last row. */
    @Override
    List<Supplier<Stream<TreeFoldProgram>>> moves(TreeFoldProgram program) {
        return new ProgramShrinker(program, prove(program, Limit.none()).flatMap(ProgramAnswer::point))
                .moves().stream()
                        .<Supplier<Stream<TreeFoldProgram>>>map(move -> () -> move.get()
                                .map(AnchoredProgram::program)
                                .filter(result -> result.blocks().size()
                                                >= Math.min(2, program.blocks().size())
                                        && emptyBlocks(result) <= emptyBlocks(program)))
                        .toList();
    }

    private static long emptyBlocks(TreeFoldProgram program) {
        return program.blocks().stream().filter(block -> block.rows() == 0).count();
    }

    @Override
    List<Family> defaultFamilies() {
        return Stream.of(ProgramFamily.values())
                .filter(ProgramFamily::isEnumerable)
                .map(Family.class::cast)
                .toList();
    }

    @Override
    int defaultSize() {
        return ProgramFamily.ENUMERABLE_SIZE;
    }

    @Override
    TreeFoldProgram draw(Family family, int size, long seed, Question.Kind kind) {
        if (family instanceof ProgramFamily programs) {
            return programs.generate(size, seed);
        }
        throw new IllegalArgumentException(family.label() + " is not a family of programs");
    }

    @Override
    int size(TreeFoldProgram program) {
        return program.bricks().size();
    }

    @Override
    Optional<BigDecimal> ratio(TreeFoldProgram program, ProgramAnswer proved, ProgramAnswer actual) {
        return actual.point()
                .filter(point -> proved.status() == Status.OPTIMAL
                        && program.violation(point).isEmpty())
                .flatMap(point -> Quality.ratio(
                        new BigDecimal(program.objective(point)),
                        new BigDecimal(proved.objective().orElseThrow())));
    }
}
