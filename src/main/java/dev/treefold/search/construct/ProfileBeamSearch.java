package dev.treefold.search.construct;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Bounded load profiles, for many salesmen and a small budget. A profile counts the subtrees through a vertex by their
 * weight. Each vertex keeps only the few profiles that look cheapest under the LP's prices.
 */
public final class ProfileBeamSearch {
    /** How many of a child's profiles its parent tries. */
    private static final int CHOICES = 16;

    private static final int ALONE = -1;

    private final ReducedTree tree;
    private final int budget;
    private final int width;
    private final WorkMeter work;

    /** A profile's hash is the sum of its subtrees' codes. A collision only loses a profile. */
    private final long[] code;

    /** How a profile came about: the last step, and those before it. */
    private sealed interface History {
        @Nullable
        History before();
    }

    /** A child's profile was chosen. Its subtrees arrive, and the full ones need no placing. */
    private record Chose(
            @Nullable History before, int child, @Nullable History below) implements History {}

    /** A subtree that arrived with this weight joined one with the other, or stayed alone. */
    private record Placed(@Nullable History before, int weight, int partner) implements History {}

    private static final class BeamEntry {
        final int[] count;
        final long hash;
        final @Nullable History history;
        final double cost;

        BeamEntry(int[] count, long hash, @Nullable History history, double cost) {
            this.count = count;
            this.hash = hash;
            this.history = history;
            this.cost = cost;
        }
    }

    private record Option(BeamEntry from, int partner, long hash, double cost) {}

    private ProfileBeamSearch(ReducedTree tree, int budget, int width, SplittableRandom random, WorkMeter work) {
        this.tree = tree;
        this.budget = budget;
        this.width = width;
        this.work = work;
        code = random.longs(budget + 1L).toArray();
    }

    /**
     * Returns a cover within the budget.
     *
     * @param costs from {@link dev.treefold.search.dual.IterativeScaling#costsAfter} on the tree's open node
     */
    public static LeafPartition cover(
            ReducedTree tree, int budget, double[][] costs, int width, SplittableRandom random, WorkMeter work) {
        ProfileBeamSearch beam = new ProfileBeamSearch(tree, budget, width, random, work);
        return beam.replay(beam.best(costs, 0.04 + 0.1 * random.nextDouble()));
    }

    /** The prices leave many ties. The surcharge on free room breaks them toward full subtrees beside empty ones. */
    private BeamEntry best(double[][] costs, double surcharge) {
        Deque<List<BeamEntry>> done = new ArrayDeque<>();
        double[] cost = new double[budget + 1];
        for (int v = tree.size - 1; v >= 0; v--) {
            int distance = (int) tree.distance[v];
            int[] count = new int[budget + 1];
            count[distance] = tree.isLeaf(v) ? 1 : 0;
            List<BeamEntry> beam = List.of(new BeamEntry(count, count[distance] * code[distance], null, 0));
            for (int child = v + 1; child < tree.end[v]; child = tree.end[child]) {
                for (int w = distance; w <= budget; w++) {
                    cost[w] = costs[child][w] + surcharge * Math.sqrt(1 - (double) w / budget);
                }
                beam = absorb(beam, child, done.pop(), cost);
            }
            done.push(beam);
        }
        return Collections.min(
                done.pop(),
                Comparator.comparingInt(profile -> Arrays.stream(profile.count).sum()));
    }

    private List<BeamEntry> absorb(List<BeamEntry> beam, int child, List<BeamEntry> below, double[] cost) {
        int shared = (int) tree.distance[tree.parent[child]];
        List<BeamEntry> all = new ArrayList<>();
        for (BeamEntry arriving : below.subList(0, Math.min(CHOICES, below.size()))) {
            List<BeamEntry> current = new ArrayList<>();
            for (BeamEntry profile : beam) {
                int[] count = profile.count.clone();
                count[budget] += arriving.count[budget];
                double sum = 0;
                for (int w = shared; w <= budget; w++) {
                    sum += count[w] * cost[w];
                }
                current.add(new BeamEntry(
                        count,
                        profile.hash + arriving.count[budget] * code[budget],
                        new Chose(profile.history, child, arriving.history),
                        sum));
            }
            work.spend((100 + 2L * budget) * beam.size());
            for (int w = budget - 1; w > shared; w--) {
                for (int left = arriving.count[w]; left > 0; left--) {
                    current = place(current, w, shared, cost);
                }
            }
            all.addAll(current);
        }
        all.sort(Comparator.comparingDouble(profile -> profile.cost));
        Set<Long> seen = new HashSet<>();
        return all.stream()
                .filter(profile -> seen.add(profile.hash))
                .limit(width)
                .toList();
    }

    private List<BeamEntry> place(List<BeamEntry> beam, int weight, int shared, double[] cost) {
        List<Option> options = new ArrayList<>();
        for (BeamEntry from : beam) {
            options.add(new Option(from, ALONE, from.hash + code[weight], from.cost + cost[weight]));
            for (int partner = shared + 1; partner + weight - shared <= budget; partner++) {
                if (from.count[partner] > 0) {
                    int joined = partner + weight - shared;
                    options.add(new Option(
                            from,
                            partner,
                            from.hash + code[joined] - code[partner],
                            from.cost + cost[joined] - cost[partner]));
                }
            }
        }
        work.spend(150L * options.size() + 2L * budget * beam.size());
        options.sort(Comparator.comparingDouble(Option::cost));
        Set<Long> seen = new HashSet<>();
        List<BeamEntry> next = new ArrayList<>();
        for (Option option : options) {
            if (next.size() < width && seen.add(option.hash())) {
                int[] count = option.from().count.clone();
                if (option.partner() == ALONE) {
                    count[weight]++;
                } else {
                    count[option.partner()]--;
                    count[option.partner() + weight - shared]++;
                }
                next.add(new BeamEntry(
                        count,
                        option.hash(),
                        new Placed(option.from().history, weight, option.partner()),
                        option.cost()));
            }
        }
        return next;
    }

    /** Follows the choices down from the root, then makes the joins from the leaves up. */
    private LeafPartition replay(BeamEntry root) {
        List<List<History>> steps = new ArrayList<>();
        Map<Integer, @Nullable History> chosen = new HashMap<>();
        chosen.put(0, root.history);
        for (int v = 0; v < tree.size; v++) {
            List<History> own = new ArrayList<>();
            for (History step = chosen.remove(v); step != null; step = step.before()) {
                own.add(step);
                if (step instanceof Chose chose) {
                    chosen.put(chose.child(), chose.below());
                }
            }
            Collections.reverse(own);
            steps.add(own);
        }
        UnionFind groups = new UnionFind(tree);
        Deque<GroupsByWeight> done = new ArrayDeque<>();
        for (int v = tree.size - 1; v >= 0; v--) {
            int shared = (int) tree.distance[v];
            GroupsByWeight here = new GroupsByWeight();
            GroupsByWeight arriving = here;
            if (tree.isLeaf(v)) {
                here.at(shared).push(v);
            }
            for (History step : steps.get(v)) {
                if (!(step instanceof Placed placed)) {
                    arriving = done.pop();
                } else if (placed.partner() == ALONE) {
                    here.at(placed.weight()).push(arriving.at(placed.weight()).pop());
                } else {
                    int partner = here.at(placed.partner()).pop();
                    groups.join(arriving.at(placed.weight()).pop(), partner);
                    here.at(placed.partner() + placed.weight() - shared).push(partner);
                }
            }
            done.push(here);
        }
        work.spend(300L * tree.size);
        return groups.toPartition();
    }

    /** The groups at a vertex, by weight. */
    private static final class GroupsByWeight {
        private final Map<Integer, Deque<Integer>> groups = new HashMap<>();

        Deque<Integer> at(int weight) {
            return groups.computeIfAbsent(weight, any -> new ArrayDeque<>());
        }
    }
}
