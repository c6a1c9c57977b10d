package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Programs at a feasible point that is seldom optimal: the cases of step-lengths.
 *
 * @param maxH the most members of H
 */
public record PositionCases(int maxH) implements Cases<Position> {
    @Override
    public Position draw(SplitMix64 random, int size) {
        List<IntMatrix> blocks = MatrixGenerator.blocks(random, ProgramGenerator.levels(random), 6, maxH);
        long room = random.oneIn(8) ? 1000 : random.nextInt(1, 9);
        AnchoredProgram anchored = ProgramGenerator.around(random, blocks, room > 8 ? Math.min(size, 3) : size, room);
        anchored = random.oneIn(12) ? anchored : ProgramGenerator.improvable(random, anchored, random.nextInt(1, 4));
        return position(random.oneIn(4) ? ProgramGenerator.opened(random, anchored, 20) : anchored);
    }

    private static Position position(AnchoredProgram anchored) {
        return new Position(anchored.program(), anchored.anchor());
    }

    @Override
    public Stream<Position> shrink(Position input) {
        return ProgramShrinker.smaller(input.program(), Optional.of(input.point()))
                .map(PositionCases::position);
    }

    @Override
    public Optional<Stream<Position>> on(Subject subject, SplitMix64 random, Limit limit) {
        return ProgramCases.programIn(subject)
                .map(program -> within(
                                program, Graver.basis(ProgramCases.assembled(program, limit), limit), random, limit)
                        .map(PositionCases::position));
    }

    /** Returns random feasible points of a program's equations, or one point that is not feasible if none is found. */
    static Stream<AnchoredProgram> within(
            TreeFoldProgram program, List<IntVector> basis, SplitMix64 random, Limit limit) {
        TreeFoldProgram equations = ProgramCases.equations(program);
        List<IntVector> zero = Collections.nCopies(equations.bricks().size(), IntVector.zero(equations.width()));
        AnchoredProgram start = AnchoredProgram.of(
                equations, new ProgramSolver().solve(equations, limit).point().orElse(zero));
        limit.spend(1);
        return equations.isFeasible(start.anchor())
                ? Stream.generate(() -> ProgramGenerator.wandered(random, start, basis, 8, 1L << random.nextInt(20)))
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
