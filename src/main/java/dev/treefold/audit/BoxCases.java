package dev.treefold.audit;

import static dev.treefold.audit.DrawnPrograms.around;
import static dev.treefold.audit.DrawnPrograms.improvable;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Programs whose feasible points are few enough to list: the cases of graver-best-progress. */
final class BoxCases implements Cases<TreeFoldProgram> {
    @Override
    public TreeFoldProgram draw(RandomGenerator random, int size) {
        if (random.nextInt(4) == 0) {
            List<IntMatrix> blocks = DrawnMatrices.blocks(random, DrawnPrograms.levels(random), 6, 200);
            return improvable(random, around(random, blocks, (size + 1) / 2, 1), 1)
                    .program();
        }
        return boxed(
                random,
                DrawnMatrices.general(random, random.nextInt(4) == 0 ? Math.min(size, random.nextInt(2, 4)) : size));
    }

    /** The fewer the dimensions, the longer the box: long steps are where a step rule can go wrong. */
    private static TreeFoldProgram boxed(RandomGenerator random, IntMatrix matrix) {
        int rank = Math.max(1, matrix.columns() - matrix.rows());
        int room = rank == 1 ? 40 : rank == 2 ? 10 : rank == 3 ? 4 : rank == 4 ? 2 : 1;
        ProgramDraft draft = around(random, List.of(matrix), 1, random.nextInt(1, room + 1));
        return improvable(random, draft, rank > 2 ? 1 : random.nextInt(1, 2 * matrix.columns() + 1))
                .program();
    }

    @Override
    public Stream<TreeFoldProgram> shrink(TreeFoldProgram input) {
        return SmallerProgram.of(input);
    }

    /** A user's bounds are seldom narrow enough to list, so each case is a small box within them. */
    @Override
    public Optional<Stream<TreeFoldProgram>> on(Subject subject, RandomGenerator random, Limit limit) {
        if (subject instanceof Subject.OfMatrix given) {
            List<IntVector> basis = Graver.basis(given.matrix(), limit);
            return Optional.of(Stream.generate(() -> DrawnPrograms.opened(
                                    random, around(random, List.of(given.matrix()), 1, 0), 100)
                            .position())
                    .map(from -> DrawnPrograms.between(from, DrawnPrograms.wandered(random, from, basis, 3, 2))));
        }
        return ProgramCases.programIn(subject).map(program -> {
            List<IntVector> basis = Graver.basis(ProgramCases.assembled(program, limit), limit);
            return PositionCases.within(program, basis, random, limit)
                    .map(from -> from.program().isFeasible(from.point())
                            ? DrawnPrograms.between(from, DrawnPrograms.wandered(random, from, basis, 3, 2))
                            : from.program());
        });
    }

    @Override
    public void write(TreeFoldProgram input, Fields.Writer out) {
        out.program("program", input);
    }

    @Override
    public TreeFoldProgram read(Fields.Reader in) {
        return in.program("program");
    }
}
