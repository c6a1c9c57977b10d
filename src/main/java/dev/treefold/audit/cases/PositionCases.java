package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shape;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.lemma.bruteforce.ExtremalElement;
import dev.treefold.lemma.bruteforce.GraverElements;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Programs at a feasible point that is seldom optimal: the cases of the statements about steps.
 *
 * @param maxH the most members of H
 * @param maxWideH the same where the bounds are wide, and give each member of H a length of its own in each brick
 */
public record PositionCases(int maxH, int maxWideH) implements Cases<Position> {
    private static final long WORK_ON_ELEMENT = 2_000_000;

    @Override
    public Position draw(SplitMix64 random, int size) {
        AnchoredProgram anchored = random.oneIn(4) ? alongOneElement(random, size) : roomy(random, size);
        anchored = random.oneIn(5) ? ProgramGenerator.centred(anchored) : anchored;
        anchored = random.oneIn(2) ? ProgramGenerator.withEqualBricks(random, anchored) : anchored;
        anchored = random.oneIn(8) ? ProgramGenerator.translated(random, anchored, 1L << 40) : anchored;
        anchored = random.oneIn(6) ? ProgramGenerator.withHugeCosts(random, anchored) : anchored;
        return position(random.oneIn(4) ? ProgramGenerator.opened(random, anchored, 15) : anchored);
    }

    /** The checkers need the Graver basis, which grows like n to the power λ. So many bricks get a small λ. */
    private AnchoredProgram roomy(SplitMix64 random, int size) {
        int bricks = random.oneIn(3) ? size : Math.min(size, random.between(3, 6));
        boolean wide = random.oneIn(3);
        int maxLambda = bricks > 12 ? 2 : bricks > 6 ? 3 : 6;
        List<IntMatrix> blocks = MatrixGenerator.blocks(
                random, ProgramGenerator.levels(random), maxLambda, (wide ? maxWideH : maxH) / (bricks > 6 ? 2 : 1));
        long room = wide ? random.pick(List.of(100L, 100_000L, 1L << 40)) : random.between(1, 8);
        AnchoredProgram anchored = ProgramGenerator.around(random, blocks, bricks, room);
        return random.oneIn(12) ? anchored : ProgramGenerator.improvable(random, anchored, random.between(1, 3));
    }

    /** Returns a program that only a long Graver element improves: one with λ bricks, or the longest of a shape. */
    static AnchoredProgram alongOneElement(SplitMix64 random, int size) {
        List<IntMatrix> blocks = MatrixGenerator.blocks(
                random, ProgramGenerator.levels(random), random.between(3, 6), 8, OptionalInt.of(150));
        Limit limit = Limit.ofWork(WORK_ON_ELEMENT);
        long length = random.pick(List.of(1, 1, 3, 20, 1000));
        Optional<ExtremalElement> built = ExtremalElement.longest(blocks, limit)
                .filter(element -> element.bricks().size() <= size && random.nextInt(3) > 0);
        if (built.isPresent()) {
            return ProgramGenerator.alongOnly(
                    random, built.get().program(), built.get().bricks(), length);
        }
        TreeFoldProgram shape = ProgramGenerator.bare(blocks, Shape.draw(random, blocks.size(), size));
        IntVector longest = GraverElements.of(shape, limit).elements().stream()
                .max(Comparator.comparing(g -> g.dot(g)))
                .orElse(IntVector.zero(shape.width() * shape.bricks().size()));
        return ProgramGenerator.alongOnly(random, shape, Assembly.split(shape, longest), length);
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
                                program, ProgramCases.system(program, limit).movableBasis(limit), random, limit)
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
    public CaseProfile profile(Position input) {
        return CaseProfile.of(input.program()).withLambda(input.program().blocks());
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
