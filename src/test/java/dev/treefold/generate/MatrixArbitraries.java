package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** Random vectors and matrices for the tests, with entries up to a magnitude. They shrink entry by entry. */
public final class MatrixArbitraries {
    private MatrixArbitraries() {}

    public static Arbitrary<IntVector> vectors(int size, int largest) {
        return Arbitraries.longs()
                .between(-largest, largest)
                .withDistribution(RandomDistribution.uniform())
                .array(long[].class)
                .ofSize(size)
                .map(IntVector::of);
    }

    public static Arbitrary<IntMatrix> upTo(int rows, int columns, int largest) {
        return Arbitraries.of(IntStream.rangeClosed(0, columns).boxed().toList())
                .flatMap(width -> vectors(width, largest)
                        .list()
                        .ofMaxSize(rows)
                        .map(vectors -> IntMatrix.ofRows(width, vectors)));
    }

    public static Arbitrary<IntMatrix> exactly(int rows, int columns, int largest) {
        return vectors(columns, largest).list().ofSize(rows).map(vectors -> IntMatrix.ofRows(columns, vectors));
    }
}
