package dev.treefold.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.generate.SeedUnderTest;
import dev.treefold.lemma.bruteforce.Equations;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class EquationsTest {
    private static final int VARIABLES = 6;
    private static final int VALUES = 3;

    /** Each group of three variables sums to 2, which makes every solution minimal. */
    @Property(tries = 60)
    void findsWhatCountingThroughAllValuesFinds(
            @ForAll @Size(VARIABLES) List<@IntRange(min = 1, max = 2) Integer> bounds,
            @ForAll @Size(VARIABLES) List<@IntRange(min = -2, max = 2) Integer> row,
            @ForAll @IntRange(min = -1, max = 1) int lastRhs,
            @ForAll @SeedUnderTest long seed) {
        int[] upper = bounds.stream().mapToInt(bound -> bound).toArray();
        int[][] rows = {
            {1, 1, 1, 0, 0, 0},
            {0, 0, 0, 1, 1, 1},
            row.stream().mapToInt(entry -> entry).toArray()
        };
        int[] rhs = {2, 2, lastRhs};
        Equations equations = new Equations(upper);
        for (int r = 0; r < rows.length; r++) {
            Map<Integer, Integer> terms = new LinkedHashMap<>();
            for (int i = 0; i < VARIABLES; i++) {
                terms.put(i, rows[r][i]);
            }
            equations.add(terms, rhs[r]);
        }
        List<String> expected = new ArrayList<>();
        for (int code = 0; code < 729; code++) {
            int[] x = new int[VARIABLES];
            for (int i = 0, rest = code; i < VARIABLES; i++, rest /= VALUES) {
                x[i] = rest % VALUES;
            }
            boolean solves = IntStream.range(0, VARIABLES).allMatch(i -> x[i] <= upper[i])
                    && IntStream.range(0, rows.length)
                            .allMatch(r -> IntStream.range(0, VARIABLES)
                                            .map(i -> rows[r][i] * x[i])
                                            .sum()
                                    == rhs[r]);
            if (solves != equations.isSolution(x)) {
                throw new AssertionError("isSolution is wrong about " + Arrays.toString(x));
            }
            if (solves) {
                expected.add(Arrays.toString(x));
            }
        }
        List<String> all = new ArrayList<>();
        equations.visit(Optional.empty(), Limit.none(), x -> all.add(Arrays.toString(x)));
        assertThat(all).containsExactlyInAnyOrderElementsOf(expected);
        List<String> sampled = new ArrayList<>();
        equations.visit(Optional.of(new Sample(seed, 4)), Limit.none(), x -> sampled.add(Arrays.toString(x)));
        assertThat(sampled).hasSize(expected.isEmpty() ? 0 : 4).allMatch(expected::contains);
    }

    /** The terms count the ways to deal four leaves to the locations of 1+1+1+1, 2+1+1, 2+2, 3+1 and 4. */
    @Test
    void listsEverySolutionOfIlpOnce() {
        ConfigurationIlp ilp =
                new IlpInstance(TreeNotesTest.tree("ra1 rb1 rc1 rd1"), 4, IlpInstance.Family.ALL).ilp(Limit.none());
        List<IlpSolution> solutions = new ArrayList<>();
        new IlpDefinition(ilp).solve(ilp.rows(), Optional.empty(), Limit.none(), solutions::add);
        assertThat(solutions).hasSize(1 + 12 + 6 + 24 + 24).doesNotHaveDuplicates();
    }
}
