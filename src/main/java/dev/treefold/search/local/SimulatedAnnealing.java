package dev.treefold.search.local;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.SplittableRandom;

/**
 * Simulated annealing that moves and swaps whole branches until every load is within a target. The energy is the
 * weight above the target plus a share of all weight, so that shared edges are shed even where there is room.
 */
public final class SimulatedAnnealing {
    /** The most salesmen times vertices that a run may hold in memory. */
    public static final long MAX_CELLS = 8_000_000;

    private static final int WORK_PER_TRY = 45;
    private static final int WORK_PER_STEP = 3;

    private final ReducedTree tree;
    private final SplittableRandom random;
    private final WorkMeter work;
    private final int[] leavesBefore;
    private final int[] candidates;
    private final int[] candidatesBefore;
    private final long[] detour;
    private int count;

    /** How a run cools, and the share of all weight in its energy. Temperatures are weights. */
    public record Schedule(double hot, double cold, long tries, double weightPenalty) {
        /** No one schedule suits all trees, so each run draws its own. The heat is the first temperature, in budgets. */
        public static Schedule draw(SplittableRandom random, double heat, long budget, long tries) {
            double hot = Math.max(heat * budget, 0.15 + 0.3 * random.nextDouble());
            double cold = Math.max(0.1, hot / 30 * StrictMath.pow(0.03, random.nextDouble()));
            return new Schedule(hot, cold, tries, 0.01 * StrictMath.pow(30, random.nextDouble()));
        }
    }

    /** The state of the search that a run works for. */
    public interface Goal {
        /** Returns the makespan to reach now, or a negative number to end the run. */
        long target();

        void reached(LeafPartition cover);
    }

    public SimulatedAnnealing(ReducedTree tree, SplittableRandom random, WorkMeter work) {
        this.tree = tree;
        this.random = random;
        this.work = work;
        leavesBefore = new int[tree.size + 1];
        for (int v = 0; v < tree.size; v++) {
            leavesBefore[v + 1] = leavesBefore[v] + (tree.isLeaf(v) ? 1 : 0);
        }
        candidates = new int[tree.size];
        candidatesBefore = new int[tree.size + 1];
        detour = new long[tree.size];
    }

    public void run(AnnealingState state, Schedule schedule, Goal goal) {
        long target = goal.target();
        for (long done = 0; done < schedule.tries() && target >= 0; target = goal.target()) {
            double progress = (double) done / schedule.tries();
            double temperature = schedule.hot() * StrictMath.pow(schedule.cold() / schedule.hot(), progress);
            chooseCandidates(state, temperature / schedule.weightPenalty());
            long batch = Math.min(Math.max(300, tree.size), schedule.tries() / 30 + 1);
            int tried = 0;
            boolean reached = state.makespan() <= target;
            while (!reached && tried++ < batch && state.steps < 1_000_000L + tree.size) {
                reached = tryMove(state, target, temperature, schedule.weightPenalty()) && state.makespan() <= target;
            }
            if (reached) {
                goal.reached(new LeafPartition(tree, state.owner.clone()));
            }
            done += tried + 1;
            work.spend((long) WORK_PER_TRY * tried + WORK_PER_STEP * (state.steps + (reached ? 8L : 2L) * tree.size));
            state.steps = 0;
        }
    }

    /** Lists the vertices worth moving: those not far below a shared vertex, since another salesman must walk there. */
    private void chooseCandidates(AnnealingState state, double scale) {
        double reach = -2 * scale * StrictMath.log(random.nextDouble()) * (random.nextInt(8) == 0 ? 8 : 1);
        count = 0;
        for (int v = 1; v < tree.size; v++) {
            int parent = tree.parent[v];
            detour[v] = state.passing[parent] > 1 ? 0 : detour[parent] + tree.weight[parent];
            candidatesBefore[v] = count;
            if (detour[v] <= reach || detour[parent] == 0) {
                candidates[count++] = v;
            }
        }
        candidatesBefore[tree.size] = count;
    }

    /** Returns whether a move was made that brought a salesman within the target. */
    private boolean tryMove(AnnealingState state, long target, double temperature, double weightPenalty) {
        long bits = random.nextLong();
        int vertex = candidates[below(bits, count)];
        int giver = ownerUnder(state, vertex, bits >>> 20);
        int region = tree.parent[vertex];
        for (long climb = Long.numberOfTrailingZeros(bits >>> 44); region > 0; region = tree.parent[region]) {
            state.steps++;
            if (state.passing[region] > 1 && climb-- <= 0) {
                break;
            }
        }
        region = (bits >>> 62) == 0 ? 0 : region;
        long more = random.nextLong();
        int first = candidatesBefore[region + 1];
        int other = candidates[first + below(more, candidatesBefore[tree.end[region]] - first)];
        int taker = ownerUnder(state, other, more >>> 20);
        if (taker == giver) {
            taker = (giver + 1 + below(more >>> 40, state.salesmen - 1)) % state.salesmen;
            other = 0;
        }
        boolean nested = other <= vertex ? vertex < tree.end[other] : other < tree.end[vertex];
        boolean swap = !nested && (more >>> 62) != 0;

        int fork = state.fork(giver, vertex);
        long giverLoad = state.load(giver) - state.shed(giver, vertex, fork);
        long takerLoad = state.load(taker);
        if (swap) {
            int otherFork = state.fork(taker, other);
            giverLoad += state.gain(giver, taker, other, vertex, fork);
            takerLoad += state.gain(taker, giver, vertex, other, otherFork) - state.shed(taker, other, otherFork);
        } else {
            takerLoad += state.gain(taker, giver, vertex, 0, 0);
        }
        long overBefore = Math.max(0, state.load(giver) - target) + Math.max(0, state.load(taker) - target);
        long overAfter = Math.max(0, giverLoad - target) + Math.max(0, takerLoad - target);
        double change = (double) (overAfter - overBefore)
                + weightPenalty * (double) (giverLoad + takerLoad - state.load(giver) - state.load(taker));
        if (change > 0 && !accepts(change / temperature)) {
            return false;
        }
        state.move(giver, taker, vertex);
        if (swap) {
            state.move(taker, giver, other);
        }
        return overBefore > 0 && overAfter == 0;
    }

    /** Accepts with probability about e^-x, by plain arithmetic so that every machine decides alike. */
    private boolean accepts(double x) {
        double root = 1 - x / 16;
        double square = root * root * root * root;
        return root > 0 && random.nextDouble() < square * square * square * square;
    }

    private int ownerUnder(AnnealingState state, int vertex, long bits) {
        int first = leavesBefore[vertex];
        return state.owner[tree.leaves[first + below(bits, leavesBefore[tree.end[vertex]] - first)]];
    }

    /** Maps the low 20 bits to a number below the bound. */
    private static int below(long bits, int bound) {
        return (int) (((bits & 0xFFFFF) * bound) >>> 20);
    }
}
