package dev.treefold.search.nested;

import dev.treefold.search.nested.BranchCover.Merge;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.commons.lang3.ArrayUtils;

/**
 * One dive at one vertex. In its linear program the wanted subtrees are free and any more have a cost. It fixes the
 * children's covers one at a time, and then the merges, each time so that this cost does not rise if it can help it.
 */
final class VertexDive {
    private static final int ROUNDINGS = 16;
    private static final int OWN_ROWS = 48;
    private static final double NOTHING = 1e-4;

    /** Divisible by all small numbers, so that most dual prices become whole. */
    private static final int PRICE_UNIT = 720_720;

    private final NestedDive dives;
    private final SplittableRandom random;
    private final BranchClass branch;
    private final int[] wanted;
    private final int[] costs;
    private final boolean shuffled;
    private final BranchCover cover;
    private final boolean promising;

    /** The children still to fix. The program is built for them, and the first {@code fixed} are done with since. */
    private int[] open;

    private int fixed;
    private ChildGroups groups;
    private MergeLp lp;

    private record Trial<T>(T choice, MergeLp lp) {}

    VertexDive(NestedDive dives, BranchClass branch, int[] wanted, int[] costs, boolean shuffled) {
        this.dives = dives;
        this.branch = branch;
        this.wanted = wanted;
        this.costs = costs;
        this.shuffled = shuffled;
        random = dives.random;
        cover = new BranchCover(branch);
        double[] size = Arrays.stream(branch.children)
                .mapToDouble(child -> (child.volume + 2) * (shuffled ? random.nextDouble() : 1))
                .toArray();
        open = Arrays.stream(branch.innerChildren())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -size[k]))
                .mapToInt(k -> k)
                .toArray();
        groups = new ChildGroups(branch, open, OWN_ROWS);
        lp = build();
        promising = lp.objective() <= NOTHING;
    }

    /** Returns whether the wanted subtrees were enough in fractions. */
    boolean wasPromising() {
        return promising;
    }

    BranchCover run() {
        while (fixed < open.length) {
            if (fixed == OWN_ROWS) {
                open = Arrays.copyOfRange(open, fixed, open.length);
                fixed = 0;
                groups = new ChildGroups(branch, open, OWN_ROWS);
                lp = build();
            }
            for (int left = branch.copies[open[fixed]]; left > 0; ) {
                left -= fixChild(left);
            }
            fixed++;
        }
        boolean merged = true;
        while (merged && cover.overflow(wanted) > 0) {
            merged = fixMerge();
        }
        return cover;
    }

    private MergeLp build() {
        int[] net = new int[wanted.length];
        Arrays.setAll(net, w -> cover.profile[w] - wanted[w]);
        MergeLp built = groups.program(net);
        built.solve(costs);
        return optimise(built);
    }

    /** Generates columns from the children's known profiles while some cost is left. */
    private MergeLp optimise(MergeLp program) {
        while (program.objective() > NOTHING) {
            program.solve(costs);
            double[] duals = program.prices();
            int[] prices = new int[duals.length];
            for (int w = branch.lightest; w < prices.length; w++) {
                prices[w] = Math.max(prices[w - 1], (int) Math.round(duals[w] * PRICE_UNIT));
            }
            if (program.objective() <= NOTHING || !ChildGroups.addAll(program, groups.cheapest(prices, fixed), fixed)) {
                break;
            }
        }
        return program;
    }

    /** Fixes the covers of some of the next child's copies, and returns how many. */
    private int fixChild(int left) {
        BranchClass child = branch.children[open[fixed]];
        int copies = branch.copies[open[fixed]];
        double level = lp.objective() + NOTHING;
        List<MergeLp.BasicVariable> parts = lp.parts(fixed);
        List<Trial<int[]>> rejected = new ArrayList<>();
        List<Trial<BranchCover>> made = new ArrayList<>();
        // Many copies with one profile go at once, all but the last few, which may need to differ.
        int times = parts.isEmpty() ? 1 : Math.max(1, (int) (parts.get(0).value() * copies) - 2);
        for (IntBuffer candidate : candidates(child, parts, copies, left, times)) {
            MergeLp next = withChild(candidate.array(), times);
            if (next.objective() > level) {
                rejected.add(new Trial<>(candidate.array(), next));
            } else if (realise(child, new Trial<>(candidate.array(), next), times, made) <= level) {
                break;
            }
        }
        if (!rejected.isEmpty()
                && (made.isEmpty()
                        || best(made).lp.objective() > best(rejected).lp.objective() + NOTHING)) {
            realise(child, best(rejected), times, made);
        }
        lp = best(made).lp;
        cover.add(best(made).choice, times);
        return times;
    }

    /** Adds the child's nearest real cover to those made, and returns the cost with it. */
    private double realise(BranchClass child, Trial<int[]> trial, int times, List<Trial<BranchCover>> made) {
        BranchCover real = dives.realise(child, trial.choice);
        MergeLp next = Arrays.equals(real.profile, trial.choice) ? trial.lp : withChild(real.profile, times);
        made.add(new Trial<>(real, next));
        return next.objective();
    }

    private MergeLp withChild(int[] profile, int times) {
        int[] arriving = Arrays.stream(profile).map(count -> count * times).toArray();
        return optimise(lp.with(arriving, fixed, (double) times / branch.copies[open[fixed]]));
    }

    private static <T> Trial<T> best(List<Trial<T>> trials) {
        return trials.stream()
                .min(Comparator.comparingDouble(trial -> trial.lp.objective()))
                .orElseThrow();
    }

    /** Returns the profiles that the program mixes for the child, and then whole profiles near their mean. */
    private Set<IntBuffer> candidates(
            BranchClass child, List<MergeLp.BasicVariable> parts, int copies, int left, int times) {
        List<int[]> profiles = new ArrayList<>();
        double[] heavier = new double[child.heaviest + 2];
        for (MergeLp.BasicVariable part : parts) {
            int[] profile = new int[child.heaviest + 1];
            Arrays.setAll(profile, w -> part.change()[w] / copies);
            profiles.add(shuffled && times == 1 ? random.nextInt(profiles.size() + 1) : profiles.size(), profile);
            for (int w = child.heaviest, count = 0; w >= child.lightest; w--) {
                count += profile[w];
                heavier[w] += count * part.value() * copies / left;
            }
        }
        for (int i = 0; i < ROUNDINGS && parts.size() > 1 && times == 1; i++) {
            profiles.add(round(child, heavier));
        }
        Set<IntBuffer> distinct = new LinkedHashSet<>();
        profiles.forEach(profile -> distinct.add(IntBuffer.wrap(profile)));
        return distinct.isEmpty() ? Set.of(IntBuffer.wrap(child.cheapest(costs))) : distinct;
    }

    /** Rounds the mean number of subtrees of each weight or more, at random, so that their total weight is kept. */
    private int[] round(BranchClass child, double[] heavier) {
        int[] counts = new int[child.heaviest - child.lightest + 2];
        int[] order = new int[child.heaviest - child.lightest];
        for (int i = 0; i < order.length; i++) {
            order[i] = child.lightest + 1 + i;
            ArrayUtils.swap(order, i, random.nextInt(i + 1));
        }
        double carry = random.nextDouble(1e-3, 1 - 1e-3);
        for (int i = 0; i < order.length; i++) {
            carry += heavier[order[i]];
            counts[i + 1] = (int) carry;
            carry -= counts[i + 1];
        }
        counts[counts.length - 1] = (int) (heavier[child.lightest] + (random.nextInt(4) == 0 ? 1e-3 : 1 - 1e-3));
        Arrays.sort(counts);
        int[] profile = new int[child.heaviest + 1];
        for (int i = 1; i < counts.length; i++) {
            profile[child.heaviest + 1 - i] = counts[i] - counts[i - 1];
        }
        branch.work.spend(300);
        return profile;
    }

    /** Makes one of the program's merges, or else another, and returns false if no two subtrees can be merged. */
    private boolean fixMerge() {
        List<Merge> merges = new ArrayList<>();
        for (MergeLp.BasicVariable part : lp.parts(-1)) {
            int[] taken = new int[2];
            for (int w = 0, found = 0; found < 2; w++) {
                for (int i = part.change()[w]; i < 0; i++) {
                    taken[found++] = w;
                }
            }
            int times = Math.min(possible(taken[0], taken[1]), Math.max(1, (int) (part.value() - 1)));
            if (times > 0) {
                merges.add(
                        shuffled ? random.nextInt(merges.size() + 1) : merges.size(),
                        new Merge(taken[0], taken[1], times));
            }
        }
        for (int first = branch.heaviest; first >= branch.lightest; first--) {
            for (int second = Math.min(first, branch.heaviest + branch.distance - first);
                    second >= branch.lightest;
                    second--) {
                if (possible(first, second) > 0) {
                    merges.add(new Merge(first, second, 1));
                }
            }
        }
        double level = lp.objective() + NOTHING;
        List<Trial<Merge>> trials = new ArrayList<>();
        for (int i = 0; i < merges.size() && (i == 0 || trials.get(i - 1).lp.objective() > level); i++) {
            trials.add(new Trial<>(merges.get(i), optimise(lp.with(merges.get(i).change(branch), 0, 0))));
        }
        if (!trials.isEmpty()) {
            lp = best(trials).lp;
            cover.add(best(trials).choice);
        }
        return !trials.isEmpty();
    }

    private int possible(int first, int second) {
        return first == second ? cover.profile[first] / 2 : Math.min(cover.profile[first], cover.profile[second]);
    }
}
