package dev.treefold.lemma;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** The optimal points are those without an improving Graver element. Every feasible point of a case is tried. */
public final class GraverOptimality implements Lemma<GraverOptimality.Case> {
    /**
     * A program with finite bounds. One block and one brick make a general integer program.
     *
     * @param squares a factor q ≥ 0 for each variable x, which adds q·x² to the objective
     */
    public record Case(TreeFoldProgram program, IntVector squares) {
        public Case {
            int size = variables(program);
            Validate.isTrue(squares.size() == size, "the squares need %d factors", size);
        }

        /** Takes the program's own linear objective. */
        public Case(TreeFoldProgram program) {
            this(program, IntVector.zero(variables(program)));
        }
    }

    private final BiFunction<IntMatrix, Limit, List<IntVector>> testSet;

    /** Checks {@link Graver#basis}. */
    public GraverOptimality() {
        this(Graver::basis);
    }

    /** Checks whether another list of directions improves every point that is not optimal. */
    public GraverOptimality(BiFunction<IntMatrix, Limit, List<IntVector>> testSet) {
        this.testSet = testSet;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        LinearSystem system = LinearSystem.of(input.program(), limit);
        IntVector squares = input.squares();
        if (system.atMost()) {
            return Verdict.vacuous(Hypotheses.INEQUALITIES);
        }
        if (IntStream.range(0, squares.size()).anyMatch(j -> squares.get(j).signum() < 0)) {
            return Verdict.vacuous("the objective is not convex");
        }
        Map<IntVector, BigInteger> values = new LinkedHashMap<>();
        for (IntVector x : BoxSearch.points(system, limit)) {
            IntVector squared = IntVector.generate(x.size(), j -> x.get(j).pow(2));
            values.put(x, system.cost().dot(x).add(squares.dot(squared)));
        }
        if (values.size() < 2) {
            return Verdict.vacuous("there are fewer than two feasible points");
        }
        List<IntVector> basis = testSet.apply(system.matrix(), limit);
        BigInteger optimum = Collections.min(values.values());
        int optimal = 0;
        for (Map.Entry<IntVector, BigInteger> point : values.entrySet()) {
            IntVector x = point.getKey();
            BigInteger value = point.getValue();
            Optional<IntVector> better = basis.stream()
                    .filter(g -> {
                        limit.spend(g.size());
                        return values.getOrDefault(x.plus(g), value).compareTo(value) < 0;
                    })
                    .findFirst();
            if (better.isEmpty() && !value.equals(optimum)) {
                return Verdict.violated(
                        "no element improves " + x + ", which costs " + value + " where the optimum is " + optimum);
            }
            optimal += better.isEmpty() ? 1 : 0;
        }
        return Verdict.held("of " + values.size() + " feasible points, only the " + optimal + " of least cost, "
                        + optimum + ", have no improving element")
                .noting("squares in the objective", !squares.isZero())
                .noting("several optima", optimal > 1)
                .noting("twenty points that are not optimal", values.size() - optimal >= 20);
    }

    private static int variables(TreeFoldProgram program) {
        return program.bricks().stream().mapToInt(brick -> brick.cost().size()).sum();
    }
}
