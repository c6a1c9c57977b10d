package dev.treefold.search.nested;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Turns profiles into real covers, from the root down. A branch that misses its profile gives the nearest it found. */
final class NestedDive {
    private static final int TRIES = 4;

    final SplittableRandom random = new SplittableRandom(3);
    private final Map<BranchClass, Map<IntBuffer, Tried>> known = new HashMap<>();
    private int pass;

    private record Tried(BranchCover cover, int pass) {}

    /** Aims at this many subtrees. Each call tries again, in another order, where the last one missed. */
    BranchCover cover(BranchClass root, int salesmen) {
        int[] wanted = new int[root.heaviest + 1];
        wanted[root.heaviest] = salesmen;
        return new VertexDive(this, root, wanted, root.byCount(), ++pass > 1).run();
    }

    BranchCover realise(BranchClass branch, int[] wanted) {
        Map<IntBuffer, Tried> own = known.computeIfAbsent(branch, any -> new HashMap<>());
        Tried before = own.get(IntBuffer.wrap(wanted));
        if (before != null && (before.pass == pass || before.cover.overflow(wanted) == 0)) {
            return before.cover;
        }
        BranchCover best = branch.divisible ? BranchCover.filling(branch, wanted) : dive(branch, wanted);
        best = before != null && before.cover.overflow(wanted) < best.overflow(wanted) ? before.cover : best;
        if (best.overflow(wanted) > 0) {
            branch.replace(wanted, best.profile);
        }
        own.put(IntBuffer.wrap(wanted), new Tried(best, pass));
        return best;
    }

    private BranchCover dive(BranchClass branch, int[] wanted) {
        VertexDive first = new VertexDive(this, branch, wanted, branch.byWeight(), pass > 1);
        BranchCover best = first.run();
        for (int tries = 1; tries < TRIES && first.wasPromising() && best.overflow(wanted) > 0; tries++) {
            BranchCover next = new VertexDive(this, branch, wanted, branch.byWeight(), true).run();
            best = next.overflow(wanted) < best.overflow(wanted) ? next : best;
        }
        return best;
    }
}
