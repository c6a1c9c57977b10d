package dev.treefold.lemma;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.bruteforce.ProgramPoints;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.Validate;

/** Covering a star is makespan scheduling on identical machines, and a star's tree-fold program is n-fold. */
public final class StarScheduling implements Lemma<StarScheduling.Case> {
    private static final int MAX_JOBS = 16;
    private static final int MAX_ENTRIES = 10_000_000;

    /** An instance of P||Cmax. */
    public record Case(List<Long> jobs, int machines) {
        public Case {
            jobs = List.copyOf(jobs);
            Validate.isTrue(!jobs.isEmpty() && machines >= 1, "there must be a job and a machine");
            long room = Tree.MAX_TOTAL_WEIGHT;
            for (long job : jobs) {
                Validate.isTrue(job >= 0 && job <= room, "jobs cannot be negative or pass 10^18 in sum");
                room -= job;
            }
        }

        /** Returns the star with an edge for each job. */
        public Tree star() {
            TreeBuilder star = Tree.rootedAt("r");
            for (int i = 0; i < jobs.size(); i++) {
                star.edge("r", "j" + i, jobs.get(i));
            }
            return star.build();
        }
    }

    private final ExactSolver solver;
    private final Function<ConfigurationIlp, TreeFoldProgram> transformation;

    /** Checks {@link ProfileSolver} and {@link TreeFoldForm} on stars. */
    public StarScheduling() {
        this(new ProfileSolver(), ilp -> TreeFoldForm.of(ilp).program());
    }

    /** Checks another solver of subtree cover, or another tree-fold form. */
    public StarScheduling(ExactSolver solver, Function<ConfigurationIlp, TreeFoldProgram> transformation) {
        this.solver = solver;
        this.transformation = transformation;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        List<Long> jobs = input.jobs();
        if (jobs.size() > MAX_JOBS) {
            throw new LimitReachedException("the checker takes at most " + MAX_JOBS + " jobs");
        }
        long makespan = schedule(jobs, input.machines(), limit);
        Tree star = input.star();
        Question question = Question.leastMakespan(input.machines());
        Optional<Cover> cover = solver.solve(star, question, limit);
        if (cover.filter(found -> found.tree().equals(star) && question.admits(found) && found.makespan() == makespan)
                .isEmpty()) {
            return Verdict.violated("the best schedule ends at " + makespan + ", but the solver finds "
                    + cover.map(Cover::toString).orElse("no cover"));
        }
        if (makespan == 0) {
            return Verdict.held("the schedule and the cover have makespan 0");
        }
        TreeFoldProgram program =
                transformation.apply(new IlpInstance(star, makespan, IlpInstance.Family.OCCURRING).ilp(limit));
        int positive = (int) jobs.stream().filter(job -> job > 0).count();
        if (!isNFold(program, positive, limit) || !ProgramPoints.isReadable(program)) {
            return Verdict.violated("at B = " + makespan + " the program is not " + positive + "-fold: " + program);
        }
        int fewest = 1;
        while (schedule(jobs, fewest, limit) > makespan) {
            fewest++;
        }
        long optimum = optimum(new ProgramPoints(program, limit), limit);
        return optimum == fewest
                ? Verdict.held("the schedule and the cover have makespan " + makespan + ", at which the " + positive
                                + "-fold program needs " + fewest + " machines")
                        .noting("zero weight", positive < jobs.size())
                        .noting("machines shared", 1 < fewest && fewest < positive)
                : Verdict.violated("the fewest machines that finish by " + makespan + " are " + fewest
                        + ", but the program " + (optimum == Long.MAX_VALUE ? "is infeasible" : "gives " + optimum));
    }

    private static long schedule(List<Long> jobs, int machines, Limit limit) {
        return assign(jobs, 0, new long[Math.min(machines, jobs.size())], 0, limit);
    }

    /** Returns the least makespan over all ways to add the remaining jobs. Idle machines are all alike. */
    private static long assign(List<Long> jobs, int next, long[] loads, long makespan, Limit limit) {
        limit.spend(1);
        long best = next == jobs.size() ? makespan : Long.MAX_VALUE;
        for (int i = 0; next < jobs.size() && i < loads.length && (i == 0 || loads[i - 1] > 0); i++) {
            loads[i] += jobs.get(next);
            best = Math.min(best, assign(jobs, next + 1, loads, Math.max(makespan, loads[i]), limit));
            loads[i] -= jobs.get(next);
        }
        return best;
    }

    private static boolean isNFold(TreeFoldProgram program, int n, Limit limit) {
        if (program.blocks().size() != 2 || program.bricks().size() != n) {
            return false;
        }
        IntMatrix top = program.blocks().get(0);
        IntMatrix diagonal = program.blocks().get(1);
        int width = program.width();
        int rows = top.rows() + n * diagonal.rows();
        long entries = (long) rows * n * width;
        if (entries > MAX_ENTRIES) {
            throw new LimitReachedException("the star's matrix is too large to write out");
        }
        limit.spend(entries / 4);
        IntMatrix matrix = Assembly.matrix(program);
        boolean matches = matrix.rows() == rows && matrix.columns() == n * width;
        for (int r = 0; r < rows && matches; r++) {
            int below = r - top.rows();
            for (int c = 0; c < n * width; c++) {
                BigInteger expected = below < 0
                        ? top.get(r, c % width)
                        : below / diagonal.rows() == c / width
                                ? diagonal.get(below % diagonal.rows(), c % width)
                                : BigInteger.ZERO;
                matches &= expected.equals(matrix.get(r, c));
            }
        }
        return matches;
    }

    private static long optimum(ProgramPoints points, Limit limit) {
        long[] least = {Long.MAX_VALUE};
        points.visit(Optional.empty(), limit, point -> {
            limit.spend(point.length / 16);
            least[0] = Math.min(least[0], points.cost(point));
            return true;
        });
        return least[0];
    }
}
