package dev.treefold.bench;

import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.PaperSolver;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * {@code PaperBenchmark [SEEDS] [growth|targets|reach|stars]}: times the paper's method on the fewest salesmen for random trees
 * with edge weights 1 and 2, with 5 seeds by default. A run that is not proved within its limit counts with the time it
 * took.
 */
public final class PaperBenchmark {
    private static final Duration TARGET = Duration.ofSeconds(20);
    private static final Duration PROBE = Duration.ofSeconds(5);

    private static final int STAR_LEAVES = 200;

    private final int seeds;

    private PaperBenchmark(int seeds) {
        this.seeds = seeds;
    }

    private record Timing(boolean proved, double seconds) {}

    private record Runs(List<Timing> timings) {
        long proved() {
            return timings.stream().filter(Timing::proved).count();
        }

        /** Returns the cells "proved", "median s" and "slowest s". */
        String cells() {
            double[] seconds =
                    timings.stream().mapToDouble(Timing::seconds).sorted().toArray();
            return String.format(
                    Locale.ROOT,
                    "%d of %d | %.2f | %.2f",
                    proved(),
                    seconds.length,
                    seconds[seconds.length / 2],
                    seconds[seconds.length - 1]);
        }
    }

    public static void main(String[] args) {
        PaperBenchmark benchmark = new PaperBenchmark(args.length > 0 ? Integer.parseInt(args[0]) : 5);
        List<String> parts = args.length > 1 ? List.of(args[1]) : List.of("growth", "targets", "reach", "stars");
        benchmark.run(ShallowTrees.WIDE, 500, 2, 3, TARGET); // Lets the JIT compile before anything is timed.
        for (String part : parts) {
            switch (part) {
                case "growth" -> benchmark.growth();
                case "targets" -> benchmark.targets();
                case "reach" -> benchmark.reach();
                case "stars" -> benchmark.reachOnStars();
                default -> throw new IllegalArgumentException("there is no part '" + part + "'");
            }
            System.out.println();
        }
    }

    private void growth() {
        header("shape | distance | B | vertices");
        for (ShallowTrees shape : List.of(ShallowTrees.UNIFORM, ShallowTrees.WIDE)) {
            for (int size : new int[] {1000, 2000, 5000, 10_000}) {
                row(name(shape) + " | 2 | 3 | " + size, run(shape, size, 2, 3, TARGET));
            }
        }
    }

    private void targets() {
        header("shape | distance | B | vertices");
        for (int[] target : new int[][] {{1000, 2, 3}, {200, 3, 4}, {12, 4, 6}}) {
            for (ShallowTrees shape : ShallowTrees.values()) {
                row(
                        name(shape) + " | " + target[1] + " | " + target[2] + " | " + target[0],
                        run(shape, target[0], target[1], target[2], TARGET));
            }
        }
    }

    /** Raises B on uniform trees within distance 3 until some run is not proved. */
    private void reach() {
        header("vertices | B | configurations, first seed");
        for (int size : new int[] {12, 50, 200}) {
            for (int budget = 4; budget <= 16; budget++) {
                Runs runs = run(ShallowTrees.UNIFORM, size, 3, budget, PROBE);
                row(
                        size + " | " + budget + " | " + configurations(ShallowTrees.UNIFORM.tree(size, 3, 0), budget),
                        runs);
                if (runs.proved() < seeds) {
                    break;
                }
            }
        }
    }

    /** Raises B on stars, which are bin packing, until some run is not proved. */
    private void reachOnStars() {
        header("leaves of a star | B");
        for (int budget = 8; budget <= 24; budget += 2) {
            int most = budget;
            Runs runs = new Runs(IntStream.range(0, seeds)
                    .mapToObj(seed -> time(star(seed), most, PROBE))
                    .toList());
            row(STAR_LEAVES + " | " + budget, runs);
            if (runs.proved() < seeds) {
                break;
            }
        }
    }

    private static Tree star(int seed) {
        long[] weights = new Random(seed).longs(STAR_LEAVES + 1, 2, 8).toArray();
        weights[0] = 0;
        return Tree.ofParents(new int[weights.length], weights);
    }

    private static String configurations(Tree tree, int budget) {
        try {
            return String.valueOf(Configurations.occurring(PaddedTree.of(tree), budget, Limit.ofTime(PROBE))
                    .size());
        } catch (LimitReachedException e) {
            return "too many";
        }
    }

    private Runs run(ShallowTrees shape, int size, int distance, int budget, Duration time) {
        return new Runs(IntStream.range(0, seeds)
                .mapToObj(seed -> time(shape.tree(size, distance, seed), budget, time))
                .toList());
    }

    private static Timing time(Tree tree, int budget, Duration time) {
        long start = System.nanoTime();
        boolean proved;
        try {
            proved = new PaperSolver()
                    .solve(tree, Question.fewestSalesmen(budget), Limit.ofTime(time))
                    .isPresent();
        } catch (LimitReachedException e) {
            proved = false;
        }
        return new Timing(proved, (System.nanoTime() - start) / 1e9);
    }

    private static String name(ShallowTrees shape) {
        return shape.name().toLowerCase(Locale.ROOT);
    }

    private static void header(String columns) {
        System.out.println("| " + columns + " | proved | median s | slowest s |");
        System.out.println("| --- ".repeat(columns.split("\\|", -1).length + 3) + "|");
    }

    private static void row(String cells, Runs runs) {
        System.out.println("| " + cells + " | " + runs.cells() + " |");
    }
}
