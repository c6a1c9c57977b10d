package dev.treefold.search.lp;

import dev.treefold.search.model.ReducedTree;

/** What one worker's runs of branch and price learn for each other, whatever their values. */
public final class SharedHistory {
    /** By vertex, how often a split there has led straight to a refutation. */
    final int[] refutations;

    /** The columns and prices of the latest run's first LP. */
    ColumnGeneration.WarmStart start = ColumnGeneration.WarmStart.NONE;

    public SharedHistory(ReducedTree tree) {
        refutations = new int[tree.size];
    }
}
