package dev.treefold.audit;

import static dev.treefold.audit.Simpler.inOnePlace;
import static dev.treefold.audit.SmallerMatrix.indices;
import static dev.treefold.audit.SmallerMatrix.replaced;
import static dev.treefold.audit.SmallerMatrix.without;

import dev.treefold.audit.ProgramDraft.Leaf;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The steps by which a program shrinks. Each lowers one of these and raises none before it: the size of the matrix,
 * the blocks' entries, the costs, the bounds' widths, and the bounds' distances from 0.
 */
final class SmallerProgram {
    private SmallerProgram() {}

    /** Keeps the program feasible where a feasible point is easily found. */
    static Stream<TreeFoldProgram> of(TreeFoldProgram program) {
        return of(DrawnPrograms.anchored(program, Limit.ofWork(100_000))).map(Position::program);
    }

    static Stream<Position> of(Position position) {
        ProgramDraft draft = ProgramDraft.of(position);
        return Stream.of(
                        fewerBricks(draft),
                        fewerLevels(draft),
                        fewerColumns(draft),
                        fewerRows(draft),
                        smallerNumbers(draft))
                .flatMap(Function.identity())
                .map(ProgramDraft::position);
    }

    private static Stream<ProgramDraft> fewerBricks(ProgramDraft draft) {
        List<Leaf> leaves = draft.leaves();
        return indices(leaves.size() > 1 ? leaves.size() : 0).map(i -> {
            List<Leaf> rest = without(leaves, i);
            if (i < rest.size()) {
                rest.set(
                        i,
                        rest.get(i)
                                .opening(Math.min(
                                        leaves.get(i).opens(), rest.get(i).opens())));
            }
            return draft.withLeaves(rest);
        });
    }

    /** The last level carries the bricks, and the root can go only if it has one child. */
    private static Stream<ProgramDraft> fewerLevels(ProgramDraft draft) {
        return indices(draft.blocks().size() - 1)
                .filter(depth -> depth > 0 || draft.leaves().stream().noneMatch(leaf -> leaf.opens() == 1))
                .map(depth -> new ProgramDraft(
                        draft.sense(),
                        without(draft.blocks(), depth),
                        draft.leaves().stream()
                                .map(leaf -> leaf.with(without(leaf.offsets(), depth))
                                        .opening(leaf.opens() > depth ? leaf.opens() - 1 : leaf.opens()))
                                .toList()));
    }

    private static Stream<ProgramDraft> fewerColumns(ProgramDraft draft) {
        return indices(draft.width() > 1 ? draft.width() : 0)
                .map(j -> new ProgramDraft(
                        draft.sense(),
                        draft.blocks().stream()
                                .map(block -> SmallerMatrix.withoutColumn(block, j))
                                .toList(),
                        draft.leaves().stream()
                                .map(leaf -> new Leaf(
                                        leaf.opens(),
                                        new Brick(
                                                without(leaf.brick().cost(), j),
                                                without(leaf.brick().bounds(), j)),
                                        without(leaf.anchor(), j),
                                        leaf.offsets()))
                                .toList()));
    }

    private static Stream<ProgramDraft> fewerRows(ProgramDraft draft) {
        List<IntMatrix> blocks = draft.blocks();
        return indices(blocks.size())
                .flatMap(depth -> indices(blocks.get(depth).rows())
                        .map(row -> new ProgramDraft(
                                draft.sense(),
                                replaced(blocks, depth, SmallerMatrix.withoutRow(blocks.get(depth), row)),
                                draft.leaves().stream()
                                        .map(leaf -> leaf.with(replaced(
                                                leaf.offsets(),
                                                depth,
                                                without(leaf.offsets().get(depth), row))))
                                        .toList())));
    }

    private static Stream<ProgramDraft> smallerNumbers(ProgramDraft draft) {
        return Stream.concat(
                inOnePlace(draft.blocks(), SmallerMatrix::than)
                        .map(blocks -> new ProgramDraft(draft.sense(), blocks, draft.leaves())),
                inOnePlace(draft.leaves(), SmallerProgram::simplerLeaves).map(draft::withLeaves));
    }

    private static Stream<Leaf> simplerLeaves(Leaf leaf) {
        Brick brick = leaf.brick();
        Stream<Brick> cheaper = SmallerMatrix.than(brick.cost()).map(cost -> new Brick(cost, brick.bounds()));
        Stream<Brick> narrower = indices(brick.bounds().size())
                .flatMap(j -> narrower(brick.bounds().get(j), leaf.anchor().get(j))
                        .map(bound -> new Brick(brick.cost(), replaced(brick.bounds(), j, bound))));
        return Stream.concat(Stream.concat(cheaper, narrower).map(leaf::with), centred(leaf).stream());
    }

    private static Stream<Interval> narrower(Interval bound, BigInteger anchor) {
        return bound.contains(anchor) && !bound.equals(Interval.FREE)
                ? Stream.concat(
                        nearer(bound.lower(), anchor).map(lower -> new Interval(lower, bound.upper())),
                        nearer(bound.upper(), anchor).map(upper -> new Interval(bound.lower(), upper)))
                : Stream.empty();
    }

    private static Stream<Optional<BigInteger>> nearer(Optional<BigInteger> end, BigInteger anchor) {
        return end.map(value -> SmallerMatrix.than(value.subtract(anchor)).map(anchor::add))
                .orElseGet(() -> Stream.of(anchor))
                .map(Optional::of);
    }

    /** Moves each variable so that its lower bound, or else its upper bound, is 0. */
    private static Optional<Leaf> centred(Leaf leaf) {
        List<Interval> bounds = leaf.brick().bounds();
        IntVector shift = IntVector.generate(
                bounds.size(),
                j -> bounds.get(j)
                        .lower()
                        .or(bounds.get(j)::upper)
                        .orElse(BigInteger.ZERO)
                        .negate());
        List<Interval> moved = indices(bounds.size())
                .map(j -> new Interval(
                        bounds.get(j).lower().map(shift.get(j)::add),
                        bounds.get(j).upper().map(shift.get(j)::add)))
                .toList();
        return Optional.of(new Leaf(
                        leaf.opens(),
                        new Brick(leaf.brick().cost(), moved),
                        leaf.anchor().plus(shift),
                        leaf.offsets()))
                .filter(any -> !shift.isZero());
    }
}
