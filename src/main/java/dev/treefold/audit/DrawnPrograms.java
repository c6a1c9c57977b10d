package dev.treefold.audit;

import static dev.treefold.audit.DrawnMatrices.upTo;
import static dev.treefold.audit.DrawnMatrices.vector;

import dev.treefold.audit.ProgramDraft.Leaf;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Random programs around a feasible point, and the ways to make them infeasible, unbounded or small enough to list. */
final class DrawnPrograms {
    private static final int MAX_COST = 5;

    private DrawnPrograms() {}

    /** Returns τ: mostly 2 or 3, and sometimes 4. */
    static int levels(RandomGenerator random) {
        return List.of(2, 2, 2, 3, 3, 3, 3, 4).get(random.nextInt(8));
    }

    /** Returns a program on a random shape whose bounds lie at most so far from a feasible anchor. */
    static ProgramDraft around(RandomGenerator random, List<IntMatrix> blocks, int maxBricks, long room) {
        int width = blocks.get(0).columns();
        int bricks = blocks.size() == 1 ? 1 : upTo(random, Math.min(2, maxBricks), maxBricks);
        List<IntVector> offsets =
                blocks.stream().map(block -> IntVector.zero(block.rows())).toList();
        List<Leaf> leaves = new ArrayList<>();
        for (int i = 0; i < bricks; i++) {
            IntVector anchor = vector(random, width, -2, 3);
            Brick brick = Brick.of(
                    vector(random, width, -MAX_COST, MAX_COST),
                    anchor.minus(vector(random, width, 0, room)),
                    anchor.plus(vector(random, width, 0, room)));
            leaves.add(new Leaf(i == 0 ? 0 : upTo(random, 1, blocks.size() - 1), brick, anchor, offsets));
        }
        return new ProgramDraft(Sense.EQUAL, blocks, leaves);
    }

    /** Returns the program with no costs and no bounds, for the statements about its matrix. */
    static TreeFoldProgram bare(ProgramDraft draft) {
        IntVector zero = IntVector.zero(draft.width());
        Brick free = new Brick(zero, Collections.nCopies(draft.width(), Interval.FREE));
        return draft.withLeaves(draft.leaves().stream()
                        .map(leaf -> new Leaf(leaf.opens(), free, zero, leaf.offsets()))
                        .toList())
                .program();
    }

    /** Moves the right-hand side of one node, which often leaves no feasible point. */
    static ProgramDraft shifted(RandomGenerator random, ProgramDraft draft) {
        int i = random.nextInt(draft.leaves().size());
        Leaf leaf = draft.leaves().get(i);
        int depth = random.nextInt(leaf.opens(), draft.blocks().size());
        IntVector offset = vector(random, draft.blocks().get(depth).rows(), -8, 8);
        return draft.withLeaves(SmallerMatrix.replaced(
                draft.leaves(), i, leaf.with(SmallerMatrix.replaced(leaf.offsets(), depth, offset))));
    }

    /** Drops each bound with this chance in a hundred. */
    static ProgramDraft opened(RandomGenerator random, ProgramDraft draft, int percent) {
        UnaryOperator<Optional<BigInteger>> open = end -> random.nextInt(100) < percent ? Optional.empty() : end;
        return draft.withLeaves(draft.leaves().stream()
                .map(leaf -> leaf.with(new Brick(
                        leaf.brick().cost(),
                        leaf.brick().bounds().stream()
                                .map(bound -> new Interval(open.apply(bound.lower()), open.apply(bound.upper())))
                                .toList())))
                .toList());
    }

    /** Widens the bounds until they also hold the anchor moved by this vector. */
    static ProgramDraft admitting(ProgramDraft draft, IntVector move) {
        int width = draft.width();
        return draft.withLeaves(SmallerMatrix.indices(draft.leaves().size())
                .map(i -> {
                    Leaf leaf = draft.leaves().get(i);
                    List<Interval> bounds = SmallerMatrix.indices(width)
                            .map(j -> hull(
                                    leaf.brick().bounds().get(j),
                                    leaf.anchor().get(j).add(move.get(i * width + j))))
                            .toList();
                    return leaf.with(new Brick(leaf.brick().cost(), bounds));
                })
                .toList());
    }

    private static Interval hull(Interval bound, BigInteger value) {
        return new Interval(bound.lower().map(value::min), bound.upper().map(value::max));
    }

    /** Makes room for a kernel vector that lowers the cost, so that the anchor is seldom optimal. */
    static ProgramDraft improvable(RandomGenerator random, ProgramDraft draft, int length) {
        TreeFoldProgram program = draft.program();
        List<IntVector> kernel = DrawnMatrices.kernel(Assembly.matrix(program));
        return kernel.stream()
                .filter(z -> program.objective(Assembly.split(program, z)).signum() != 0)
                .sorted(Comparator.comparing(z -> z.dot(z)))
                .limit(random.nextInt(1, 3))
                .map(z -> z.times(-length
                        * (long) program.objective(Assembly.split(program, z)).signum()))
                .reduce(draft, DrawnPrograms::admitting, (first, second) -> second);
    }

    /** Returns the program at a feasible point if one is found within the limit, and otherwise at 0. */
    static Position anchored(TreeFoldProgram program, Limit limit) {
        List<IntVector> zero = Collections.nCopies(program.bricks().size(), IntVector.zero(program.width()));
        return new Position(
                program,
                program.isFeasible(zero)
                        ? zero
                        : new ProgramSolver().solve(program, limit).point().orElse(zero));
    }

    /** Takes a few random steps along a Graver basis, each at most so long, without leaving the bounds. */
    static Position wandered(RandomGenerator random, Position from, List<IntVector> basis, int steps, long longest) {
        TreeFoldProgram program = from.program();
        Brick whole = new Brick(
                Assembly.join(program.bricks().stream().map(Brick::cost).toList()),
                program.bricks().stream()
                        .flatMap(brick -> brick.bounds().stream())
                        .toList());
        IntVector x = Assembly.join(from.point());
        int taken = 0;
        for (int draw = 0; draw < 50 * steps && taken < steps && !basis.isEmpty(); draw++) {
            IntVector g = basis.get(random.nextInt(basis.size()));
            BigInteger wanted = BigInteger.valueOf(random.nextLong(longest) + 1);
            BigInteger length = wanted.min(whole.longestStep(x, g).orElse(wanted));
            if (length.signum() > 0) {
                x = x.plus(g.times(length));
                taken++;
            }
        }
        return new Position(program, Assembly.split(program, x));
    }

    /** Narrows the bounds to the smallest box that holds two points. */
    static TreeFoldProgram between(Position one, Position other) {
        ProgramDraft draft = ProgramDraft.of(one);
        ProgramDraft pinned = draft.withLeaves(draft.leaves().stream()
                .map(leaf -> leaf.with(Brick.of(leaf.brick().cost(), leaf.anchor(), leaf.anchor())))
                .toList());
        return admitting(pinned, Assembly.join(other.point()).minus(Assembly.join(one.point())))
                .program();
    }
}
