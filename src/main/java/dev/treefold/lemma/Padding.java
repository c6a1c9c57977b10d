package dev.treefold.lemma;

import dev.treefold.configuration.PaddedTree;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Contracting the edges of weight 0 and padding the leaves to one depth keeps the optimum. */
public final class Padding implements Lemma<Tree> {
    /**
     * A padded tree and the ways to carry a cover over.
     *
     * @param pad from the original to the padded tree
     * @param restore back again
     */
    public record Padded(Tree tree, UnaryOperator<Cover> pad, UnaryOperator<Cover> restore) {}

    private final Function<Tree, Padded> preprocessing;

    /** Checks {@link PaddedTree}. */
    public Padding() {
        this(tree -> {
            PaddedTree padded = PaddedTree.of(tree);
            return new Padded(padded.tree(), padded::pad, padded::restore);
        });
    }

    /** Checks another preprocessing. Weights are compared in ticks. */
    public Padding(Function<Tree, Padded> preprocessing) {
        this.preprocessing = preprocessing;
    }

    @Override
    public Verdict check(Tree tree, Limit limit) {
        Padded padded = preprocessing.apply(tree);
        Optional<String> fault = faultOfForm(padded.tree(), tree.radius());
        List<Long> makespans = new ArrayList<>();
        int most = Math.max(tree.leafCount(), padded.tree().leafCount());
        for (int salesmen = 1; salesmen <= most && fault.isEmpty(); salesmen++) {
            Cover before = Subtrees.best(tree, salesmen, limit);
            Cover after = Subtrees.best(padded.tree(), salesmen, limit);
            makespans.add(before.makespan());
            fault = before.makespan() != after.makespan()
                    ? Optional.of(salesmen + " salesmen need " + before.makespan() + " before padding and "
                            + after.makespan() + " after")
                    : faultOfTransfer(before, padded.pad(), padded.tree())
                            .or(() -> faultOfTransfer(after, padded.restore(), tree));
        }
        return fault.map(reason -> Verdict.violated(reason + ", in the padded " + padded.tree()))
                .orElseGet(() -> Verdict.held("both trees have the least makespans " + makespans)
                        .measuring(
                                "height / radius",
                                Subtrees.depths(padded.tree())[padded.tree().size() - 1],
                                tree.radius())
                        .noting("zero weight", Subtrees.hasZeroWeight(tree))
                        .noting("dummy", Subtrees.hasZeroWeight(padded.tree())));
    }

    private static Optional<String> faultOfForm(Tree padded, long radius) {
        int[] depth = Subtrees.depths(padded);
        int height = depth[padded.size() - 1];
        for (int v = 1; v < padded.size(); v++) {
            int parent = padded.parent(v);
            if (padded.isLeaf(v) && depth[v] != height) {
                return Optional.of("there are leaves at depths " + depth[v] + " and " + height);
            }
            boolean isDummy = parent != Tree.ROOT
                    && padded.children(parent).length == 1
                    && (padded.isLeaf(v) || padded.weight(v + 1) == 0);
            if (padded.weight(v) == 0 && !isDummy) {
                return Optional.of("vertex " + padded.name(v) + " weighs 0 but is not on a dummy path");
            }
        }
        return height > radius ? Optional.of("the height " + height + " is above the radius") : Optional.empty();
    }

    private static Optional<String> faultOfTransfer(Cover cover, UnaryOperator<Cover> transfer, Tree target) {
        Cover moved = transfer.apply(cover);
        return moved.tree().equals(target) && moved.size() <= cover.size() && moved.makespan() <= cover.makespan()
                ? Optional.empty()
                : Optional.of(cover + " becomes " + moved + ", which is worse or of the wrong tree");
    }
}
