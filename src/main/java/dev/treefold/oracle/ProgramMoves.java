package dev.treefold.oracle;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.ProgramDraft.Leaf;
import dev.treefold.oracle.ProgramDraft.Place;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to simplify a program. The right-hand sides follow every change, so that an optimal point stays feasible;
 * cutting a brick without that would make almost any program infeasible. No move widens a bound or empties a block.
 */
final class ProgramMoves {
    private final TreeFoldProgram program;
    private final ProgramDraft draft;
    private final List<Supplier<Stream<TreeFoldProgram>>> moves = new ArrayList<>();

    ProgramMoves(TreeFoldProgram program, Optional<List<IntVector>> feasible) {
        this.program = program;
        draft = ProgramDraft.of(
                program,
                feasible.orElseGet(() ->
                        program.bricks().stream().map(ProgramMoves::corner).toList()));
    }

    private static IntVector corner(Brick brick) {
        return IntVector.of(brick.bounds().stream()
                .map(bound -> bound.lower().or(bound::upper).orElse(ZERO))
                .toList());
    }

    List<Supplier<Stream<TreeFoldProgram>>> all() {
        int width = program.width();
        int bricks = program.bricks().size();
        int levels = program.blocks().size();
        for (int length = (bricks + 1) / 2; bricks > 1 && length > 0; length /= 2) {
            int run = length;
            forEach((bricks + run - 1) / run, i -> Stream.of(withoutBricks(i * run, (i + 1) * run)));
        }
        forEach(width > 1 ? width : 0, column -> Stream.of(withoutColumn(column)));
        forEach(levels - 1, this::withoutLevel);
        forEach(levels, this::withoutRows);
        forEach(levels, this::lowerEntries);
        forEach(1, any -> Stream.of(withLeaves(map(draft.leaves(), ProgramMoves::halveCosts))));
        forEach(bricks * width, i -> simplerVariables(i / width, i % width));
        forEach(draft.places().size(), this::lowerExcess);
        return moves;
    }

    private void forEach(int count, IntFunction<Stream<ProgramDraft>> change) {
        IntStream.range(0, count).forEach(i -> moves.add(() -> change.apply(i).map(ProgramDraft::build)));
    }

    private ProgramDraft withoutBricks(int from, int to) {
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < draft.places().size(); i++) {
            Node node = program.nodes().get(i);
            if (node.from() < from || node.to() > to) {
                places.add(draft.places().get(i));
            }
        }
        return new ProgramDraft(draft.sense(), draft.blocks(), places, without(draft.leaves(), from, to));
    }

    private ProgramDraft withoutColumn(int column) {
        List<IntMatrix> blocks = map(
                draft.blocks(),
                block -> IntMatrix.ofRows(block.columns() - 1, map(rows(block), row -> without(row, column))));
        List<Leaf> leaves = map(
                draft.leaves(),
                leaf -> new Leaf(
                        new Brick(
                                without(leaf.brick().cost(), column),
                                without(leaf.brick().bounds(), column, column + 1)),
                        without(leaf.anchor(), column)));
        return new ProgramDraft(draft.sense(), blocks, draft.places(), leaves);
    }

    /** The root's level can go only if it has one child, and two levels always stay. */
    private Stream<ProgramDraft> withoutLevel(int depth) {
        List<Place> places = draft.places().stream()
                .filter(place -> place.depth() != depth)
                .map(place -> place.depth() > depth ? new Place(place.depth() - 1, place.excess()) : place)
                .toList();
        if (draft.blocks().size() <= 2
                || places.stream().filter(place -> place.depth() == 0).count() > 1) {
            return Stream.empty();
        }
        return Stream.of(
                new ProgramDraft(draft.sense(), without(draft.blocks(), depth, depth + 1), places, draft.leaves()));
    }

    private Stream<ProgramDraft> withoutRows(int depth) {
        IntMatrix block = draft.blocks().get(depth);
        return IntStream.range(0, block.rows() > 1 ? block.rows() : 0)
                .mapToObj(row -> withBlock(
                        depth,
                        without(rows(block), row, row + 1),
                        map(
                                draft.places(),
                                place -> place.depth() == depth
                                        ? new Place(depth, without(place.excess(), row))
                                        : place)));
    }

    private Stream<ProgramDraft> lowerEntries(int depth) {
        List<IntVector> rows = rows(draft.blocks().get(depth));
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row -> lower(rows.get(row))
                        .map(lowered -> withBlock(depth, with(rows, row, lowered), draft.places())));
    }

    private Stream<ProgramDraft> lowerExcess(int index) {
        Place place = draft.places().get(index);
        return lower(place.excess())
                .map(excess -> new ProgramDraft(
                        draft.sense(),
                        draft.blocks(),
                        with(draft.places(), index, new Place(place.depth(), excess)),
                        draft.leaves()));
    }

    /** Narrows the bounds around the anchor, slides them towards 0, or lowers the cost. */
    private Stream<ProgramDraft> simplerVariables(int index, int j) {
        Leaf leaf = draft.leaves().get(index);
        BigInteger at = leaf.anchor().get(j);
        BigInteger cost = leaf.brick().cost().get(j);
        Interval bound = leaf.brick().bounds().get(j);
        BigInteger below = bound.lower().map(at::subtract).orElse(TWO);
        BigInteger above = bound.upper().map(end -> end.subtract(at)).orElse(TWO);
        Stream<Leaf> narrowed = Stream.concat(
                        lower(below).map(room -> new Interval(Optional.of(at.subtract(room)), bound.upper())),
                        lower(above).map(room -> new Interval(bound.lower(), Optional.of(at.add(room)))))
                .map(narrow -> variable(leaf, j, cost, narrow, at));
        BigInteger origin = bound.lower().orElse(at);
        Stream<Leaf> slid = lower(origin).map(origin::subtract).map(shift -> {
            Interval moved = new Interval(
                    bound.lower().map(end -> end.subtract(shift)), bound.upper().map(end -> end.subtract(shift)));
            return variable(leaf, j, cost, moved, at.subtract(shift));
        });
        Stream<Leaf> cheaper = lower(cost).map(less -> variable(leaf, j, less, bound, at));
        return Stream.concat(narrowed, Stream.concat(slid, cheaper))
                .map(changed -> withLeaves(with(draft.leaves(), index, changed)));
    }

    private static Leaf variable(Leaf leaf, int j, BigInteger cost, Interval bound, BigInteger at) {
        Brick brick = leaf.brick();
        return new Leaf(
                new Brick(with(brick.cost(), j, cost), with(brick.bounds(), j, bound)), with(leaf.anchor(), j, at));
    }

    private static Leaf halveCosts(Leaf leaf) {
        IntVector cost = leaf.brick().cost();
        IntVector halved = IntVector.generate(cost.size(), j -> cost.get(j).divide(TWO));
        return new Leaf(new Brick(halved, leaf.brick().bounds()), leaf.anchor());
    }

    private static Stream<IntVector> lower(IntVector vector) {
        return IntStream.range(0, vector.size())
                .boxed()
                .flatMap(j -> lower(vector.get(j)).map(entry -> with(vector, j, entry)));
    }

    /** A few numbers nearer to 0, of the same sign. */
    private static Stream<BigInteger> lower(BigInteger number) {
        BigInteger size = number.abs();
        return Stream.of(
                        ZERO,
                        ONE,
                        size.shiftRight(10),
                        size.shiftRight(1),
                        size.bitLength() < 5 ? size.subtract(ONE) : ZERO)
                .filter(smaller -> smaller.signum() >= 0 && smaller.compareTo(size) < 0)
                .distinct()
                .map(smaller -> number.signum() < 0 ? smaller.negate() : smaller);
    }

    private ProgramDraft withLeaves(List<Leaf> leaves) {
        return new ProgramDraft(draft.sense(), draft.blocks(), draft.places(), leaves);
    }

    private ProgramDraft withBlock(int depth, List<IntVector> rows, List<Place> places) {
        IntMatrix block = IntMatrix.ofRows(program.width(), rows);
        return new ProgramDraft(draft.sense(), with(draft.blocks(), depth, block), places, draft.leaves());
    }

    private static List<IntVector> rows(IntMatrix block) {
        return IntStream.range(0, block.rows()).mapToObj(block::row).toList();
    }

    private static IntVector with(IntVector vector, int index, BigInteger entry) {
        return IntVector.generate(vector.size(), j -> j == index ? entry : vector.get(j));
    }

    private static <T> List<T> with(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }

    private static IntVector without(IntVector vector, int index) {
        return IntVector.generate(vector.size() - 1, j -> vector.get(j < index ? j : j + 1));
    }

    private static <T> List<T> without(List<T> list, int from, int to) {
        List<T> rest = new ArrayList<>(list);
        rest.subList(from, Math.min(to, list.size())).clear();
        return rest;
    }

    private static <T> List<T> map(List<T> list, UnaryOperator<T> change) {
        return list.stream().map(change).toList();
    }
}
