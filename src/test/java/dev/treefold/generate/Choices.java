package dev.treefold.generate;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** A property's further choices, which depend on its tree. They are drawn as a list, and shrink toward the first option. */
public final class Choices {
    private final List<Integer> drawn;
    private int used;

    /** The list is read round and round. */
    public Choices(List<Integer> drawn) {
        this.drawn = drawn;
    }

    public static Arbitrary<List<Integer>> lists() {
        return Arbitraries.integers()
                .between(0, 1 << 20)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofSize(97);
    }

    /** Returns a number that is at least the first and below the second. */
    public long between(long from, long to) {
        long first = drawn.get(used++ % drawn.size());
        return from + (first << 21 | drawn.get(used++ % drawn.size())) % (to - from);
    }

    public int between(int from, int to) {
        return (int) between((long) from, to);
    }

    public int below(int bound) {
        return between(0, bound);
    }

    public boolean flip() {
        return below(2) == 1;
    }

    public int[] several(int count, int from, int to) {
        return IntStream.range(0, count).map(i -> between(from, to)).toArray();
    }
}
