package dev.treefold.search.nested;

import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Isomorphic branches at one distance from the root, with the profiles known for them. A <em>profile</em> counts the
 * subtrees that cover the branch by their weight, root path included. Profiles and prices are indexed by that weight.
 */
final class BranchClass {
    final int vertex;
    final int distance;
    final int lightest;
    final int heaviest;
    final int leaves;
    final int height;
    final long volume;

    /** The distinct children, largest first, and how often each occurs. */
    final BranchClass[] children;

    final int[] copies;

    /** Whether the branch can be shared out in any way that its volume allows: it is a leaf or a star of unit edges. */
    final boolean divisible;

    final WorkMeter work;
    private final int number;
    private final long need;
    private final List<int[]> profiles = new ArrayList<>();

    private BranchClass(int number, int vertex, int distance, List<BranchClass> below, int budget, WorkMeter work) {
        this.work = work;
        this.number = number;
        this.vertex = vertex;
        this.distance = distance;
        Map<BranchClass, Integer> counted = new LinkedHashMap<>();
        int least = below.isEmpty() ? distance : budget;
        long most = distance;
        long carried = 0;
        long needed = 1;
        int tallest = 0;
        int tips = 0;
        for (BranchClass child : below) {
            counted.merge(child, 1, Integer::sum);
            least = Math.min(least, child.lightest);
            most += child.heaviest - distance;
            carried += child.volume + child.need * (child.distance - distance);
            needed = Math.max(needed, child.need);
            tallest = Math.max(tallest, child.height + 1);
            tips += child.leaves;
        }
        children = counted.keySet().toArray(BranchClass[]::new);
        copies = counted.values().stream().mapToInt(count -> count).toArray();
        lightest = least;
        heaviest = (int) Math.min(budget, most);
        leaves = Math.max(1, tips);
        height = tallest;
        volume = carried;
        need = carried == 0 ? 1 : Math.max(needed, (carried - 1) / (budget - distance) + 1);
        divisible = height <= 1 && volume == tips;
    }

    /** Returns the class of each vertex. */
    static BranchClass[] of(ReducedTree tree, int budget, WorkMeter work) {
        BranchClass[] classes = new BranchClass[tree.size];
        BranchClass[] leafAt = new BranchClass[budget + 1];
        Map<List<Object>, BranchClass> known = new HashMap<>();
        Comparator<BranchClass> largestFirst =
                Comparator.<BranchClass>comparingLong(each -> -each.volume).thenComparingInt(each -> each.number);
        for (int v = tree.size - 1; v >= 0; v--) {
            int vertex = v;
            int distance = (int) tree.distance[v];
            if (tree.isLeaf(v) && leafAt[distance] != null) {
                classes[v] = leafAt[distance];
                continue;
            }
            List<BranchClass> below = new ArrayList<>();
            for (int child = v + 1; child < tree.end[v]; child = tree.end[child]) {
                below.add(classes[child]);
            }
            below.sort(largestFirst);
            classes[v] = below.size() == 1
                    ? below.get(0)
                    : known.computeIfAbsent(
                            List.of(distance, below),
                            key -> new BranchClass(known.size(), vertex, distance, below, budget, work));
            leafAt[distance] = below.isEmpty() ? classes[v] : leafAt[distance];
        }
        work.spend(60L * tree.size);
        return classes;
    }

    /** Returns the positions of the children that are not leaves. */
    int[] innerChildren() {
        return IntStream.range(0, children.length)
                .filter(k -> !children[k].isLeaf())
                .toArray();
    }

    /** Returns the profile of the children that are leaves. */
    int[] leafProfile() {
        int[] profile = new int[heaviest + 1];
        for (int k = 0; k < children.length; k++) {
            profile[children[k].distance] += children[k].isLeaf() ? copies[k] : 0;
        }
        return profile;
    }

    /** Returns the costs under which each subtree costs its weight. */
    int[] byWeight() {
        return IntStream.rangeClosed(0, heaviest).toArray();
    }

    /** Returns the costs that count the subtrees. */
    int[] byCount() {
        return IntStream.rangeClosed(0, heaviest).map(w -> w < lightest ? 0 : 1).toArray();
    }

    boolean isLeaf() {
        return children.length == 0;
    }

    boolean hasProfiles() {
        return !profiles.isEmpty();
    }

    void add(int[] profile) {
        profiles.add(profile);
    }

    /** Forgets a profile that no cover was found for. The nearest cover's takes its place, and each next looser one. */
    void replace(int[] wanted, int[] reached) {
        if (profiles.removeIf(profile -> Arrays.equals(profile, wanted))) {
            profiles.add(reached);
            for (int w = lightest; w < heaviest; w++) {
                if (wanted[w] > 0) {
                    int[] looser = wanted.clone();
                    looser[w]--;
                    looser[w + 1]++;
                    profiles.add(looser);
                }
            }
        }
    }

    /** Returns the known profile that costs least. Every profile of a divisible branch counts as known. */
    int[] cheapest(int[] prices) {
        if (divisible) {
            return cheapestByVolume(prices);
        }
        work.spend(50 + 2L * profiles.size() * (heaviest - lightest + 1));
        int[] best = profiles.get(0);
        long least = Long.MAX_VALUE;
        for (int[] profile : profiles) {
            long cost = cost(profile, prices);
            if (cost < least) {
                least = cost;
                best = profile;
            }
        }
        return best;
    }

    long cost(int[] profile, int[] prices) {
        long cost = 0;
        for (int w = lightest; w <= heaviest; w++) {
            cost += (long) profile[w] * prices[w];
        }
        return cost;
    }

    /** Returns the cheapest profile whose weights below the top reach the volume, which bounds every real one. */
    int[] cheapestByVolume(int[] prices) {
        work.spend(50 + 2 * volume * (heaviest - lightest + 1));
        int[] profile = new int[heaviest + 1];
        long[] least = new long[(int) volume + 1];
        int[] last = new int[least.length];
        Arrays.fill(least, 1, least.length, Long.MAX_VALUE);
        for (int reached = 1; reached <= volume; reached++) {
            for (int w = lightest; w <= heaviest; w++) {
                long cost = prices[w] + least[Math.max(0, reached - w + distance)];
                if (cost < least[reached]) {
                    least[reached] = cost;
                    last[reached] = w;
                }
            }
        }
        for (int left = (int) volume; left > 0; left -= last[left] - distance) {
            profile[last[left]]++;
        }
        profile[distance] += isLeaf() ? 1 : 0;
        return profile;
    }
}
