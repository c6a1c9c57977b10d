package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.Optional;

/**
 * The smaller tree of a coarse step. Weight off the kept vertices' paths moves up to the nearest kept vertex, where any
 * subtree that could reach it before still can, and is cut into equal lumps. The paths are rounded down to whole lumps
 * too. What is left over moves on up.
 */
final class CoarseTree {
    private static final int MAX_VERTICES = 1_000_000;
    private static final int WORK_PER_NEW_VERTEX = 64;

    private CoarseTree() {}

    /** Returns the tree, or nothing if the step does not describe one. */
    static Optional<Tree> of(Tree tree, Step.Coarse step, Limit work) {
        work.spend((long) VolumeRule.WORK_PER_VERTEX * tree.size());
        boolean[] kept = new boolean[tree.size()];
        for (int v : step.keep()) {
            if (!CertificateChecker.isVertex(tree, v) || kept[v]) {
                return Optional.empty();
            }
            kept[v] = true;
        }
        if (step.keep().indexOf(Tree.ROOT) != 0 || step.lump() < 1 || step.lump() > tree.totalWeight()) {
            return Optional.empty();
        }
        // Children first: the weight gathered at each vertex, and the kept vertex that a path through it leads to.
        long[] gathered = new long[tree.size()];
        int[] leadsTo = new int[tree.size()];
        int[] above = new int[tree.size()];
        long size = step.keep().size();
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            int parent = tree.parent(v);
            int end = kept[v] ? v : leadsTo[v];
            size += kept[v] ? gathered[v] / step.lump() : 0;
            gathered[parent] += kept[v] ? gathered[v] % step.lump() : gathered[v] + (end == 0 ? tree.weight(v) : 0);
            if (end != 0 && !kept[parent] && leadsTo[parent] != 0) {
                return Optional.empty();
            }
            leadsTo[parent] = Math.max(leadsTo[parent], end);
            above[end] = parent;
            if (end != 0 && kept[parent]) {
                gathered[parent] += (tree.distance(end) - tree.distance(parent)) % step.lump();
            }
        }
        size += gathered[Tree.ROOT] / step.lump();
        if (size > MAX_VERTICES) {
            throw new LimitReachedException("a coarse tree may have at most " + MAX_VERTICES + " vertices");
        }
        work.spend(WORK_PER_NEW_VERTEX * size);
        int[] number = new int[tree.size()];
        int[] parents = new int[(int) size];
        long[] weights = new long[parents.length];
        int next = 0;
        for (int v : step.keep()) {
            if (v != Tree.ROOT && above[v] != Tree.ROOT && number[above[v]] == 0) {
                return Optional.empty();
            }
            number[v] = next;
            parents[next] = number[above[v]];
            weights[next++] =
                    v == Tree.ROOT ? 0 : (tree.distance(v) - tree.distance(above[v])) / step.lump() * step.lump();
            int lumps = (int) (gathered[v] / step.lump());
            Arrays.fill(parents, next, next + lumps, number[v]);
            Arrays.fill(weights, next, next + lumps, step.lump());
            next += lumps;
        }
        // The tree renumbers its vertices depth first, which must change nothing.
        Tree coarse = Tree.ofParents(parents, weights);
        for (int v = 1; v < coarse.size(); v++) {
            if (coarse.parent(v) != parents[v]) {
                return Optional.empty();
            }
        }
        return Optional.of(coarse);
    }
}
