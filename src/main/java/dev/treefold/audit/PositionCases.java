package dev.treefold.audit;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Programs at a feasible point that is seldom optimal: the cases of step-lengths.
 *
 * @param maxH the most members of H
 */
record PositionCases(int maxH) implements Cases<Position> {
    @Override
    public Position draw(RandomGenerator random, int size) {
        List<IntMatrix> blocks = DrawnMatrices.blocks(random, DrawnPrograms.levels(random), 6, maxH);
        long room = random.nextInt(8) == 0 ? 1000 : random.nextInt(1, 9);
        ProgramDraft draft = DrawnPrograms.around(random, blocks, room > 8 ? Math.min(size, 3) : size, room);
        draft = random.nextInt(12) == 0 ? draft : DrawnPrograms.improvable(random, draft, random.nextInt(1, 4));
        return (random.nextInt(4) == 0 ? DrawnPrograms.opened(random, draft, 20) : draft).position();
    }

    @Override
    public Stream<Position> shrink(Position input) {
        return SmallerProgram.of(input);
    }

    @Override
    public Optional<Stream<Position>> on(Subject subject, RandomGenerator random, Limit limit) {
        return ProgramCases.programIn(subject)
                .map(program ->
                        within(program, Graver.basis(ProgramCases.assembled(program, limit), limit), random, limit));
    }

    /** Returns random feasible points of a program's equations, or one point that is not feasible if none is found. */
    static Stream<Position> within(
            TreeFoldProgram program, List<IntVector> basis, RandomGenerator random, Limit limit) {
        Position start = DrawnPrograms.anchored(ProgramCases.equations(program), limit);
        limit.spend(1);
        return start.program().isFeasible(start.point())
                ? Stream.generate(() -> DrawnPrograms.wandered(random, start, basis, 8, 1L << random.nextInt(20)))
                : Stream.of(start);
    }

    @Override
    public void write(Position input, Fields.Writer out) {
        out.program("program", input.program()).vectors("point", input.point());
    }

    @Override
    public Position read(Fields.Reader in) {
        return new Position(in.program("program"), in.vectors("point"));
    }
}
