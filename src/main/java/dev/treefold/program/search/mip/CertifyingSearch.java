package dev.treefold.program.search.mip;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.search.simplex.TreeSimplex.Outcome;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search on one program. It solves the LP, and then gives turns of growing length to a dive for points, to the
 * dynamic program, to a branching proof, and to the same search on a few of the bricks.
 */
public final class CertifyingSearch {
    private static final int MOST_DEPTH = 700;
    private static final int MOST_RESTARTS = 10;

    /** After this many turns in a row in which no method used its share up, more work would change nothing. */
    private static final int MOST_IDLE_TURNS = 8;

    private static final double FAR_FROM_ORIGIN = 1e6;

    /** Ends a method at once when a point closes the gap. */
    private static final class Settled extends RuntimeException {
        private static final long serialVersionUID = 1;

        Settled() {
            super(null, null, false, false);
        }
    }

    private final Results results;
    private final IntPredicate free;

    /** Whether this is the whole program. A search on a neighbourhood only looks for points. */
    private final boolean whole;

    private final SplittableRandom random;
    private SparseProgram model;
    private LinearRelaxation compact;
    private BranchAndBound compactSearch;
    private @Nullable LinearRelaxation convexified;
    private @Nullable BranchAndBound convexifiedSearch;
    private Optional<Outcome> root = Optional.empty();

    /** The bound that the checker has confirmed, and the one that floating point believes. */
    private double bound = Double.NEGATIVE_INFINITY;

    private double believed = Double.NEGATIVE_INFINITY;

    /** How far above the bound the next proof aims. */
    private double stride = 1;

    private boolean hullsTried;
    private int idleTurns;
    private int neighbourhood = 8;
    private int turns;
    private int restarts;
    private int mostDepth = MOST_DEPTH;

    /** Searches for the cheapest point, or with {@code costs} false for any. */
    public static CertifyingSearch of(TreeFoldProgram program, boolean costs, Results results, Limit limit) {
        BigInteger unit = program.bricks().stream()
                .flatMap(brick -> IntStream.range(0, brick.cost().size()).mapToObj(brick.cost()::get))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        List<IntVector> origin = program.bricks().stream()
                .map(brick -> IntVector.generate(
                        brick.cost().size(), j -> brick.bounds().get(j).nearest(BigInteger.ZERO)))
                .toList();
        return new CertifyingSearch(
                new SparseProgram(program, costs ? unit : BigInteger.ZERO, origin, brick -> true, limit),
                brick -> true,
                true,
                results,
                1);
    }

    private CertifyingSearch(SparseProgram model, IntPredicate free, boolean whole, Results results, long seed) {
        this.model = model;
        this.free = free;
        this.whole = whole;
        this.results = results;
        random = new SplittableRandom(seed);
        compact = new LinearRelaxation(model, new BranchBounds(model), 0, v -> false);
        compactSearch = new BranchAndBound(compact, 1);
    }

    /** Solves the LP, moving the origin to its solution until floating point can tell neighbouring integers apart. */
    public Outcome relax(Limit limit) {
        for (int moves = 0; root.isEmpty(); moves++) {
            Outcome outcome = compact.solve(model.unit.signum() == 0 ? 1 : Double.POSITIVE_INFINITY, limit);
            double[] values = compact.values();
            if (outcome == Outcome.UNBOUNDED
                    || moves == 8
                    || Arrays.stream(values).allMatch(value -> Math.abs(value) < FAR_FROM_ORIGIN)) {
                root = Optional.of(outcome);
                if (outcome == Outcome.OPTIMAL || (outcome == Outcome.CUT_OFF && model.unit.signum() == 0)) {
                    prove(compact.bound(), compact::proof);
                }
                if (outcome == Outcome.OPTIMAL) {
                    keepNear(values);
                    offerRoundings(values);
                }
            } else {
                Arrays.setAll(values, x -> Math.max(model.lower[x], Math.min(model.upper[x], values[x])));
                model = new SparseProgram(model.program, model.unit, model.point(values), free, limit);
                compact = new LinearRelaxation(model, new BranchBounds(model), 0, v -> false);
                compactSearch = new BranchAndBound(compact, 1);
            }
        }
        return root.orElseThrow();
    }

    /**
     * An integer optimum lies near the LP's, so far bounds are pulled in, which keeps the numbers small. The checker knows
     * only the true bounds, and would refuse a proof that leans on these.
     */
    private void keepNear(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        double radius = Math.rint(2 * largest
                + 1e5
                + 100
                        * Arrays.stream(model.column)
                                .mapToDouble(SparseProgram.Entries::norm)
                                .max()
                                .orElse(0));
        for (int x = 0; x < values.length; x++) {
            model.lower[x] = Math.max(model.lower[x], -radius);
            model.upper[x] = Math.min(model.upper[x], radius);
            compact.setBounds(x, model.lower[x], model.upper[x]);
        }
    }

    /** Packing rows mostly survive rounding down, and covering rows rounding up, which gives a point at once. */
    private void offerRoundings(double[] values) {
        if (whole && model.atMost) {
            results.offer(model.point(
                    Arrays.stream(values).map(value -> Math.floor(value + 1e-6)).toArray()));
            results.offer(model.point(
                    Arrays.stream(values).map(value -> Math.ceil(value - 1e-6)).toArray()));
        }
    }

    /** Returns the integer direction that an unbounded LP suggests. */
    public List<IntVector> ray() {
        double[] rates = compact.ray();
        long denominator = 1;
        for (double rate : rates) {
            denominator *= Math.max(1, Rationals.denominator(rate * (double) denominator, (1L << 34) / denominator));
        }
        double scale = (double) denominator;
        List<IntVector> moved =
                model.point(Arrays.stream(rates).map(rate -> rate * scale).toArray());
        return IntStream.range(0, moved.size())
                .mapToObj(i -> moved.get(i).minus(model.origin.get(i)))
                .toList();
    }

    /** Returns the cost that a point must stay under to be of use. */
    private double cutoff() {
        return model.unit.signum() == 0
                ? (results.point().isPresent() ? 0 : 1)
                : results.objective().map(model::offsetOf).orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns whether this search has nothing left to find, as far as floating point can tell. */
    public boolean isOver() {
        return results.isSettled()
                || idleTurns > MOST_IDLE_TURNS
                || bound >= cutoff()
                || root.filter(outcome -> outcome != Outcome.OPTIMAL).isPresent();
    }

    private void prove(double value, Supplier<FloatProof> proof) {
        double rounded = Math.ceil(value - 5e-5 - BranchAndBound.slack(value));
        if (rounded > bound && Double.isFinite(rounded)) {
            if (whole) {
                results.offer(new CertificateWriter(model, proof.get()).certificate());
            }
            // A proof that the checker refuses, or finds weaker, must not stop the search for another.
            bound = !whole
                    ? rounded
                    : model.unit.signum() == 0
                            ? Math.min(rounded, 0)
                            : results.lowerBound().map(model::offsetOf).orElse(bound);
            believed = Math.max(believed, Math.min(rounded, cutoff() - 1));
        }
    }

    private boolean accept(double[] point) {
        boolean feasible = results.offer(model.point(point));
        if (isOver()) {
            throw new Settled();
        }
        return feasible;
    }

    /** Takes one turn, in which each method gets about this much work. */
    public void turn(long work, Limit limit) {
        relax(limit);
        turns++;
        idleTurns++;
        attempt(work, limit, part -> dive(compactSearch, part));
        if (!hullsTried) {
            attempt(16 * work, limit, this::convexify);
        }
        attempt(work, limit, part -> tabulate(work, part));
        if (whole) {
            attempt(work, limit, part -> searchNeighbourhoods(work, part));
        }
        attempt(work, limit, this::raiseBound);
        BranchAndBound onHulls = convexifiedSearch;
        if (onHulls != null) {
            attempt(work, limit, part -> dive(onHulls, part));
        }
    }

    private void attempt(long work, Limit limit, Consumer<Limit> method) {
        if (isOver()) {
            return;
        }
        Limit part = limit.fork(work);
        try {
            // The LP had an optimum, so if it has none now the rounding errors have won.
            if (strongest().solve(Double.POSITIVE_INFINITY, part) != Outcome.OPTIMAL) {
                throw new ArithmeticException("the LP has lost its optimum");
            }
            method.accept(part);
        } catch (ArithmeticException e) {
            restart(e);
        } catch (StackOverflowError e) {
            // The deepest branch fits a usual stack, but a caller's thread may have less left.
            mostDepth /= 2;
            restart(new ArithmeticException("the thread's stack is too small"));
        } catch (LimitReachedException | Settled e) {
            // The turn is over. If the whole limit is reached, spending from it says so.
            idleTurns = 0;
        }
        limit.spend(part.spent());
    }

    /** Starts the relaxations afresh, and after a few times gives up. */
    private void restart(ArithmeticException cause) {
        if (++restarts > MOST_RESTARTS) {
            throw cause;
        }
        compact = new LinearRelaxation(model, new BranchBounds(model), 0, v -> false);
        compactSearch = new BranchAndBound(compact, 1);
        hullsTried = restarts > MOST_RESTARTS / 2;
        convexified = null;
        convexifiedSearch = null;
    }

    private LinearRelaxation strongest() {
        return convexifiedSearch != null ? Objects.requireNonNull(convexified) : compact;
    }

    private void dive(BranchAndBound search, Limit limit) {
        branch(search, turns % 2 == 1, cutoff(), limit);
    }

    private void branch(BranchAndBound search, boolean roundingUp, double under, Limit limit) {
        search.setRoundingUp(roundingUp);
        BranchAndBound.Result result = search.run(under, Long.MAX_VALUE, mostDepth, this::accept, limit);
        prove(Math.min(result.bound(), result.cost()), result::proof);
    }

    /** Looks only for points just above the bound, which prunes far more. If there is none, the bound rises. */
    private void raiseBound(Limit limit) {
        BranchAndBound search = convexifiedSearch != null ? convexifiedSearch : compactSearch;
        while (!isOver()) {
            double before = Math.max(believed, bound);
            double tried = stride;
            stride = Math.max(1, Math.floor(stride / 2));
            branch(search, false, Math.min(cutoff(), before + tried), limit);
            if (Math.max(believed, bound) <= before) {
                return;
            }
            stride = Math.ceil(1.5 * tried);
        }
    }

    private void convexify(Limit limit) {
        if (convexified == null) {
            compact.solve(Double.POSITIVE_INFINITY, limit);
            BitSet leaves = new BitSet();
            IntStream.range(1, model.size).filter(v -> model.mayHaveGap(v)).forEach(leaves::set);
            if (leaves.isEmpty()) {
                hullsTried = true;
                return;
            }
            LinearRelaxation hulls = new LinearRelaxation(model, new BranchBounds(model), 0, leaves::get);
            hulls.seed(compact, limit);
            convexified = hulls;
        }
        LinearRelaxation hulls = convexified;
        Outcome outcome = hulls.solve(cutoff() - 1 + 1e-3, limit);
        hullsTried = true;
        if (outcome != Outcome.UNBOUNDED) {
            prove(Math.min(hulls.bound(), cutoff()), hulls::proof);
        }
        if (outcome == Outcome.OPTIMAL) {
            convexifiedSearch = new BranchAndBound(hulls, 1);
        }
    }

    private void tabulate(long work, Limit limit) {
        LinearRelaxation relaxation = strongest();
        if (relaxation.solve(Double.POSITIVE_INFINITY, limit) == Outcome.OPTIMAL) {
            NestedTables tables = new NestedTables(relaxation, (int) Math.min(1_000_000, work / 16), limit);
            BranchAndBound.Result result = tables.solve(cutoff());
            result.best().ifPresent(point -> results.offer(model.point(point)));
            prove(result.bound(), result::proof);
        }
    }

    /** Frees the bricks where the LP is fractional and some others, fixes the rest at the LP's values, and searches that. */
    private void searchNeighbourhoods(long work, Limit limit) {
        LinearRelaxation relaxation = strongest();
        if (relaxation.solve(Double.POSITIVE_INFINITY, limit) != Outcome.OPTIMAL) {
            return;
        }
        double[] values = relaxation.values();
        List<IntVector> origin = model.point(values);
        while (!isOver()) {
            BitSet bricks = Neighbourhood.choose(relaxation, values, neighbourhood, random);
            if (2 * bricks.cardinality() > model.program.bricks().size() + 2) {
                neighbourhood = Math.max(1, neighbourhood / 4);
                if (neighbourhood == 1) {
                    return;
                }
                continue;
            }
            CertifyingSearch part = new CertifyingSearch(
                    new SparseProgram(model.program, model.unit, origin, bricks::get, limit),
                    bricks::get,
                    false,
                    results,
                    random.nextLong());
            for (long length = 20_000; length <= Math.max(20_000, work / 16) && !part.isOver(); length *= 4) {
                part.turn(length, limit);
            }
            neighbourhood =
                    part.isOver() ? Math.min(2 * neighbourhood, model.size) : Math.max(2, neighbourhood * 2 / 3);
        }
    }
}
