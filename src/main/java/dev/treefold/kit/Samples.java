package dev.treefold.kit;

import dev.treefold.oracle.CoverFamily;
import dev.treefold.oracle.CoverSample;
import dev.treefold.oracle.Problem;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.lang3.Validate;

/**
 * The oracle's families as jqwik arbitraries. They shrink as {@code judge} does, by cutting the instance itself.
 *
 * <pre>
 * &#64;Provide
 * Arbitrary&lt;CoverSample&gt; samples() {
 *     return Samples.covers(10);
 * }
 * </pre>
 */
public final class Samples {
    private Samples() {}

    /** Returns trees of at most this many leaves with a question each, from the families given or else from all. */
    public static Arbitrary<CoverSample> covers(int mostLeaves, CoverFamily... families) {
        List<CoverFamily> sources = List.of(families.length == 0 ? CoverFamily.values() : families);
        return arbitrary(
                        Problem.cover(),
                        mostLeaves,
                        random -> pick(sources, random).generate(size(mostLeaves, random), random.nextLong()))
                .filter(sample -> sample.tree().leafCount() <= mostLeaves);
    }

    /** Returns the trees of {@link #covers} without their questions. */
    public static Arbitrary<Tree> trees(int mostLeaves, CoverFamily... families) {
        return covers(mostLeaves, families).map(CoverSample::tree);
    }

    /** Returns programs of at most this many bricks, from the families given or else from the enumerable ones. */
    public static Arbitrary<TreeFoldProgram> programs(int mostBricks, ProgramFamily... families) {
        List<ProgramFamily> sources = families.length > 0
                ? List.of(families)
                : Stream.of(ProgramFamily.values())
                        .filter(ProgramFamily::isEnumerable)
                        .toList();
        return arbitrary(
                Problem.ip(),
                mostBricks,
                random -> pick(sources, random).generate(size(mostBricks, random), random.nextLong()));
    }

    private static <I> Arbitrary<I> arbitrary(Problem<I, ?> problem, int largest, Function<Random, I> draw) {
        Validate.isTrue(largest >= 1, "the size must be at least 1");
        return Arbitraries.fromGenerator(random -> new ShrinkableInstance<>(problem, draw.apply(random)));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Leans to the larger sizes, since shrinking visits the small ones. */
    private static int size(int most, Random random) {
        return 1 + Math.max(random.nextInt(most), random.nextInt(most));
    }
}
