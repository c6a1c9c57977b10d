package dev.treefold.program.search.mip;

import org.jspecify.annotations.Nullable;

/** The variables' bounds in the current branch. */
final class BranchBounds {
    final double[] lower;
    final double[] upper;

    private final SparseProgram model;
    private @Nullable BranchBounds unbranched;

    BranchBounds(SparseProgram model) {
        this.model = model;
        lower = model.lower.clone();
        upper = model.upper.clone();
    }

    /** Returns bounds that this branch does not touch, for searches that several leaves share. */
    BranchBounds unbranched() {
        if (unbranched == null) {
            unbranched = new BranchBounds(model);
        }
        return unbranched;
    }
}
