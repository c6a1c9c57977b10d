package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.generate.MatrixArbitraries;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class PositiveSumTest {
    @Provide
    Arbitrary<IntMatrix> matrices() {
        return MatrixArbitraries.upTo(2, 5, 3);
    }

    @Property(tries = 100)
    void termsConformAndAddUp(@ForAll("matrices") IntMatrix matrix, @ForAll @Size(8) List<Long> factors) {
        List<IntVector> kernel = Kernel.basis(matrix, limit());
        IntVector z = IntStream.range(0, kernel.size())
                .mapToObj(i -> kernel.get(i).times(factors.get(i)))
                .reduce(IntVector.zero(matrix.columns()), IntVector::plus);
        List<IntVector> basis = Graver.basis(matrix, limit());
        IntVector sum = IntVector.zero(z.size());
        for (PositiveSum.Term term : PositiveSum.decompose(z, basis)) {
            assertThat(term.multiple()).isPositive();
            assertThat(term.vector()).isIn(basis).matches(g -> g.conforms(z));
            sum = sum.plus(term.vector().times(term.multiple()));
        }
        assertThat(sum).isEqualTo(z);
    }

    @Example
    void refusesWhatItCannotDecompose() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PositiveSum.decompose(IntVector.of(3, -2), Graver.basis(row(1, 1), limit())))
                .withMessageContaining("[1, 0] is left over");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PositiveSum.decompose(IntVector.of(1), List.of(IntVector.of(0))));
    }
}
