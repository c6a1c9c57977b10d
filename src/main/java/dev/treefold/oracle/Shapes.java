package dev.treefold.oracle;

import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;

/** Random trees with a given number of leaves. Only {@link #deep} has more than two edges to a leaf. */
final class Shapes {
    private static final long PAST_DOUBLE = 1L << 53;

    private final Dice dice;
    private final LongSupplier weights;
    private final Draft draft = new Draft();

    private Shapes(Dice dice, LongSupplier weights) {
        this.dice = dice;
        this.weights = weights;
    }

    /** Small ranges make ties, and large ones make the best packing rare. */
    static Shapes ordinary(Dice dice) {
        int most = dice.pick(List.of(1, 2, 3, 4, 9, 30, 100, 1000));
        return new Shapes(dice, () -> dice.between(1, most));
    }

    static Shapes withZeros(Dice dice) {
        int odds = dice.pick(List.of(1, 2, 2, 2, 2, 3, 3, 3));
        return new Shapes(dice, () -> dice.oneIn(odds) ? 0 : dice.between(1, 6));
    }

    /** Weights whose sums pass 32 bits, or whose last digits a double drops. */
    static Shapes withHugeWeights(Dice dice, int leaves) {
        long unit = Math.min(PAST_DOUBLE, Tree.MAX_TOTAL_WEIGHT / (8L * leaves));
        return new Shapes(
                dice,
                dice.pick(List.<LongSupplier>of(
                        () -> dice.between(1 << 29, Integer.MAX_VALUE),
                        () -> unit + dice.between(0, 5),
                        () -> unit * dice.between(0, 3) + dice.between(1, 5))));
    }

    Tree star(int leaves) {
        for (int i = 0; i < leaves; i++) {
            hang(Tree.ROOT);
        }
        return draft.shuffled(dice);
    }

    /** The root lies at one end or somewhere between. */
    Tree path(int edges) {
        int firstArm = dice.oneIn(3) ? edges : dice.between(1, edges);
        int at = Tree.ROOT;
        for (int i = 0; i < edges; i++) {
            at = hang(i == firstArm ? Tree.ROOT : at);
        }
        return draft.shuffled(dice);
    }

    Tree caterpillar(int leaves) {
        int spine = Tree.ROOT;
        for (int i = 0; i < leaves; i++) {
            spine = dice.oneIn(3) ? spine : hang(spine);
            hang(spine);
        }
        return draft.shuffled(dice);
    }

    Tree bushy(int leaves) {
        branch(draft, Tree.ROOT, leaves, dice, weights);
        return draft.shuffled(dice);
    }

    /** Each leaf hangs a little below one of the latest forks, so the depth grows with the leaves. */
    Tree deep(int leaves) {
        List<Integer> forks = new ArrayList<>(List.of(Tree.ROOT));
        for (int i = 0; i < leaves; i++) {
            int fork = hang(dice.pick(forks));
            fork = dice.oneIn(2) ? hang(fork) : fork;
            hang(fork);
            forks.add(fork);
            if (forks.size() > 2) {
                forks.remove(0);
            }
        }
        return draft.shuffled(dice);
    }

    /** One weight is sometimes off by one, which catches a solver that takes the same shape for the same subtree. */
    Tree twins(int leaves) {
        int each = dice.between(1, Math.max(1, Math.min(leaves / 2, 2 * (int) Math.sqrt(leaves))));
        Draft model = new Draft();
        branch(model, each == 1 ? Tree.ROOT : model.add(Tree.ROOT, weights.getAsLong()), each, dice, weights);
        int fork = dice.oneIn(3) ? hang(Tree.ROOT) : Tree.ROOT;
        for (int copy = 0; copy < leaves / each; copy++) {
            int offset = draft.size() - 1;
            for (int v = 1; v < model.size(); v++) {
                draft.add(model.parent(v) == Tree.ROOT ? fork : model.parent(v) + offset, model.weight(v));
            }
        }
        if (dice.oneIn(3)) {
            int odd = dice.between(1, draft.size() - 1);
            draft.setWeight(odd, draft.weight(odd) + 1);
        }
        for (int i = 0; i < leaves % each; i++) {
            hang(Tree.ROOT);
        }
        return draft.shuffled(dice);
    }

    Tree any(int leaves) {
        return switch (dice.between(1, 4)) {
            case 1 -> star(leaves);
            case 2 -> caterpillar(leaves);
            default -> bushy(leaves);
        };
    }

    private int hang(int parent) {
        return draft.add(parent, weights.getAsLong());
    }

    /** Hangs this many leaves below a vertex, by forks of two to four, with fewer than two edges to a leaf. */
    static void branch(Draft draft, int top, int leaves, Dice dice, LongSupplier weights) {
        record Fork(int vertex, long leaves) {}
        Deque<Fork> open = new ArrayDeque<>(List.of(new Fork(top, leaves)));
        while (!open.isEmpty()) {
            Fork fork = open.pop();
            for (long share : dice.split(fork.leaves(), (int) Math.min(fork.leaves(), dice.between(2, 4)))) {
                int child = draft.add(fork.vertex(), weights.getAsLong());
                if (share > 1) {
                    open.push(new Fork(child, share));
                }
            }
        }
    }
}
