package dev.treefold.vectors;

import static dev.treefold.vectors.ProgramDraw.Trait.COSTS_PAST_32_BITS;
import static dev.treefold.vectors.ProgramDraw.Trait.COSTS_PAST_53_BITS;
import static dev.treefold.vectors.ProgramDraw.Trait.COSTS_PAST_64_BITS;
import static dev.treefold.vectors.ProgramDraw.Trait.CROSSED_BOUNDS;
import static dev.treefold.vectors.ProgramDraw.Trait.EMPTY_BLOCK;
import static dev.treefold.vectors.ProgramDraw.Trait.INEQUALITIES;
import static dev.treefold.vectors.ProgramDraw.Trait.OPEN_BOUNDS;
import static dev.treefold.vectors.ProgramDraw.Trait.SPOILT_ROOT;
import static dev.treefold.vectors.ProgramDraw.Trait.THREE_LEVELS;
import static dev.treefold.vectors.ProgramDraw.Trait.WIDE_BOUNDS;
import static dev.treefold.vectors.ProgramDraw.with;
import static dev.treefold.vectors.ProgramSuite.augment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.ProgramFlaw;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Mistakes in program solvers. A planted solver is the judge's brute force with a flaw, or misreads its input. */
final class ProgramMistakes {
    private static final Optional<BigInteger> ZERO = Optional.of(BigInteger.ZERO);
    private static final BigInteger LARGE = BigInteger.valueOf(1000);
    private static final BigInteger SMALL = LARGE.negate();

    private ProgramMistakes() {}

    static List<Mistake<TreeFoldProgram>> all() {
        return List.of(
                new Mistake<>(
                        "upper-excluded",
                        "stops one short of each upper bound",
                        flawed(ProgramFlaw.UPPER_BOUND_EXCLUDED),
                        with()),
                new Mistake<>(
                        "never-negative",
                        "keeps every variable at 0 or above",
                        flawed(ProgramFlaw.NEVER_NEGATIVE),
                        with()),
                new Mistake<>("maximises", "maximises the objective", flawed(ProgramFlaw.MAXIMISES), with()),
                new Mistake<>(
                        "first-feasible",
                        "stops at the first feasible point",
                        flawed(ProgramFlaw.FIRST_FEASIBLE),
                        with()),
                new Mistake<>(
                        "one-brick-steps", "improves one brick at a time", flawed(ProgramFlaw.ONE_BRICK_STEPS), with()),
                new Mistake<>(
                        "sense-ignored",
                        "takes inequalities for equations",
                        flawed(ProgramFlaw.SENSE_IGNORED),
                        with(INEQUALITIES)),
                new Mistake<>(
                        "middle-levels",
                        "checks only the root's rows and the leaves'",
                        flawed(ProgramFlaw.MIDDLE_LEVELS_IGNORED),
                        with(THREE_LEVELS)),
                new Mistake<>(
                        "first-rows",
                        "checks only the first row of each block",
                        flawed(ProgramFlaw.FIRST_ROWS_ONLY),
                        with()),
                new Mistake<>(
                        "root-ignored",
                        "solves the root's children separately",
                        ProgramMistakes::withoutRoot,
                        with(SPOILT_ROOT)),
                new Mistake<>(
                        "empty-block",
                        "takes a block without rows for one that nothing satisfies",
                        ProgramMistakes::emptyBlockFails,
                        with(EMPTY_BLOCK)),
                new Mistake<>(
                        "costs-32",
                        "compares objectives in 32 bits",
                        flawed(ProgramFlaw.COSTS_OF_32_BITS),
                        with(COSTS_PAST_32_BITS)),
                new Mistake<>(
                        "doubles",
                        "compares objectives as doubles",
                        flawed(ProgramFlaw.DOUBLES),
                        with(COSTS_PAST_53_BITS)),
                new Mistake<>(
                        "objective-64",
                        "reports the objective in 64 bits",
                        ProgramMistakes::wrapped,
                        with(COSTS_PAST_64_BITS)),
                new Mistake<>(
                        "crossed-bounds",
                        "swaps a lower bound that lies above its upper bound",
                        misreading(b -> b.isEmpty() ? new Interval(b.upper(), b.lower()) : b),
                        with(CROSSED_BOUNDS)),
                new Mistake<>(
                        "null-as-zero",
                        "reads a missing bound as 0",
                        misreading(b ->
                                new Interval(b.lower().or(() -> ZERO), b.upper().or(() -> ZERO))),
                        with(OPEN_BOUNDS)),
                new Mistake<>(
                        "null-as-large",
                        "reads a missing bound as a large number",
                        misreading(b ->
                                Interval.of(b.lower().orElse(SMALL), b.upper().orElse(LARGE))),
                        with(OPEN_BOUNDS)),
                new Mistake<>(
                        "small-box",
                        "searches only values from -1000 to 1000",
                        misreading(b -> new Interval(
                                b.lower().map(SMALL::max), b.upper().map(LARGE::min))),
                        with(WIDE_BOUNDS)),
                new Mistake<>(
                        "one-brick-ray",
                        "calls a program unbounded when one brick alone is",
                        ProgramMistakes::oneBrickRay,
                        with(OPEN_BOUNDS)),
                new Mistake<>(
                        "ray-without-point",
                        "calls a program unbounded on finding a ray, without a feasible point",
                        ProgramMistakes::rayWithoutPoint,
                        with(OPEN_BOUNDS, SPOILT_ROOT)));
    }

    private static Function<TreeFoldProgram, Optional<JsonNode>> flawed(ProgramFlaw flaw) {
        return program -> {
            // The brute force is only right about its other parts in 64 bits and with a row in every block.
            boolean fits = ProgramSuite.isSmall(program)
                    && !hasEmptyBlock(program)
                    && program.bricks().get(0).cost().get(0).bitLength() < 60;
            return fits ? Optional.of(ProgramSuite.toJson(flaw.solve(program))) : Optional.empty();
        };
    }

    private static Function<TreeFoldProgram, Optional<JsonNode>> misreading(UnaryOperator<Interval> bounds) {
        return program -> Optional.of(changed(program, depth -> true, UnaryOperator.identity(), bounds))
                .filter(misread -> !misread.equals(program))
                .map(ProgramSuite::augment);
    }

    private static Optional<JsonNode> withoutRoot(TreeFoldProgram program) {
        return Optional.of(
                augment(changed(program, depth -> depth > 0, UnaryOperator.identity(), UnaryOperator.identity())));
    }

    private static Optional<JsonNode> emptyBlockFails(TreeFoldProgram program) {
        return hasEmptyBlock(program) ? Optional.of(Json.object().put("status", "infeasible")) : Optional.empty();
    }

    private static boolean hasEmptyBlock(TreeFoldProgram program) {
        return program.blocks().stream().anyMatch(block -> block.rows() == 0);
    }

    private static Optional<JsonNode> wrapped(TreeFoldProgram program) {
        return Optional.of(augment(program))
                .filter(answer -> answer.has("objective"))
                .map(answer -> ((ObjectNode) answer)
                        .put("objective", answer.path("objective").longValue()));
    }

    private static Optional<JsonNode> oneBrickRay(TreeFoldProgram program) {
        int leaves = program.blocks().size() - 1;
        return unboundedIf(
                changed(program, depth -> depth == leaves, UnaryOperator.identity(), UnaryOperator.identity()));
    }

    /** The rays are the points of the program with every right-hand side and every given bound at 0. */
    private static Optional<JsonNode> rayWithoutPoint(TreeFoldProgram program) {
        return unboundedIf(changed(
                program,
                depth -> true,
                rhs -> IntVector.zero(rhs.size()),
                b -> new Interval(b.lower().flatMap(end -> ZERO), b.upper().flatMap(end -> ZERO))));
    }

    private static Optional<JsonNode> unboundedIf(TreeFoldProgram other) {
        return augment(other).has("ray") ? Optional.of(Json.object().put("status", "unbounded")) : Optional.empty();
    }

    private static TreeFoldProgram changed(
            TreeFoldProgram program, IntPredicate kept, UnaryOperator<IntVector> rhs, UnaryOperator<Interval> bounds) {
        List<IntMatrix> blocks = new ArrayList<>();
        for (IntMatrix block : program.blocks()) {
            blocks.add(kept.test(blocks.size()) ? block : IntMatrix.ofRows(program.width(), List.of()));
        }
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks).sense(program.sense());
        for (Node node : program.nodes()) {
            IntVector side = kept.test(node.depth()) ? rhs.apply(node.rhs()) : IntVector.zero(0);
            if (program.isLeaf(node)) {
                Brick brick = program.bricks().get(node.from());
                builder.leaf(
                        side,
                        new Brick(
                                brick.cost(),
                                brick.bounds().stream().map(bounds).toList()));
            } else {
                builder.node(node.depth(), side);
            }
        }
        return builder.build();
    }
}
