package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.GraverOptimality.Case;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of graver-optimality: those of {@link BoxCases}, a third of them with squares in the objective. */
public final class ConvexCases implements Cases<Case> {
    private final BoxCases boxes = new BoxCases();

    @Override
    public Case draw(SplitMix64 random, int size) {
        return curved(random, boxes.draw(random, size));
    }

    private static Case curved(SplitMix64 random, TreeFoldProgram program) {
        int size = new Case(program).squares().size();
        return new Case(program, MatrixGenerator.vector(random, size, 0, random.oneIn(3) ? 3 : 0));
    }

    /** A program that loses variables also loses its squares, which no longer have their places. */
    @Override
    public Stream<Case> shrink(Case input) {
        IntVector squares = input.squares();
        Stream<Case> smaller = boxes.shrink(input.program())
                .map(Case::new)
                .map(linear ->
                        linear.squares().size() == squares.size() ? new Case(linear.program(), squares) : linear);
        return Stream.concat(smaller, Shrinking.lower(squares).map(flatter -> new Case(input.program(), flatter)));
    }

    @Override
    public Optional<Stream<Case>> on(Subject subject, SplitMix64 random, Limit limit) {
        return boxes.on(subject, random, limit).map(programs -> programs.map(program -> curved(random, program)));
    }

    @Override
    public CaseProfile profile(Case input) {
        return boxes.profile(input.program());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.program("program", input.program());
        if (!input.squares().isZero()) {
            out.vector("squares", input.squares());
        }
    }

    @Override
    public Case read(Fields.Reader in) {
        TreeFoldProgram program = in.program("program");
        return in.has("squares") ? new Case(program, in.vector("squares")) : new Case(program);
    }
}
