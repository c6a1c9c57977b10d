package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Example;

class IntVectorTest {
    private final IntVector u = IntVector.of(3, 0, -2);
    private final IntVector v = IntVector.of(1, 5, 4);

    @Example
    void arithmetic() {
        assertThat(u.plus(v)).hasToString("[4, 5, 2]");
        assertThat(u.minus(v)).hasToString("[2, -5, -6]");
        assertThat(u.negate()).hasToString("[-3, 0, 2]");
        assertThat(u.times(-2)).hasToString("[-6, 0, 4]");
        assertThat(u.dot(v)).isEqualTo(-5);
        assertThat(IntVector.zero(2)).hasToString("[0, 0]");
        assertThat(IntVector.zero(2).isZero()).isTrue();
        assertThat(IntVector.of(0, -1).isZero()).isFalse();
    }

    @Example
    void numbersGrowPastAWord() {
        IntVector extreme = IntVector.of(Long.MIN_VALUE);
        assertThat(extreme.negate()).hasToString("[9223372036854775808]");
        assertThat(extreme.plus(extreme)).hasToString("[-18446744073709551616]");
        assertThat(extreme.dot(extreme)).isEqualTo(BigInteger.TWO.pow(126));
    }

    @Example
    void isAValueInLexicographicOrder() {
        IntVector same = IntVector.of(List.of(BigInteger.valueOf(3), BigInteger.ZERO, BigInteger.valueOf(-2)));
        assertThat(u).isEqualTo(same).hasSameHashCodeAs(same).isEqualByComparingTo(same);
        assertThat(u)
                .isNotEqualTo(v)
                .doesNotHaveSameHashCodeAs(v)
                .isGreaterThan(v)
                .isLessThan(IntVector.of(3, 0, 0));
    }

    @Example
    void conformsByTheDefinition() {
        List<long[]> box = Matrices.kernelInBox(row(0, 0), -2, 2);
        for (long[] x : box) {
            for (long[] y : box) {
                assertThat(IntVector.of(x).conforms(IntVector.of(y))).isEqualTo(Matrices.conforms(x, y));
            }
        }
    }

    @Example
    void sizesMustAgree() {
        IntVector longer = IntVector.zero(4);
        assertThatIllegalArgumentException().isThrownBy(() -> u.plus(longer));
        assertThatIllegalArgumentException().isThrownBy(() -> u.minus(longer));
        assertThatIllegalArgumentException().isThrownBy(() -> u.dot(longer));
        assertThatIllegalArgumentException().isThrownBy(() -> u.conforms(longer));
    }
}
