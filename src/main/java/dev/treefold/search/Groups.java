package dev.treefold.search;

import java.util.Arrays;

/** Groups of leaves that can be joined. Each leaf starts alone, and a group goes by one of its leaves. */
final class Groups {
    private final Core core;
    private final int[] joined;

    Groups(Core core) {
        this.core = core;
        joined = new int[core.size];
        Arrays.setAll(joined, v -> v);
    }

    /** Puts a group into another, which keeps its name. */
    void join(int group, int into) {
        joined[group] = into;
    }

    /** Returns the plan with a salesman for each group. This object is then used up. */
    Plan toPlan() {
        for (int leaf : core.leaves) {
            int top = leaf;
            while (joined[top] != top) {
                top = joined[top];
            }
            for (int at = leaf; at != top; ) {
                int next = joined[at];
                joined[at] = top;
                at = next;
            }
        }
        return new Plan(core, joined);
    }
}
