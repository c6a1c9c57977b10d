package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/** Theorem 2, without its running time: the algorithm finds the optimum, or rightly says infeasible or unbounded. */
public final class TreeFoldOptimal implements Lemma<TreeFoldProgram> {
    /** The plain form is checked where it finishes within this much work. */
    private static final long WORK_ON_PLAIN_FORM = 60_000;

    private final BiFunction<TreeFoldProgram, Limit, ProgramAnswer> solver;
    private final boolean plainFormToo;

    /** Checks {@link ProgramSolver}, and on small programs of equations {@link Augmentation#optimise} as well. */
    public TreeFoldOptimal() {
        solver = new ProgramSolver()::solve;
        plainFormToo = true;
    }

    /** Checks another solver. A case on which it proves nothing is skipped. */
    public TreeFoldOptimal(BiFunction<TreeFoldProgram, Limit, ProgramAnswer> solver) {
        this.solver = solver;
        plainFormToo = false;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        LinearSystem system = LinearSystem.of(program, limit);
        PlainOptimum truth = PlainOptimum.of(system, limit);
        ProgramAnswer answer = solver.apply(program, limit);
        Optional<String> fault = fault(program, system, answer, truth);
        if (fault.isPresent()) {
            return Verdict.violated("the solver " + fault.get());
        }
        if (!answer.isProved()) {
            return new Verdict.Skipped("the solver proved nothing: " + answer.reason());
        }
        Optional<ProgramAnswer> plain = answer.point()
                .filter(any -> plainFormToo && !system.atMost())
                .flatMap(point ->
                        OptionalWork.within(WORK_ON_PLAIN_FORM, limit, part -> plainAnswer(program, point, part)));
        return plain.flatMap(other -> fault(program, system, other, truth))
                .map(reason -> Verdict.violated("the plain augmentation " + reason))
                .orElseGet(() -> Verdict.held("the program is " + describe(truth, system))
                        .noting(word(truth.status()), true)
                        .noting("inequalities", system.atMost())
                        .noting("three levels", program.blocks().size() >= 3)
                        .noting("the plain form too", plain.isPresent()));
    }

    /** A.5's λ is out of reach, so the plain form starts from a known point, moved uphill along a kernel basis. */
    private static ProgramAnswer plainAnswer(TreeFoldProgram program, List<IntVector> feasible, Limit limit) {
        LinearSystem system = LinearSystem.of(program, limit);
        IntVector x = Assembly.join(feasible);
        for (IntVector z : Kernel.basis(system.matrix(), limit)) {
            IntVector uphill = system.cost().dot(z).signum() < 0 ? z.negate() : z;
            x = x.plus(uphill.times(system.longestStep(x, uphill).orElse(BigInteger.ONE)));
        }
        return Augmentation.optimise(program, Assembly.split(program, x), limit, Trace.NONE);
    }

    private static Optional<String> fault(
            TreeFoldProgram program, LinearSystem system, ProgramAnswer answer, PlainOptimum truth) {
        Status status = answer.status();
        String says = "says " + word(status)
                + answer.objective().map(value -> " at " + value).orElse("");
        if (answer.isProved() && status != truth.status()) {
            return Optional.of(says + ", but the program is " + describe(truth, system));
        }
        if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
            return Optional.empty();
        }
        Optional<IntVector> x = answer.point().flatMap(point -> LinearSystem.joined(program, point));
        if (x.filter(system::isFeasible).isEmpty()) {
            return Optional.of(says + " without a feasible point"
                    + answer.point().map(point -> ": " + point).orElse(""));
        }
        if (status == Status.UNBOUNDED) {
            return answer.ray()
                    .filter(ray -> LinearSystem.joined(program, ray)
                            .filter(system::isRay)
                            .isEmpty())
                    .map(ray -> says + ", but " + ray + " is not a ray of negative cost");
        }
        BigInteger value = system.cost().dot(x.orElseThrow());
        if (!answer.objective().equals(Optional.of(value))) {
            return Optional.of(says + ", but its point costs " + value);
        }
        return status == Status.OPTIMAL
                        && !value.equals(system.cost().dot(truth.point().orElseThrow()))
                ? Optional.of(says + ", but the program is " + describe(truth, system))
                : Optional.empty();
    }

    private static String describe(PlainOptimum truth, LinearSystem system) {
        return truth.status() == Status.OPTIMAL
                ? "optimal at " + truth.point().orElseThrow() + ", which costs "
                        + system.cost().dot(truth.point().orElseThrow())
                : word(truth.status());
    }

    private static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
