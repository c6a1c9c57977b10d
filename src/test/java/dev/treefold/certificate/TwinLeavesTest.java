package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TwinLeavesTest {
    private static final long[] WEIGHTS = {2, 2, 3, 5};
    private static final long[] PRICES = {1, 4, 5, 7};

    /** The first two kinds of leaf differ only in price, so they are not twins. */
    @Property(tries = 300)
    void passingOverSurplusTwinsLosesNoSubtree(
            @ForAll @Size(min = 6, max = 40) List<@IntRange(max = 3) Integer> kinds,
            @ForAll @IntRange(min = 5, max = 11) int budget) {
        Tree star = Tree.ofParents(
                new int[kinds.size() + 2],
                IntStream.range(-1, kinds.size() + 1)
                        .mapToLong(i -> i < 0 || i == kinds.size() ? 1 : WEIGHTS[kinds.get(i)])
                        .toArray());
        Map<Integer, Long> prices = IntStream.range(0, kinds.size())
                .boxed()
                .collect(Collectors.toMap(i -> i + 1, i -> PRICES[kinds.get(i)]));
        long[] dearest = new long[budget + 1];
        for (int kind : kinds) {
            for (int room = budget; room >= WEIGHTS[kind]; room--) {
                dearest[room] = Math.max(dearest[room], dearest[room - (int) WEIGHTS[kind]] + PRICES[kind]);
            }
        }
        long due = prices.values().stream().mapToLong(price -> price).sum();
        for (int salesmen = 1; salesmen <= kinds.size(); salesmen++) {
            Certificate claim = new Certificate(salesmen, budget + 1, List.of(new Step.Prices(prices, 0)));
            boolean refuted = salesmen * dearest[budget] < due || (long) salesmen * budget < star.totalWeight();
            assertThat(CertificateChecker.check(star, claim).isEmpty()).isEqualTo(refuted);
        }
    }
}
