package dev.treefold.lemma;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.FirstFault;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.lemma.bruteforce.ProgramPoints;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A.7: ILP(T) is a tree-fold program whose feasible points match its solutions one to one, at equal cost. */
public final class TreeFoldCorrespondence implements Lemma<TreeFoldCorrespondence.Case> {
    /**
     * An instance to check.
     *
     * @param sample drawn once from the solutions and once from the points; without it, all are checked
     */
    public record Case(IlpInstance instance, Optional<Sample> sample) {}

    /** A tree-fold program, with the maps between its feasible points and the feasible solutions of ILP(T). */
    public record Form(
            TreeFoldProgram program,
            Function<IlpSolution, List<IntVector>> toPoint,
            Function<List<IntVector>, IlpSolution> toSolution) {}

    private final Function<ConfigurationIlp, Form> transformation;

    /** Checks {@link TreeFoldForm}. */
    public TreeFoldCorrespondence() {
        this(ilp -> {
            TreeFoldForm form = TreeFoldForm.of(ilp);
            return new Form(form.program(), form::toPoint, form::toSolution);
        });
    }

    /** Checks another transformation that keeps the leaves' variables. */
    public TreeFoldCorrespondence(Function<ConfigurationIlp, Form> transformation) {
        this.transformation = transformation;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        if (!input.instance().isWithinReach()) {
            return Verdict.vacuous(IlpInstance.OUT_OF_REACH);
        }
        ConfigurationIlp ilp = input.instance().ilp(limit);
        IlpDefinition definition = new IlpDefinition(ilp);
        Form form = transformation.apply(ilp);
        if (!hasShape(form.program(), ilp.padded().tree()) || !ProgramPoints.isReadable(form.program())) {
            return Verdict.violated("the program does not have the padded tree's shape, equations and bounds from 0: "
                    + form.program());
        }
        Sides sides = new Sides(form, definition, new ProgramPoints(form.program(), limit));
        long work = (long) form.program().width() * ilp.padded().tree().size();
        FirstFault solutions = new FirstFault();
        AtomicReference<@Nullable IlpSolution> cheapest = new AtomicReference<>();
        definition.solve(ilp.rows(), input.sample(), limit, x -> {
            limit.spend(work);
            cheapest.accumulateAndGet(
                    x, (best, next) -> best == null || definition.value(next) < definition.value(best) ? next : best);
            return solutions.add(sides.faultOfSolution(x));
        });
        FirstFault points = new FirstFault();
        if (solutions.fault().isEmpty()) {
            // Once every solution has gone to a point and come back, the count alone shows that no point is left over.
            if (input.sample().isEmpty() && count(sides.points(), limit) == solutions.count()) {
                return held(
                                "the " + solutions.count() + " solutions match as many points, at equal cost",
                                sides,
                                cheapest.get())
                        .noting("every solution", true)
                        .noting("several solutions", solutions.count() > 1);
            }
            sides.points().visit(input.sample(), limit, point -> {
                limit.spend(work);
                return points.add(sides.faultOfPoint(point));
            });
        }
        return solutions
                .fault()
                .or(points::fault)
                .or(() -> Optional.of("the search found " + solutions.count() + " solutions and " + points.count()
                                + " points")
                        .filter(any -> solutions.count() != points.count()))
                .map(reason -> Verdict.violated(
                        reason + ", in the padded " + ilp.padded().tree()))
                .orElseGet(() -> held(
                        points.count() + " sampled solutions and as many points have partners of equal cost",
                        sides,
                        cheapest.get()));
    }

    private static Verdict.Held held(String witness, Sides sides, @Nullable IlpSolution example) {
        List<IntMatrix> blocks = sides.form().program().blocks();
        return Verdict.held(
                        example == null
                                ? witness
                                : witness + ". The blocks have "
                                        + blocks.stream().map(IntMatrix::rows).toList() + " rows, and the solution "
                                        + sides.definition().describe(example) + " is the point "
                                        + sides.form().toPoint().apply(example))
                .noting(
                        "three levels with rows",
                        blocks.stream().filter(block -> block.rows() > 0).count() >= 3)
                .noting(
                        "rows at depth 3 or more",
                        blocks.stream().limit(blocks.size() - 1L).skip(3).anyMatch(block -> block.rows() > 0));
    }

    private static long count(ProgramPoints points, Limit limit) {
        FirstFault seen = new FirstFault();
        points.visit(Optional.empty(), limit, point -> seen.add(Optional.empty()));
        return seen.count();
    }

    /** Each padded vertex must have a node at its depth, over the bricks of its leaves. */
    private static boolean hasShape(TreeFoldProgram program, Tree tree) {
        int[] depth = Subtrees.depths(tree);
        int[] leavesBefore = new int[tree.size() + 1];
        boolean matches =
                program.nodes().size() == tree.size() && program.blocks().size() == depth[tree.size() - 1] + 1;
        for (int v = 0; v < tree.size(); v++) {
            leavesBefore[v + 1] = leavesBefore[v] + (tree.isLeaf(v) ? 1 : 0);
        }
        for (int v = 0; v < tree.size() && matches; v++) {
            Node node = program.nodes().get(v);
            matches = node.depth() == depth[v]
                    && node.from() == leavesBefore[v]
                    && node.to() == leavesBefore[tree.end(v)];
        }
        return matches;
    }

    private record Sides(Form form, IlpDefinition definition, ProgramPoints points) {
        Optional<String> faultOfSolution(IlpSolution x) {
            List<IntVector> bricks = form.toPoint().apply(x);
            int[] point = ProgramPoints.join(bricks);
            String fault;
            if (!points.isFeasible(point)) {
                fault = "is not feasible";
            } else if (points.cost(point) != definition.value(x)) {
                fault = "costs " + points.cost(point);
            } else if (!form.toSolution().apply(bricks).equals(x)) {
                fault = "leads back to another solution";
            } else {
                return Optional.empty();
            }
            return Optional.of(definition.describe(x) + " goes to the point " + bricks + ", which " + fault);
        }

        Optional<String> faultOfPoint(int[] point) {
            List<IntVector> bricks = points.split(point);
            IlpSolution x = form.toSolution().apply(bricks);
            Optional<String> fault = definition.violation(x).map(broken -> "breaks " + broken);
            if (fault.isEmpty() && definition.value(x) != points.cost(point)) {
                fault = Optional.of("has another value than the point's cost");
            } else if (fault.isEmpty() && !form.toPoint().apply(x).equals(bricks)) {
                fault = Optional.of("leads back to another point");
            }
            return fault.map(
                    reason -> "the point " + bricks + " goes to " + definition.describe(x) + ", which " + reason);
        }
    }
}
