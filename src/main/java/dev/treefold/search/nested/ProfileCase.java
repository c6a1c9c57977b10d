package dev.treefold.search.nested;

import dev.treefold.certificate.LoadInequality.WeightSplit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A node of the branch and bound at one vertex, over whole numbers of subtrees and the children's known profiles. */
final class ProfileCase {
    private static final double WHOLE = 1e-3;

    final MergeLp lp;
    final @Nullable ProfileCase outer;
    final boolean first;
    final long bound;
    final List<ProfileCase> sides = new ArrayList<>(2);

    /** The split that would cut off the fractional solution, unless rounding that up costs nothing. */
    final @Nullable WeightSplit split;

    /** The fractional solution, rounded up. */
    private final int[] profile;

    private final int depth;

    private ProfileCase(BranchClass branch, int[] costs, MergeLp lp, @Nullable ProfileCase outer, boolean first) {
        this.lp = lp;
        this.outer = outer;
        this.first = first;
        depth = outer == null ? 0 : outer.depth + 1;
        profile = new int[branch.heaviest + 1];
        double[] leaving = lp.leavingFrom();
        double objective = 0;
        double bestScore = 0;
        int chosen = -1;
        for (int w = branch.heaviest, above = 0; w >= branch.lightest; w--) {
            int rise = costs[w] - (w == branch.lightest ? 0 : costs[w - 1]);
            int count = Math.max(above, (int) Math.ceil(leaving[w] - WHOLE));
            profile[w] = count - above;
            above = count;
            objective += rise * leaving[w];
            double score = rise * Math.min(count - leaving[w] - WHOLE, 0.5) * (w == branch.lightest ? 4 : 1);
            if (score > bestScore) {
                bestScore = score;
                chosen = w;
            }
        }
        split = chosen < 0 ? null : new WeightSplit(chosen, (int) leaving[chosen]);
        long own =
                chosen < 0 ? branch.cost(profile, costs) : (long) Math.ceil(objective - 2e-4 * costs[branch.heaviest]);
        bound = lp.isInfeasible() ? Long.MAX_VALUE : Math.max(own, outer == null ? 0 : outer.bound);
    }

    /** The tree of cases, and the bound that it gave after each number of splits, from none. */
    record CaseTree(ProfileCase root, List<Long> bounds) {}

    /** Searches best first, with at most this many splits, and adds the best profile to the branch if it is new. */
    static CaseTree search(BranchClass branch, int[] costs, MergeLp lp, int splits) {
        lp.solve(costs);
        ProfileCase root = new ProfileCase(branch, costs, lp, null, true);
        int[] known = branch.hasProfiles() ? branch.cheapest(costs) : root.profile;
        long before = branch.hasProfiles() ? branch.cost(known, costs) : Long.MAX_VALUE;
        int[] best = branch.cost(root.profile, costs) < before ? root.profile : known;
        long upper = branch.cost(best, costs);
        PriorityQueue<ProfileCase> open = new PriorityQueue<>(
                Comparator.<ProfileCase>comparingLong(each -> each.bound).thenComparingInt(each -> -each.depth));
        open.add(root);
        List<Long> bounds = new ArrayList<>();
        while (true) {
            ProfileCase next = open.remove();
            bounds.add(Math.min(upper, next.bound));
            if (next.bound >= upper || next.split == null || bounds.size() > splits) {
                break;
            }
            for (boolean first : new boolean[] {true, false}) {
                ProfileCase side = new ProfileCase(branch, costs, next.lp.side(next.split, first), next, first);
                next.sides.add(side);
                open.add(side);
                if (side.bound < upper && branch.cost(side.profile, costs) < upper) {
                    best = side.profile;
                    upper = branch.cost(best, costs);
                }
            }
        }
        if (upper < before) {
            branch.add(best);
        }
        return new CaseTree(root, bounds);
    }
}
