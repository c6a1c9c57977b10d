package dev.treefold.lattice.lift;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.lattice.Box;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.Matrices;
import dev.treefold.lattice.lift.ProjectAndLift.Generator;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProjectAndLiftTest {
    @Provide
    Arbitrary<IntMatrix> wider() {
        return Arbitraries.oneOf(
                MatrixArbitraries.exactly(1, 5, 6),
                MatrixArbitraries.exactly(2, 5, 2),
                MatrixArbitraries.exactly(3, 6, 1));
    }

    @Provide
    Arbitrary<List<Optional<BigInteger>>> bounds() {
        Arbitrary<Optional<BigInteger>> bound = Arbitraries.of(-1, -1, 0, 1, 2, 5)
                .map(size -> Optional.of(BigInteger.valueOf(size)).filter(any -> size >= 0));
        Arbitrary<List<Optional<BigInteger>>> pair = bound.list().ofSize(2);
        return Arbitraries.oneOf(pair, bound.list().ofSize(12));
    }

    /** The magnitudes are those of the first column's lower and upper bound, then the second's, and they repeat. */
    private static Box box(List<Optional<BigInteger>> magnitudes, int size) {
        return new Box(
                IntStream.range(0, size)
                        .mapToObj(j -> magnitudes.get(2 * j % magnitudes.size()).map(BigInteger::negate))
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(j -> magnitudes.get((2 * j + 1) % magnitudes.size()))
                        .toList());
    }

    @Property(tries = 150)
    void aBoxKeepsJustTheMembersInsideIt(
            @ForAll("wider") IntMatrix matrix, @ForAll("bounds") List<Optional<BigInteger>> bounds) {
        Box box = box(bounds, matrix.columns());
        List<IntVector> inside = Graver.basis(matrix, limit()).stream()
                .filter(g -> IntStream.range(0, g.size()).allMatch(j -> box.allows(j, g.get(j))))
                .toList();
        assertThat(Graver.basis(matrix, box, limit())).isEqualTo(inside);
        assertThat(Graver.ofLattice(IntMatrix.ofRows(matrix.columns(), Kernel.basis(matrix)), box, limit()))
                .isEqualTo(inside);
    }

    @Example
    void boundsSpareTheRestOfAnEnormousBasis() {
        assertThat(Graver.basis(row(1, 1, 1_000_000_000), box(List.of(Optional.of(BigInteger.TWO)), 3), limit()))
                .containsExactly(IntVector.of(-1, 1, 0), IntVector.of(1, -1, 0));
    }

    @Property(tries = 60)
    void wordsAndExactNumbersAgree(
            @ForAll("wider") IntMatrix matrix, @ForAll("bounds") List<Optional<BigInteger>> bounds) {
        Box box = box(bounds, matrix.columns());
        List<Generator> generators = ProjectAndLift.generators(matrix, Matrices.columns(matrix), limit());
        assertThat(new WordLift(box, Long.MAX_VALUE, limit()).minimalVectors(generators))
                .isEqualTo(new ExactLift(box, Long.MAX_VALUE, limit()).minimalVectors(generators));
    }

    @Example
    void stopsBeforeMemoryRunsOut() {
        IntMatrix endless = row(1, 1, 1_000_000_000);
        List<Generator> generators = ProjectAndLift.generators(endless, Matrices.columns(endless), limit());
        assertThatThrownBy(() -> new WordLift(Box.everything(3), 20_000, limit()).minimalVectors(generators))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContaining("memory");
        assertThatThrownBy(() -> new ExactLift(Box.everything(3), 20_000, limit()).minimalVectors(generators))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContaining("memory");
    }
}
