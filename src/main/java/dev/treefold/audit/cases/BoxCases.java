package dev.treefold.audit.cases;

import static dev.treefold.generate.ProgramGenerator.around;
import static dev.treefold.generate.ProgramGenerator.improvable;

import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs whose feasible points are few enough to list: the cases of graver-best-progress. */
public final class BoxCases implements OneProgramCases {
    @Override
    public TreeFoldProgram draw(SplitMix64 random, int size) {
        if (random.oneIn(4)) {
            List<IntMatrix> blocks = MatrixGenerator.blocks(random, ProgramGenerator.levels(random), 6, 200);
            return improvable(random, around(random, blocks, (size + 1) / 2, 1), 1)
                    .program();
        }
        return boxed(
                random, MatrixGenerator.general(random, random.oneIn(4) ? Math.min(size, random.nextInt(2, 4)) : size));
    }

    /** The fewer the dimensions, the longer the box: long steps are where a step rule can go wrong. */
    private static TreeFoldProgram boxed(SplitMix64 random, IntMatrix matrix) {
        int rank = Math.max(1, matrix.columns() - matrix.rows());
        int room = rank == 1 ? 40 : rank == 2 ? 10 : rank == 3 ? 4 : rank == 4 ? 2 : 1;
        AnchoredProgram anchored = around(random, List.of(matrix), 1, random.nextInt(1, room + 1));
        return improvable(random, anchored, rank > 2 ? 1 : random.nextInt(1, 2 * matrix.columns() + 1))
                .program();
    }

    @Override
    public Stream<TreeFoldProgram> shrink(TreeFoldProgram input) {
        return ProgramShrinker.smaller(input);
    }

    /** A user's bounds are seldom narrow enough to list, so each case is a small box within them. */
    @Override
    public Optional<Stream<TreeFoldProgram>> on(Subject subject, SplitMix64 random, Limit limit) {
        if (subject instanceof Subject.OfMatrix given) {
            List<IntVector> basis = Graver.basis(given.matrix(), limit);
            return Optional.of(Stream.generate(
                            () -> ProgramGenerator.opened(random, around(random, List.of(given.matrix()), 1, 0), 100))
                    .map(from -> ProgramGenerator.boxed(random, from, basis)));
        }
        return ProgramCases.anyProgramIn(subject).map(given -> {
            TreeFoldProgram program = given.hasOwnBlocks() ? ProgramGenerator.flattened(given, limit) : given;
            List<IntVector> basis = ProgramCases.system(program, limit).movableBasis(limit);
            return PositionCases.within(program, basis, random, limit)
                    .map(from -> from.program().isFeasible(from.anchor())
                            ? ProgramGenerator.boxed(random, from, basis)
                            : from.program());
        });
    }

    @Override
    public CaseProfile profile(TreeFoldProgram input) {
        return CaseProfile.of(input)
                .with(
                        "columns",
                        input.bricks().stream()
                                .mapToLong(brick -> brick.cost().size())
                                .sum());
    }
}
