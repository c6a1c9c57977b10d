package dev.treefold.configuration;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * The preprocessing of Section 2.3. Edges of weight 0 are contracted (our addition), then every leaf is extended to the
 * full height by a path of dummy vertices of weight 0. A vertex weighs what the edge above it does.
 */
public final class PaddedTree {
    private static final int DUMMY = -1;

    private final Tree original;
    private final Tree tree;
    private final int[] image;
    private final int[] origin;
    private final int[] depth;

    private PaddedTree(Tree original, Tree tree, int[] image, int[] origin) {
        this.original = original;
        this.tree = tree;
        this.image = image;
        this.origin = origin;
        depth = depths(tree, true);
    }

    /** Contracts and pads a tree, or throws a {@link dev.treefold.limit.LimitReachedException} if that is too large. */
    public static PaddedTree of(Tree original) {
        int[] level = depths(original, false);
        int height = Arrays.stream(level).max().orElseThrow();
        ReductionLimits.require(height, ReductionLimits.HEIGHT, "levels");
        int[] kept = IntStream.range(0, original.size())
                .filter(v -> v == Tree.ROOT || original.weight(v) != 0)
                .toArray();
        int[] image = new int[original.size()];
        IntStream.Builder origins = IntStream.builder();
        int size = 0;
        for (int i = 0; i < kept.length; i++) {
            int v = kept[i];
            image[v] = size++;
            origins.add(v);
            boolean isLeaf = i + 1 == kept.length || kept[i + 1] >= original.end(v);
            for (int d = level[v]; isLeaf && d < height; d++) {
                size++;
                origins.add(DUMMY);
            }
            ReductionLimits.require(size, ReductionLimits.VERTICES, "padded vertices");
        }
        for (int v = 1; v < original.size(); v++) {
            if (original.weight(v) == 0) {
                image[v] = image[original.parent(v)];
            }
        }
        int[] origin = origins.build().toArray();
        int[] parents = new int[size];
        long[] weights = new long[size];
        for (int v = 1; v < size; v++) {
            parents[v] = origin[v] == DUMMY ? v - 1 : image[original.parent(origin[v])];
            weights[v] = origin[v] == DUMMY ? 0 : original.weight(origin[v]);
        }
        return new PaddedTree(original, Tree.ofParents(parents, weights), image, origin);
    }

    private static int[] depths(Tree tree, boolean countZeroEdges) {
        int[] depths = new int[tree.size()];
        for (int v = 1; v < depths.length; v++) {
            depths[v] = depths[tree.parent(v)] + (countZeroEdges || tree.weight(v) != 0 ? 1 : 0);
        }
        return depths;
    }

    public Tree original() {
        return original;
    }

    /** Returns the padded tree. Its vertices are named by their numbers, and its weights are the original's ticks. */
    public Tree tree() {
        return tree;
    }

    /** Returns h, the depth of every leaf. */
    public int height() {
        return depth[depth.length - 1];
    }

    /** Returns the number of edges above a padded vertex. */
    public int depth(int vertex) {
        return depth[vertex];
    }

    /** Returns the padded vertex that an original vertex became, or was contracted into. */
    public int image(int originalVertex) {
        return image[originalVertex];
    }

    /** Returns the highest original vertex behind a padded vertex, or nothing for a dummy. */
    public OptionalInt origin(int vertex) {
        return origin[vertex] == DUMMY ? OptionalInt.empty() : OptionalInt.of(origin[vertex]);
    }

    /** Turns a cover of the original into one of the padded tree, with no more subtrees and none heavier. */
    public Cover pad(Cover cover) {
        Validate.isTrue(cover.tree().equals(original), "the cover is not one of the original tree");
        int[] owner = owners(cover);
        return Cover.ofOwners(
                tree,
                Arrays.stream(tree.leaves())
                        .map(leaf -> {
                            int real = leaf;
                            while (origin[real] == DUMMY) {
                                real--;
                            }
                            return owner[origin[real]];
                        })
                        .toArray());
    }

    /** Turns a cover of the padded tree into one of the original, with as many subtrees of the same weights. */
    public Cover restore(Cover cover) {
        requireCover(cover);
        int[] owner = owners(cover);
        return Cover.ofOwners(
                original,
                Arrays.stream(original.leaves()).map(leaf -> owner[image[leaf]]).toArray());
    }

    void requireCover(Cover cover) {
        Validate.isTrue(cover.tree().equals(tree), "the cover is not one of the padded tree");
    }

    /** Returns for each vertex a subtree that holds it: the one with its first leaf. */
    private static int[] owners(Cover cover) {
        int[] owner = new int[cover.tree().size()];
        for (int i = 0; i < cover.size(); i++) {
            for (int leaf : cover.subtrees().get(i).leaves()) {
                owner[leaf] = i;
            }
        }
        for (int v = owner.length - 1; v >= 0; v--) {
            if (!cover.tree().isLeaf(v)) {
                owner[v] = owner[v + 1];
            }
        }
        return owner;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PaddedTree padded && original.equals(padded.original);
    }

    @Override
    public int hashCode() {
        return original.hashCode();
    }

    @Override
    public String toString() {
        return "Padded" + tree;
    }
}
