package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.Parts;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of graver-size: a matrix alone. */
public final class MatrixCases implements Cases<IntMatrix> {
    @Override
    public IntMatrix draw(SplitMix64 random, int size) {
        IntMatrix matrix = MatrixGenerator.degenerate(
                random, MatrixGenerator.general(random, random.oneIn(2) ? Math.min(size, 4) : size));
        // A factor past 64 bits leaves the kernel as it is, unless the arithmetic wraps.
        return random.oneIn(10)
                ? IntMatrix.ofRows(
                        matrix.columns(),
                        Shrinking.with(
                                Shrinking.rows(matrix), 0, matrix.row(0).times(BigInteger.ONE.shiftLeft(Long.SIZE))))
                : matrix;
    }

    @Override
    public Stream<IntMatrix> shrink(IntMatrix input) {
        return Shrinking.smaller(input);
    }

    @Override
    public Optional<Stream<IntMatrix>> on(Subject subject, SplitMix64 random, Limit limit) {
        return matrixIn(subject, limit).map(Stream::of);
    }

    /** Even a few bricks have too many minors, so a part of a program is a few columns of theirs. */
    @Override
    public Subject part(Subject subject, SplitMix64 random) {
        return new Subject.OfMatrix(Parts.of(
                random,
                matrixIn(Cases.super.part(subject, random), Limit.none()).orElseThrow()));
    }

    static Optional<IntMatrix> matrixIn(Subject subject, Limit limit) {
        return subject instanceof Subject.OfMatrix given
                ? Optional.of(given.matrix())
                : ProgramCases.anyProgramIn(subject)
                        .map(program -> ProgramCases.system(program, limit).matrix());
    }

    @Override
    public CaseProfile profile(IntMatrix input) {
        return CaseProfile.of(input);
    }

    @Override
    public void write(IntMatrix input, Fields.Writer out) {
        out.matrix("matrix", input);
    }

    @Override
    public IntMatrix read(Fields.Reader in) {
        return in.matrix("matrix");
    }
}
