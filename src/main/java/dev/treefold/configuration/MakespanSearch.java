package dev.treefold.configuration;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Finds the least makespan from Theorem 1, which only decides whether a given B suffices. */
final class MakespanSearch {
    private MakespanSearch() {}

    /** The work grows steeply with B, so B creeps up from below, and is bisected once a cover is known. */
    static Cover least(Tree tree, int salesmen, LongFunction<Optional<Cover>> decide, Narration told) {
        long unit = IntStream.range(0, tree.size())
                .mapToObj(v -> BigInteger.valueOf(tree.weight(v)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValueExact();
        long total = tree.totalWeight() / unit;
        long first = Math.max(tree.radius() / unit, (total + salesmen - 1) / salesmen);
        told.makespans(tree, unit, first * unit);
        long least = first;
        Optional<Cover> best = Optional.empty();
        while (best.isEmpty() || best.get().makespan() / unit > least) {
            long budget = best.isEmpty()
                    ? Math.min(total, least + (least - first) / 3)
                    : (least + best.get().makespan() / unit - 1) / 2;
            Optional<Cover> cover = decide.apply(budget * unit);
            if (cover.isPresent()) {
                best = cover;
            } else {
                least = budget + 1;
            }
        }
        return best.get();
    }
}
