package dev.treefold.lemma.bruteforce;

import dev.treefold.lemma.Sample;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Solves linear equations over integers from 0 to an upper bound. It knows nothing of trees, so the solutions it hands
 * to a checker owe nothing to the lemma under check.
 *
 * <p>From 0, it takes a row that does not hold and tries in turn to raise each variable that would help; one that has
 * had its turn stays as it is. That reaches each minimal solution once. In ILP(T) and its tree-fold form all solutions
 * are minimal: a leaf's variables have a fixed sum, and they determine the rest.
 */
public final class Equations {
    private static final int MAX_DEPTH = 2_000;

    private record Term(int row, int coefficient) {}

    private static final class Row {
        private final int[] raising;
        private final int[] lowering;
        private final int rhs;

        Row(Map<Integer, Integer> coefficients, int rhs) {
            this.raising = withSign(coefficients, 1);
            this.lowering = withSign(coefficients, -1);
            this.rhs = rhs;
        }

        int[] helping(long shortfall) {
            return shortfall > 0 ? raising : lowering;
        }
    }

    private final int[] upper;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<Term>> columns = new ArrayList<>();

    public Equations(int[] upper) {
        this.upper = upper.clone();
        while (columns.size() < upper.length) {
            columns.add(new ArrayList<>());
        }
    }

    /** Adds a row, given as the coefficient of each variable in it. */
    public void add(Map<Integer, Integer> coefficients, int rhs) {
        coefficients.forEach((variable, coefficient) -> columns.get(variable).add(new Term(rows.size(), coefficient)));
        rows.add(new Row(coefficients, rhs));
    }

    private static int[] withSign(Map<Integer, Integer> coefficients, int sign) {
        int[] variables = new int[coefficients.size()];
        int count = 0;
        for (Map.Entry<Integer, Integer> entry : coefficients.entrySet()) {
            if (Integer.signum(entry.getValue()) == sign) {
                variables[count++] = entry.getKey();
            }
        }
        return Arrays.copyOf(variables, count);
    }

    public boolean isSolution(int[] values) {
        if (values.length != upper.length) {
            return false;
        }
        long[] left = new long[rows.size()];
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] < 0 || values[variable] > upper[variable]) {
                return false;
            }
            if (values[variable] != 0) {
                for (Term term : columns.get(variable)) {
                    left[term.row()] += (long) term.coefficient() * values[variable];
                }
            }
        }
        return IntStream.range(0, left.length).allMatch(row -> left[row] == rows.get(row).rhs);
    }

    /** Offers the sample's solutions, or else all of them, until the visitor returns false. It must not keep the array. */
    public void visit(Optional<Sample> sample, Limit limit, Predicate<int[]> visitor) {
        if (sample.isEmpty()) {
            new Search(null, limit, visitor).descend(0);
            return;
        }
        SplittableRandom random = new SplittableRandom(sample.get().seed());
        boolean[] goOn = {true};
        for (int i = 0; i < sample.get().count() && goOn[0]; i++) {
            goOn[0] = false;
            new Search(random, limit, solution -> {
                        goOn[0] = visitor.test(solution);
                        return false;
                    })
                    .descend(0);
        }
    }

    private final class Search {
        private final @Nullable SplittableRandom random;
        private final Limit limit;
        private final Predicate<int[]> visitor;
        private final int[] value = new int[upper.length];
        private final boolean[] settled = new boolean[upper.length];
        private final long[] shortfall = new long[rows.size()];

        /** The rows that do not hold, and where each stands among them. */
        private final int[] broken = new int[rows.size()];

        private final int[] place = new int[rows.size()];
        private int brokenCount;

        Search(@Nullable SplittableRandom random, Limit limit, Predicate<int[]> visitor) {
            this.random = random;
            this.limit = limit;
            this.visitor = visitor;
            for (int row = 0; row < rows.size(); row++) {
                shift(row, rows.get(row).rhs);
            }
        }

        /** Returns false once the visitor has had enough. */
        boolean descend(int depth) {
            if (brokenCount == 0) {
                return visitor.test(value);
            }
            if (depth > MAX_DEPTH) {
                throw new LimitReachedException("the solutions are too large to search for");
            }
            int[] choices = choices();
            limit.spend(1 + brokenCount + choices.length);
            for (int variable : choices) {
                raise(variable, 1);
                if (!descend(depth + 1)) {
                    return false;
                }
                raise(variable, -1);
                settled[variable] = true;
            }
            for (int variable : choices) {
                settled[variable] = false;
            }
            return true;
        }

        /** Takes the row with the fewest variables that could still mend it, so that dead ends show early. */
        private int[] choices() {
            int[] fewest = usable(broken[0], Integer.MAX_VALUE);
            for (int i = 1; i < brokenCount && fewest.length > 0; i++) {
                int[] other = usable(broken[i], fewest.length);
                fewest = other.length < fewest.length ? other : fewest;
            }
            for (int i = 1; i < fewest.length && random != null; i++) {
                ArrayUtils.swap(fewest, i, random.nextInt(i + 1));
            }
            return fewest;
        }

        /** Lists up to so many variables that would help a row, and would push no row past mending. */
        private int[] usable(int row, int most) {
            int[] helping = rows.get(row).helping(shortfall[row]);
            int[] usable = new int[Math.min(most, helping.length)];
            int count = 0;
            for (int i = 0; i < helping.length && count < usable.length; i++) {
                limit.spend(1);
                if (canRise(helping[i])) {
                    usable[count++] = helping[i];
                }
            }
            return Arrays.copyOf(usable, count);
        }

        private boolean canRise(int variable) {
            for (Term term : columns.get(variable)) {
                long after = shortfall[term.row()] - term.coefficient();
                if (after != 0 && rows.get(term.row()).helping(after).length == 0) {
                    return false;
                }
            }
            return !settled[variable] && value[variable] < upper[variable];
        }

        private void raise(int variable, int by) {
            value[variable] += by;
            for (Term term : columns.get(variable)) {
                shift(term.row(), -(long) by * term.coefficient());
            }
        }

        private void shift(int row, long by) {
            boolean held = shortfall[row] == 0;
            shortfall[row] += by;
            if (held && shortfall[row] != 0) {
                place[row] = brokenCount;
                broken[brokenCount++] = row;
            } else if (!held && shortfall[row] == 0) {
                int last = broken[--brokenCount];
                broken[place[row]] = last;
                place[last] = place[row];
            }
        }
    }
}
