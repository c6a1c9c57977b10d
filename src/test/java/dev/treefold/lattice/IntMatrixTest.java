package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Example;

class IntMatrixTest {
    private final IntMatrix matrix = IntMatrix.of(new long[] {1, 2, 3}, new long[] {4, 5, 6});

    @Example
    void rowsColumnsAndProducts() {
        assertThat(matrix).hasToString("2x3 [[1, 2, 3], [4, 5, 6]]");
        assertThat(matrix.get(1, 0)).isEqualTo(4);
        assertThat(matrix.row(1)).isEqualTo(IntVector.of(4, 5, 6));
        assertThat(matrix.column(2)).isEqualTo(IntVector.of(3, 6));
        assertThat(matrix.times(IntVector.of(1, -1, 2))).isEqualTo(IntVector.of(5, 11));
    }

    @Example
    void isAValue() {
        IntMatrix same = IntMatrix.ofColumns(2, List.of(IntVector.of(1, 4), IntVector.of(2, 5), IntVector.of(3, 6)));
        assertThat(matrix).isEqualTo(same).hasSameHashCodeAs(same);
        assertThat(matrix).isNotEqualTo(row(1, 2, 3)).doesNotHaveSameHashCodeAs(row(1, 2, 3));
    }

    @Example
    void keepsItsShapeWithoutEntries() {
        IntMatrix noRows = IntMatrix.ofColumns(0, List.of(IntVector.of(), IntVector.of()));
        assertThat(noRows).hasToString("0x2 []").isNotEqualTo(IntMatrix.ofRows(3, List.of()));
        assertThat(noRows.times(IntVector.of(1, 2)).size()).isZero();
        assertThat(IntMatrix.ofColumns(2, List.of())).hasToString("2x0 [[], []]");
    }

    @Example
    void refusesShapesThatDoNotFit() {
        IntMatrix noRows = IntMatrix.ofRows(2, List.of());
        assertThatIllegalArgumentException().isThrownBy(IntMatrix::of);
        assertThatIllegalArgumentException().isThrownBy(() -> IntMatrix.of(new long[] {1}, new long[] {1, 2}));
        assertThatIllegalArgumentException().isThrownBy(() -> IntMatrix.ofRows(-1, List.of()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IntMatrix.ofColumns(2, List.of(IntVector.of(1))))
                .withMessage("every column must have 2 entries");
        assertThatIllegalArgumentException().isThrownBy(() -> noRows.times(IntVector.of(1)));
        assertThatThrownBy(() -> noRows.column(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
