package dev.treefold.program.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fills in missing bounds from the rows, so that a price that is off by a rounding error still gives a finite bound. */
final class ImpliedBounds {
    private static final int PASSES = 8;

    private ImpliedBounds() {}

    /** Returns the bounds of each brick's variables. Those that the program gives stay as they are. */
    static Interval[][] of(TreeFoldProgram program, Limit limit) {
        Interval[][] bounds = program.bricks().stream()
                .map(brick -> brick.bounds().toArray(Interval[]::new))
                .toArray(Interval[][]::new);
        for (int pass = 0;
                pass < PASSES && !Arrays.stream(bounds).flatMap(Arrays::stream).allMatch(Interval::isFinite);
                pass++) {
            // From the last node back, so that a leaf's rows, which give the tightest bounds, come before its
            // ancestors'.
            for (int v = program.nodes().size() - 1; v >= 0; v--) {
                Node node = program.nodes().get(v);
                for (int row = 0; row < node.rhs().size(); row++) {
                    fill(program, node, row, BigInteger.ONE, bounds, limit);
                    if (program.sense() == TreeFoldProgram.Sense.EQUAL) {
                        fill(program, node, row, BigInteger.ONE.negate(), bounds, limit);
                    }
                }
            }
        }
        return bounds;
    }

    private record Term(BigInteger factor, int brick, int variable, BigInteger least) {}

    /** Reads the row, times a sign, as Σ terms ≤ rhs. If each term has a least value, none can pass it by more than the rest. */
    private static void fill(
            TreeFoldProgram program, Node node, int row, BigInteger sign, Interval[][] bounds, Limit limit) {
        List<Term> terms = new ArrayList<>();
        for (int i = node.from(); i < node.to(); i++) {
            limit.spend(bounds[i].length);
            for (int j = 0; j < bounds[i].length; j++) {
                BigInteger factor =
                        program.blocksOf(i).get(node.depth()).get(row, j).multiply(sign);
                if (factor.signum() != 0) {
                    Optional<BigInteger> end = bounds[i][j].end(factor.negate());
                    if (end.isEmpty()) {
                        return;
                    }
                    terms.add(new Term(factor, i, j, end.get().multiply(factor)));
                }
            }
        }
        BigInteger rest =
                terms.stream().map(Term::least).reduce(node.rhs().get(row).multiply(sign), BigInteger::subtract);
        for (Term term : terms) {
            Interval given = bounds[term.brick()][term.variable()];
            if (!given.isFinite()) {
                Interval most =
                        new Interval(Optional.empty(), Optional.of(term.least().add(rest)));
                bounds[term.brick()][term.variable()] = Ranges.meet(given, Ranges.divide(most, term.factor()));
            }
        }
    }
}
