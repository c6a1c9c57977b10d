package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.lemma.bruteforce.ProgramDefinition;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.DynamicProgram;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Sparsity;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Theorem 2, without its running time: the algorithm finds the optimum, or rightly says infeasible or unbounded. */
public final class TreeFoldOptimal implements Lemma<TreeFoldProgram> {
    /** The plain form is checked where it finishes within this much work. */
    private static final long WORK_ON_PLAIN_FORM = 150_000;

    private final BiFunction<TreeFoldProgram, Limit, ProgramAnswer> solver;
    private final boolean plainFormToo;

    /** Checks {@link ProgramSolver}, and on small programs each stage of {@link Augmentation} as well. */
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
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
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
        Verdict.Held held = Verdict.held("the program is " + describe(truth, system))
                .noting(word(truth.status()), true)
                .noting("inequalities", system.atMost())
                .noting("three levels", program.blocks().size() >= 3);
        return plainFormToo ? withPlainForm(held, program, system, truth, limit) : held;
    }

    private static Verdict withPlainForm(
            Verdict.Held held, TreeFoldProgram program, LinearSystem system, PlainOptimum truth, Limit limit) {
        ProgramDefinition definition = new ProgramDefinition(program, system, limit);
        Optional<ProgramAnswer> plain = truth.point()
                .filter(any -> !system.atMost())
                .flatMap(point ->
                        OptionalWork.within(WORK_ON_PLAIN_FORM, limit, part -> plainAnswer(program, point, part)));
        Optional<ProgramAnswer> whole = InitialSolution.plainAnswer(program, limit);
        return Stream.concat(plain.stream(), whole.stream())
                .flatMap(answer -> fault(program, system, answer, truth).stream())
                .findFirst()
                .map(reason -> "the plain augmentation " + reason)
                .or(() -> faultOfRay(program, system, truth, limit))
                .or(() -> truth.point().flatMap(definition::faultOfFeasibility))
                .or(() -> definition.faultOfSlackForm(truth))
                .map(Verdict::violated)
                .orElseGet(() -> held.noting("the plain form too", plain.isPresent())
                        .noting("the plain form through A.5", whole.isPresent()));
    }

    /** A run that misses a ray may never end, and would then pass for one that is only too long. */
    private static Optional<String> faultOfRay(
            TreeFoldProgram program, LinearSystem system, PlainOptimum truth, Limit limit) {
        return truth.status() != Status.UNBOUNDED || system.atMost()
                ? Optional.empty()
                : OptionalWork.within(
                                WORK_ON_PLAIN_FORM,
                                limit,
                                part -> DynamicProgram.ray(program, Sparsity.h(program.blocks(), part), part))
                        .filter(Optional::isEmpty)
                        .map(none -> "the program is unbounded, but the dynamic program finds no ray");
    }

    /** A.5's λ is mostly too large, so this starts from a known point, moved uphill along the Graver basis. */
    private static ProgramAnswer plainAnswer(TreeFoldProgram program, IntVector feasible, Limit limit) {
        LinearSystem system = LinearSystem.of(program, limit);
        IntVector x = feasible;
        for (IntVector z : system.movableBasis(limit)) {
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
