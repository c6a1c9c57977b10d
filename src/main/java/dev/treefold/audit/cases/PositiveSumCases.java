package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.PositiveSum.Term;
import dev.treefold.lemma.PositiveSumProperty.Case;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/** The cases of positive-sum. Kernel vectors are drawn from a lattice basis, so they owe nothing to a Graver basis. */
public final class PositiveSumCases implements Cases<Case> {
    @Override
    public Case draw(SplitMix64 random, int size) {
        IntMatrix matrix = random.oneIn(6)
                ? Assembly.matrix(
                        ProgramGenerator.around(random, MatrixGenerator.blocks(random, 2, 5, 200), (size + 1) / 2, 0)
                                .program())
                : MatrixGenerator.degenerate(random, MatrixGenerator.general(random, size));
        return inKernel(random, matrix, MatrixGenerator.kernel(matrix));
    }

    private static Case inKernel(SplitMix64 random, IntMatrix matrix, List<IntVector> kernel) {
        IntVector z = MatrixGenerator.combination(random, kernel, matrix.columns(), random.nextInt(1, 6));
        if (random.oneIn(3)) {
            // A huge multiple of a short vector makes entries that are huge and nearly equal.
            IntVector far = MatrixGenerator.combination(random, kernel, matrix.columns(), random.oneIn(3) ? 1000 : 1);
            z = z.plus(far.times(BigInteger.TEN.pow(random.between(8, 40))));
        }
        return new Case(matrix, z);
    }

    /** A given decomposition means nothing for another vector, so it is left as it is. */
    @Override
    public Stream<Case> shrink(Case input) {
        if (input.terms().isPresent()) {
            return Stream.empty();
        }
        IntMatrix matrix = input.matrix();
        IntVector z = input.vector();
        Stream<Case> fewerColumns = Shrinking.indices(z.size())
                .flatMap(j -> on(Shrinking.withoutColumn(matrix, j), Shrinking.without(z, j)));
        Stream<Case> simplerRows = Stream.concat(
                        Shrinking.indices(matrix.rows()).map(row -> Shrinking.withoutRow(matrix, row)),
                        Shrinking.lower(matrix))
                .flatMap(simpler -> on(simpler, z));
        Stream<Case> shorter = Stream.of(matrix)
                .flatMap(PositiveSumCases::shortVectors)
                .flatMap(y -> Stream.of(y, z.minus(y)))
                .filter(y -> y.dot(y).compareTo(z.dot(z)) < 0)
                .map(y -> new Case(matrix, y));
        return Stream.of(fewerColumns, simplerRows, shorter).flatMap(Function.identity());
    }

    /** A changed matrix seldom keeps the vector in its kernel, so its own short vectors are offered too. */
    private static Stream<Case> on(IntMatrix matrix, IntVector z) {
        return Stream.concat(Stream.of(z), shortVectors(matrix)).map(y -> new Case(matrix, y));
    }

    private static Stream<IntVector> shortVectors(IntMatrix matrix) {
        return Graver.basis(matrix, Limit.ofWork(1_000_000)).stream().limit(40);
    }

    @Override
    public Optional<Stream<Case>> on(Subject subject, SplitMix64 random, Limit limit) {
        return MatrixCases.matrixIn(subject, limit).map(matrix -> {
            // If the basis is out of reach, that is better found out once than in every case.
            Graver.basis(matrix, limit);
            List<IntVector> kernel = Kernel.basis(matrix, limit);
            return Stream.generate(() -> inKernel(random, matrix, kernel));
        });
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.matrix());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.matrix("matrix", input.matrix()).vector("vector", input.vector());
        input.terms()
                .ifPresent(terms -> out.vector(
                                "multiples",
                                IntVector.of(terms.stream().map(Term::multiple).toList()))
                        .vectors("elements", terms.stream().map(Term::vector).toList()));
    }

    @Override
    public Case read(Fields.Reader in) {
        Optional<List<Term>> terms = Optional.empty();
        if (in.has("multiples") || in.has("elements")) {
            IntVector multiples = in.vector("multiples");
            List<IntVector> elements = in.vectors("elements");
            Validate.isTrue(multiples.size() == elements.size(), "there must be as many multiples as elements");
            terms = Optional.of(Shrinking.indices(elements.size())
                    .map(i -> new Term(multiples.get(i), elements.get(i)))
                    .toList());
        }
        return new Case(in.matrix("matrix"), in.vector("vector"), terms);
    }
}
