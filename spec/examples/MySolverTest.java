import dev.treefold.kit.CoverContract;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;

/** Puts a brute-force solver under Treefold's contract test. Replace the body of solve with a call to yours. */
class MySolverTest implements CoverContract {
    @Override
    public Optional<List<int[]>> solve(Tree tree, Question question) {
        int salesmen = question.salesmenFor(tree);
        long budget = question.budgetFor(tree);
        int[] owners = new int[tree.leafCount()];
        Optional<List<int[]>> best = Optional.empty();
        while (place(tree, owners, 0, new long[salesmen], 0, budget)) {
            Cover cover = Cover.ofOwners(tree, owners);
            best = Optional.of(cover.subtrees().stream().map(Subtree::leaves).toList());
            switch (question.kind()) { // Ask for a better cover until there is none.
                case LEAST_MAKESPAN -> budget = cover.makespan() - 1;
                case FEWEST_SALESMEN -> salesmen = cover.size() - 1;
                case DECISION -> salesmen = 0;
            }
        }
        return best;
    }

    /** Tries the i-th leaf with each salesman at work, and with one more. */
    private boolean place(Tree tree, int[] owners, int i, long[] loads, int used, long budget) {
        if (i == owners.length) {
            return true;
        }
        int[] leaves = tree.leaves();
        for (int s = 0; s <= used && s < loads.length; s++) {
            int fork = leaves[i]; // Climb to where the salesman's subtree is; leaves come in depth-first order.
            int last = Tree.ROOT;
            for (int j = 0; j < i; j++) {
                last = owners[j] == s ? leaves[j] : last;
            }
            while (fork > last) {
                fork = tree.parent(fork);
            }
            long[] next = loads.clone();
            next[s] += tree.distance(leaves[i]) - tree.distance(fork);
            owners[i] = s;
            if (next[s] <= budget && place(tree, owners, i + 1, next, Math.max(used, s + 1), budget)) {
                return true;
            }
        }
        return false;
    }
}
