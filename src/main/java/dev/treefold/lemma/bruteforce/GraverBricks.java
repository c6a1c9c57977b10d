package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.BrickSparsity;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** Holds the Graver elements of a program's matrix against a claimed λ and H. */
public final class GraverBricks {
    private final TreeFoldProgram program;
    private final BrickSparsity.Bound bound;
    private final Limit limit;
    private final List<IntVector> leafBasis;
    private final Map<IntVector, Long> fewestSummands = new HashMap<>();
    private final Set<List<IntVector>> judged = new HashSet<>();
    private List<IntVector> longest = List.of();
    private long mostBricks;
    private long mostSummands;
    private boolean spansTwoLevels;

    public GraverBricks(TreeFoldProgram program, BrickSparsity.Bound bound, Limit limit) {
        this.program = program;
        this.bound = bound;
        this.limit = limit;
        leafBasis = Graver.basis(program.blocks().get(program.blocks().size() - 1), limit);
    }

    /** Returns the most nonzero bricks that {@link #verdict} met in one element. */
    public long mostBricks() {
        return mostBricks;
    }

    public Verdict verdict(GraverElements basis) {
        if (basis.elements().isEmpty()) {
            return Verdict.vacuous(Hypotheses.NO_KERNEL);
        }
        for (IntVector g : basis.elements()) {
            limit.spend(g.size());
            List<IntVector> bricks = Assembly.split(program, g);
            spansTwoLevels = spansTwoLevels || branchesTwice(bricks);
            // The claims are about the nonzero bricks as a multiset, which many elements share.
            List<IntVector> nonzero =
                    bricks.stream().filter(brick -> !brick.isZero()).sorted().toList();
            longest = nonzero.size() > mostBricks ? bricks : longest;
            Optional<String> fault = judged.add(nonzero) ? fault(nonzero) : Optional.empty();
            if (fault.isPresent()) {
                return Verdict.violated("the Graver element " + bricks + " " + fault.get());
            }
        }
        return Verdict.held("the longest Graver element has " + named(longest)
                        + ", and zero elsewhere. Every sum of some bricks is in H for " + basis
                        + ", which have at most " + mostBricks + " nonzero bricks and " + mostSummands
                        + " summands, with lambda = " + bound.lambda())
                .measuring("bricks / lambda", BigInteger.valueOf(mostBricks), bound.lambda())
                .measuring("summands / lambda", BigInteger.valueOf(mostSummands), bound.lambda())
                .noting("three nonzero bricks", mostBricks >= 3)
                .noting(
                        "three levels and three nonzero bricks",
                        program.blocks().size() >= 3 && mostBricks >= 3)
                .noting("an element that branches at two levels", spansTwoLevels)
                .noting(
                        "a shape large enough to test the bound",
                        exceedsLambda(program.bricks().size()))
                .noting("the whole Graver basis", basis.isWhole());
    }

    private static String named(List<IntVector> bricks) {
        return IntStream.range(0, bricks.size())
                .filter(i -> !bricks.get(i).isZero())
                .mapToObj(i -> bricks.get(i) + " in brick " + (i + 1))
                .collect(Collectors.joining(", "));
    }

    private boolean exceedsLambda(long count) {
        return BigInteger.valueOf(count).compareTo(bound.lambda()) > 0;
    }

    /** Returns whether the number of nodes with a nonzero brick below them grows at two levels. */
    private boolean branchesTwice(List<IntVector> bricks) {
        int[] touched = new int[program.blocks().size()];
        for (Node node : program.nodes()) {
            touched[node.depth()] +=
                    bricks.subList(node.from(), node.to()).stream().allMatch(IntVector::isZero) ? 0 : 1;
        }
        return Arrays.stream(touched).distinct().count() >= 3;
    }

    private Optional<String> fault(List<IntVector> bricks) {
        if (exceedsLambda(bricks.size())) {
            return Optional.of("has " + bricks.size() + " nonzero bricks, but lambda = " + bound.lambda());
        }
        long summands = bricks.stream()
                .mapToLong(brick -> fewestSummands.computeIfAbsent(brick, this::countSummands))
                .sum();
        if (exceedsLambda(summands)) {
            return Optional.of(
                    "needs " + summands + " elements of the leaf block's basis, but lambda = " + bound.lambda());
        }
        mostBricks = Math.max(mostBricks, bricks.size());
        mostSummands = Math.max(mostSummands, summands);
        Set<IntVector> sums = new TreeSet<>(Set.of(IntVector.zero(program.width())));
        for (IntVector brick : bricks) {
            limit.spend((long) sums.size() * brick.size());
            sums.addAll(sums.stream().map(brick::plus).toList());
        }
        return sums.stream()
                .filter(bound.h().negate())
                .findFirst()
                .map(sum -> "has bricks that add up to " + sum + ", which is not in H");
    }

    /** Returns the fewest conformal summands from G(A_τ), by a breadth-first search over what is left of the brick. */
    private long countSummands(IntVector brick) {
        Set<IntVector> rests = Set.of(brick);
        long count = 0;
        while (!rests.contains(IntVector.zero(brick.size()))) {
            Validate.validState(!rests.isEmpty(), "%s is not a positive sum of the leaf block's basis", brick);
            limit.spend((long) rests.size() * leafBasis.size());
            rests = rests.stream()
                    .flatMap(rest ->
                            leafBasis.stream().filter(g -> g.conforms(rest)).map(rest::minus))
                    .collect(Collectors.toSet());
            count++;
        }
        return count;
    }
}
