package dev.treefold.lattice.lift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Example;

class MemoryBudgetTest {
    @Example
    void countsLargeEntriesAsObjectsOfTheirOwn() {
        long[] words = {0, -15, 16};
        new MemoryBudget(128 + 16 + 16 + 80).add(words);
        assertThatThrownBy(() -> new MemoryBudget(128 + 16 + 16 + 79).add(words))
                .isInstanceOf(LimitReachedException.class);
    }

    @Example
    void countsTheDigitsOfExactNumbers() {
        IntVector exact = IntVector.of(List.of(BigInteger.TWO.pow(799)));
        new MemoryBudget(128 + 80 + 100).add(exact);
        assertThatThrownBy(() -> new MemoryBudget(128 + 80 + 99).add(exact)).isInstanceOf(LimitReachedException.class);
    }

    @Example
    void leavesHalfTheHeapFree() {
        assertThat(MemoryBudget.allowance())
                .isLessThanOrEqualTo(Runtime.getRuntime().maxMemory() / 2);
    }
}
