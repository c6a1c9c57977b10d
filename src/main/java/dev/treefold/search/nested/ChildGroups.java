package dev.treefold.search.nested;

import java.util.Arrays;
import java.util.List;

/**
 * Which children of a vertex share a row of its linear program. A group's profiles are sums over its members. Sharing
 * keeps the program small where a vertex has many distinct children, and leaves its optimum as it is.
 */
final class ChildGroups {
    private static final int SHARED_ROWS = 16;

    private final BranchClass branch;
    private final int[] members;
    private final int alone;
    private final int groups;

    /** Takes positions among the children, of which the first so many get a row to themselves, in this order. */
    ChildGroups(BranchClass branch, int[] members, int alone) {
        this.branch = branch;
        this.members = members;
        this.alone = alone;
        groups = Math.min(members.length, alone + SHARED_ROWS);
    }

    /** Returns the program in which these subtrees arrive beside the members'. */
    MergeLp program(int[] arriving) {
        return new MergeLp(branch, arriving, cheapest(branch.byWeight(), 0));
    }

    /** Returns the cheapest known profile of each group from this one on, and an empty one for those before. */
    List<int[]> cheapest(int[] prices, int from) {
        int[][] sums = new int[groups][branch.heaviest + 1];
        for (int i = from; i < members.length; i++) {
            int[] profile = branch.children[members[i]].cheapest(prices);
            int[] sum = sums[i < alone ? i : alone + (i - alone) % SHARED_ROWS];
            for (int w = 0; w < profile.length; w++) {
                sum[w] += branch.copies[members[i]] * profile[w];
            }
        }
        return Arrays.asList(sums);
    }

    /** Gives the program the profiles of the groups from this one on, and returns whether any was new to it. */
    static boolean addAll(MergeLp lp, List<int[]> profiles, int from) {
        boolean any = false;
        for (int group = from; group < profiles.size(); group++) {
            any |= lp.add(group, profiles.get(group));
        }
        return any;
    }
}
