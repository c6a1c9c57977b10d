package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program of Section 2.2, in its plain form: a cheapest path through one layer per brick. A state is the
 * sum of the bricks so far, and both states and bricks lie in H. Layer i holds the optima of the paper's subproblem i,
 * one for each state. It takes n·|H|² steps.
 */
public final class DynamicProgram {
    private DynamicProgram() {}

    /** The bricks chosen so far, as the latest and the path before it. */
    private record Path(
            BigInteger cost, IntVector latest, @Nullable Path before) {
        List<IntVector> bricks() {
            Deque<IntVector> bricks = new ArrayDeque<>();
            for (Path at = this; at.before != null; at = at.before) {
                bricks.push(at.latest);
            }
            return List.copyOf(bricks);
        }
    }

    /** Returns the best step of this length from a feasible point, if one lowers the objective. */
    public static Optional<Step> bestStep(
            TreeFoldProgram program, List<IntVector> point, BigInteger length, Set<IntVector> h, Limit limit) {
        BiPredicate<Integer, IntVector> staysInBounds =
                (i, move) -> program.bricks().get(i).contains(point.get(i).plus(move.times(length)));
        return cheapest(program, h, staysInBounds, limit)
                .map(z -> new Step(
                        length, z, program.objective(z).multiply(length).negate()));
    }

    /** Returns a direction of negative cost that no bound limits. A feasible program has one iff it is unbounded. */
    public static Optional<List<IntVector>> ray(TreeFoldProgram program, Set<IntVector> h, Limit limit) {
        IntVector anywhere = IntVector.zero(program.width());
        return cheapest(
                program,
                h,
                (i, move) -> program.bricks().get(i).longestStep(anywhere, move).isEmpty(),
                limit);
    }

    private static Optional<List<IntVector>> cheapest(
            TreeFoldProgram program, Set<IntVector> h, BiPredicate<Integer, IntVector> allowed, Limit limit) {
        program.requireSharedBlocks();
        program.requireEquations();
        IntVector zero = IntVector.zero(program.width());
        Map<IntVector, Path> layer = Map.of(zero, new Path(BigInteger.ZERO, zero, null));
        List<List<IntMatrix>> ending = endingBlocks(program);
        long links = 0;
        for (int i = 0; i < ending.size(); i++) {
            Map<IntVector, Path> next = new LinkedHashMap<>();
            limit.spend(h.size());
            for (IntVector move : h) {
                if (allowed.test(i, move)) {
                    BigInteger cost = program.bricks().get(i).cost().dot(move);
                    limit.spend(layer.size());
                    layer.forEach((prefix, path) -> {
                        IntVector sum = prefix.plus(move);
                        if (h.contains(sum)) {
                            Path longer = new Path(path.cost().add(cost), move, path);
                            next.merge(sum, longer, DynamicProgram::cheaper);
                        }
                    });
                }
            }
            // The rows extended to the left, our "prefix form": where a node ends, its block vanishes on the sum so
            // far.
            for (IntMatrix block : ending.get(i)) {
                next.keySet().removeIf(sum -> !block.times(sum).isZero());
            }
            layer = next;
            links += next.size();
            SizeLimits.require(links, SizeLimits.LINKS, "states");
        }
        return layer.values().stream()
                .reduce(DynamicProgram::cheaper)
                .filter(path -> path.cost().signum() < 0)
                .map(Path::bricks);
    }

    private static Path cheaper(Path a, Path b) {
        return b.cost().compareTo(a.cost()) < 0 ? b : a;
    }

    private static List<List<IntMatrix>> endingBlocks(TreeFoldProgram program) {
        List<List<IntMatrix>> ending = new ArrayList<>();
        program.bricks().forEach(brick -> ending.add(new ArrayList<>()));
        for (Node node : program.nodes()) {
            ending.get(node.to() - 1).add(program.blocks().get(node.depth()));
        }
        return ending;
    }
}
