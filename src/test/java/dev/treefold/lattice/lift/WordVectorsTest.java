package dev.treefold.lattice.lift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Example;

class WordVectorsTest {
    @Example
    void theLargestEntriesAllowedLeaveRoomForASumsNorm() {
        long largest = (1L << 60) - 1;
        assertThat(WordVectors.requireSmall(new long[] {largest, -largest})).containsExactly(largest, -largest);
        for (long entry : new long[] {largest + 1, -largest - 1, Long.MIN_VALUE}) {
            assertThatThrownBy(() -> WordVectors.requireSmall(new long[] {0, entry}))
                    .isInstanceOf(ArithmeticException.class);
        }
    }

    @Example
    void aProductThatWouldWrapToZeroIsRefused() {
        assertThatThrownBy(() -> WordVectors.minusMultiple(new long[] {0}, 1L << 32, new long[] {1L << 32}))
                .isInstanceOf(ArithmeticException.class);
    }
}
