package dev.treefold.bench;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Sparsity;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** {@code LambdaTable [SECONDS]}: λ and |H| of A.7's blocks as B grows, with 60 seconds for each λ by default. */
public final class LambdaTable {
    private LambdaTable() {}

    public static void main(String[] args) {
        Duration time = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 60);
        System.out.println("| tree | B | columns | rows | λ | size of H |\n| --- | ---: | ---: | ---: | ---: | ---: |");
        for (int budget = 1; budget <= 4; budget++) {
            row("star, all weights 1", star(LongStream.generate(() -> 1).limit(budget)), budget, time);
        }
        for (int budget = 2; budget <= 3; budget++) {
            long most = budget;
            row(
                    "star, any weights",
                    star(LongStream.rangeClosed(1, most)
                            .flatMap(w -> LongStream.generate(() -> w).limit(most))),
                    budget,
                    time);
        }
        row("star, weights 1, 2, 2, 3", star(LongStream.of(1, 2, 2, 3)), 3, time);
        row("every configuration", withEveryConfigurationOfWeightTwo(), 2, time);
    }

    private static Tree withEveryConfigurationOfWeightTwo() {
        return Tree.ofParents(new int[] {0, 0, 0, 0, 0, 1}, new long[] {0, 1, 1, 1, 2, 1});
    }

    private static Tree star(LongStream weights) {
        long[] all = LongStream.concat(LongStream.of(0), weights).toArray();
        return Tree.ofParents(new int[all.length], all);
    }

    private static void row(String name, Tree tree, int budget, Duration time) {
        PaddedTree padded = PaddedTree.of(tree);
        ConfigurationIlp ilp = new ConfigurationIlp(padded, Configurations.occurring(padded, budget, Limit.none()));
        List<IntMatrix> blocks = TreeFoldForm.of(ilp).program().blocks();
        int columns = blocks.get(0).columns();
        String sizes;
        try {
            int lambda = Sparsity.lambda(blocks, Limit.ofTime(time)).intValueExact();
            sizes = lambda + " | " + String.format(Locale.ROOT, "%,d", sizeOfH(columns, lambda));
        } catch (LimitReachedException e) {
            sizes = "out of reach | ";
        }
        System.out.println("| " + name + " | " + budget + " | " + columns + " | "
                + blocks.stream().mapToInt(IntMatrix::rows).sum() + " | " + sizes + " |");
    }

    /**
     * The last block is a row of ones, so H is the vectors of sum 0 whose positive entries add up to at most λ. Those
     * with p positive and q negative entries, of sum s on each side, are two compositions of s and a choice of places.
     */
    private static BigInteger sizeOfH(int columns, int lambda) {
        BigInteger count = BigInteger.ONE;
        for (int s = 1; s <= lambda; s++) {
            for (int p = 1; p < columns; p++) {
                for (int q = 1; p + q <= columns; q++) {
                    count = count.add(choose(columns, p)
                            .multiply(choose(columns - p, q))
                            .multiply(choose(s - 1, p - 1))
                            .multiply(choose(s - 1, q - 1)));
                }
            }
        }
        return count;
    }

    private static BigInteger choose(int n, int k) {
        return k == 0
                ? BigInteger.ONE
                : n == 0
                        ? BigInteger.ZERO
                        : choose(n - 1, k - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(k));
    }
}
