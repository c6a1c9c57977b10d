package dev.treefold.search.nested;

import dev.treefold.certificate.LoadInequality.WeightSplit;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nested Dantzig–Wolfe decomposition. A vertex is asked for the least cost of the subtrees that cover its branch. It
 * solves a small integer program over its children's known profiles, and asks each child the same question with that
 * program's dual prices as the costs. The child either finds a cheaper profile or proves that there is none.
 */
final class NestedDecomposition {
    /**
     * By effort, what a split must gain to enter a proof, in units of the dearest subtree and for each square root of a
     * leaf below. Every split means more questions to all the children, so the first passes make few.
     */
    private static final double[] CHARGE = {2.5, 0.01, 0.002, 0.0005, 0};

    /** From this effort on every split is free, and each further effort only searches deeper. */
    static final int FULL_EFFORT = CHARGE.length - 1;

    private static final int SPLITS = 60;
    private static final int OWN_ROWS = 24;
    private static final int MAX_ROUNDS = 60;

    private final Map<BranchClass, Master> masters = new HashMap<>();
    private int effort;

    /** What a class keeps between questions: its restricted master program, and its answers by their costs. */
    private record Master(ChildGroups groups, MergeLp lp, Map<IntBuffer, CostBound> answers) {}

    /** Returns a lower bound on the number of subtrees. Efforts count from 0, and each builds on those before. */
    CostBound count(BranchClass root, int newEffort) {
        effort = newEffort;
        return derive(root, root.byCount());
    }

    private Master master(BranchClass branch) {
        Master master = masters.get(branch);
        if (master == null) {
            for (BranchClass child : branch.children) {
                if (!child.divisible) {
                    master(child);
                }
            }
            ChildGroups groups = new ChildGroups(branch, branch.innerChildren(), OWN_ROWS);
            master = new Master(groups, groups.program(branch.leafProfile()), new HashMap<>());
            masters.put(branch, master);
            // The parent's program needs one profile to start from.
            ProfileCase.search(branch, branch.byWeight(), master.lp, SPLITS / 2);
        }
        return master;
    }

    private CostBound derive(BranchClass branch, int[] costs) {
        Master master = master(branch);
        CostBound known = master.answers.get(IntBuffer.wrap(costs));
        branch.work.spend(200);
        if (known != null && (known.effort == effort || known.bound >= branch.cost(branch.cheapest(costs), costs))) {
            return known;
        }
        Optional<CostBound> found = Optional.empty();
        for (int round = 1; found.isEmpty(); round++) {
            found = round(branch, master, costs, round < MAX_ROUNDS);
        }
        CostBound best = known != null && known.bound >= found.get().bound ? known : found.get();
        best.effort = effort;
        master.answers.put(IntBuffer.wrap(costs), best);
        return best;
    }

    /** Returns a bound, or nothing if the children had profiles that the program must see first. */
    private Optional<CostBound> round(BranchClass branch, Master master, int[] costs, boolean mayRetry) {
        int splits = effort == 0 ? SPLITS / 2 : SPLITS << (2 * Math.max(0, effort - FULL_EFFORT));
        ProfileCase.CaseTree cases = ProfileCase.search(branch, costs, master.lp, splits);
        long target = worthProving(branch, cases.bounds(), costs[branch.heaviest]);
        CostBound derivation = new CostBound(branch.vertex, costs);
        collect(branch, cases.root(), target, new ArrayList<>(), derivation);
        boolean stale = false;
        for (CostBound.PricedLeaf leaf : derivation.cases) {
            stale |= addColumns(branch, master, leaf.prices(), target);
        }
        if (stale && mayRetry) {
            return Optional.empty();
        }
        for (CostBound.PricedLeaf leaf : derivation.cases) {
            long bound = prove(branch, leaf, target);
            if (bound < target && addColumns(branch, master, leaf.prices(), target) && mayRetry) {
                return Optional.empty();
            }
            derivation.bound = Math.min(derivation.bound, bound);
        }
        return Optional.of(derivation);
    }

    private long worthProving(BranchClass branch, List<Long> bounds, int unit) {
        double charge = CHARGE[Math.min(effort, FULL_EFFORT)] * unit * Math.sqrt(branch.leaves);
        int best = 0;
        for (int splits = 1; splits < bounds.size(); splits++) {
            best = (double) (bounds.get(splits) - bounds.get(best)) > charge * (splits - best) ? splits : best;
        }
        return bounds.get(best);
    }

    /** Lists the outermost cases that reach the target. */
    private static void collect(
            BranchClass branch, ProfileCase at, long target, List<WeightSplit> splits, CostBound into) {
        if (at.bound >= target || at.sides.isEmpty() || at.split == null) {
            into.cases.add(new CostBound.PricedLeaf(
                    List.copyOf(splits), new WeightPrices(branch, into.costs, at), new ArrayList<>()));
            splits.clear();
            branch.work.spend(600 + 2L * branch.heaviest * branch.heaviest);
        } else {
            splits.add(at.split);
            at.sides.forEach(side -> collect(branch, side, target, splits, into));
        }
    }

    /** Gives the program the children's cheapest profiles if they undercut the target, and says if any was new. */
    private static boolean addColumns(BranchClass branch, Master master, WeightPrices priced, long target) {
        List<int[]> profiles = master.groups.cheapest(priced.prices, 0);
        long due = branch.cost(branch.leafProfile(), priced.prices);
        for (int[] profile : profiles) {
            due += branch.cost(profile, priced.prices);
        }
        return priced.bound(due) < target && ChildGroups.addAll(master.lp, profiles, 0);
    }

    /** Bounds the small children by their volumes. Then asks the large ones, and the small as far as the target needs. */
    private long prove(BranchClass branch, CostBound.PricedLeaf leaf, long target) {
        WeightPrices priced = leaf.prices();
        long[] lower = new long[branch.children.length];
        long due = 0;
        for (int k = 0; k < lower.length; k++) {
            BranchClass child = branch.children[k];
            lower[k] = isSmall(child) ? child.cost(child.cheapestByVolume(priced.prices), priced.prices) : 0;
            due += branch.copies[k] * lower[k];
        }
        for (int k = 0; k < lower.length; k++) {
            BranchClass child = branch.children[k];
            boolean enough = child.divisible || (isSmall(child) && priced.bound(due) >= target);
            if (!enough && lower[k] < child.cost(child.cheapest(priced.prices), priced.prices)) {
                CostBound below = derive(child, priced.costsFor(child));
                long shown = priced.factor(below.costs) * below.bound;
                if (shown > lower[k]) {
                    due += branch.copies[k] * (shown - lower[k]);
                    leaf.uses().add(below);
                }
            }
        }
        return priced.bound(due);
    }

    private static boolean isSmall(BranchClass child) {
        return child.divisible || child.volume <= 4L * child.heaviest;
    }
}
