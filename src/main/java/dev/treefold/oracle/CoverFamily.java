package dev.treefold.oracle;

import dev.treefold.generate.PlantedTrees;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeGenerator;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.List;
import org.apache.commons.lang3.Validate;

/**
 * The families of cover instances. The size is the number of leaves, except that a path has that many edges and that
 * Theorem 3's trees have the nearest number below it that suits them, and at least 3.
 *
 * <pre>{@code
 * CoverSample sample = CoverFamily.PLANTED.generate(1000, 42, Question.Kind.LEAST_MAKESPAN);
 * long leastMakespan = sample.optimum().orElseThrow().makespan();
 * }</pre>
 */
public enum CoverFamily implements Family {
    STARS(1, "every leaf at the root: scheduling and bin packing"),
    PATHS(1, "one path of SIZE edges, rooted at an end or between the ends"),
    CATERPILLARS(2, "leaves along one spine"),
    BUSHY(2, "shallow trees that fork two to four ways"),
    DEEP(3, "lopsided trees with chains, as deep as they are large"),
    ZERO_WEIGHTS(2, "many edges of weight 0, and sometimes all"),
    HUGE_WEIGHTS(2, "sums past 32 bits, and weights that a double cannot hold"),
    TWINS(2, "copies of one subtree, sometimes with one weight off by 1"),
    TIGHT(2, "questions exactly at the optimum or one short of it"),
    GREEDY_TRAPS(2, "perfect packings that greedy rules miss, from 6 leaves on"),
    PLANTED(2, "trees built around a known optimum"),
    THREE_PARTITION(2, "Theorem 3's trees of unit edges, with up to SIZE leaves");

    private final int edgesPerLeaf;
    private final String description;

    CoverFamily(int edgesPerLeaf, String description) {
        this.edgesPerLeaf = edgesPerLeaf;
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int largestSize() {
        return (Tree.MAX_VERTICES - 1) / edgesPerLeaf;
    }

    /** Returns an instance with any of the three questions. */
    public CoverSample generate(int size, long seed) {
        return generate(size, seed, new SplitMix64(seed, "question").pick(List.of(Kind.values())));
    }

    /**
     * Returns an instance with this kind of question.
     *
     * @throws IllegalArgumentException unless the size is from 1 to {@link #largestSize}
     */
    public CoverSample generate(int size, long seed, Kind kind) {
        Validate.inclusiveBetween(1, largestSize(), size, "the size must be from 1 to " + largestSize());
        SplitMix64 random = new SplitMix64(seed, name());
        return switch (this) {
            case STARS -> Questions.about(TreeGenerator.ordinary(random).star(size), kind, random);
            case PATHS -> Questions.about(TreeGenerator.ordinary(random).path(size), kind, random);
            case CATERPILLARS -> Questions.about(TreeGenerator.ordinary(random).caterpillar(size), kind, random);
            case BUSHY -> Questions.about(TreeGenerator.ordinary(random).bushy(size), kind, random);
            case DEEP -> Questions.about(TreeGenerator.ordinary(random).deep(size), kind, random);
            case ZERO_WEIGHTS -> Questions.about(TreeGenerator.withZeros(random).any(size), kind, random);
            case HUGE_WEIGHTS ->
                Questions.about(TreeGenerator.withHugeWeights(random, size).any(size), kind, random);
            case TWINS -> Questions.about(TreeGenerator.ordinary(random).twins(size), kind, random);
            case TIGHT -> Questions.tight(size, kind, random);
            case GREEDY_TRAPS ->
                size < 5
                        ? Questions.planted(size, kind, random)
                        : Questions.at(PlantedTrees.greedyTrap(size, kind, random), kind, 0);
            case PLANTED -> Questions.planted(size, kind, random);
            case THREE_PARTITION -> Questions.at(PlantedTrees.threePartition(size, kind, random), kind, 0);
        };
    }
}
