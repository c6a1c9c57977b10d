package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PottierTest {
    @Provide
    Arbitrary<IntMatrix> matrices() {
        return Arbitraries.oneOf(
                MatrixArbitraries.upTo(3, 5, 2),
                MatrixArbitraries.exactly(1, 6, 5),
                MatrixArbitraries.exactly(2, 6, 2),
                MatrixArbitraries.exactly(4, 6, 1));
    }

    @Property(tries = 100)
    void hilbertEqualsTheFastForm(@ForAll("matrices") IntMatrix matrix) {
        assertThat(Pottier.hilbert(matrix, Limit.none())).isEqualTo(Hilbert.basis(matrix, limit()));
    }

    /** Each solution pairs one of the 100 ones with one of the 100 minus ones, or is one of the 100 zero columns. */
    @Example
    void hilbertTakesHundredsOfColumns() {
        assertThat(Pottier.hilbert(
                        row(LongStream.range(0, 300).map(j -> j % 3 - 1).toArray()), limit()))
                .hasSize(100 * 100 + 100);
    }

    @Example
    void hilbertStopsAtTheLimit() {
        assertThatThrownBy(() -> Pottier.hilbert(row(1, -1_000_000_000), Limit.ofWork(5_000)))
                .isInstanceOf(LimitReachedException.class);
    }
}
