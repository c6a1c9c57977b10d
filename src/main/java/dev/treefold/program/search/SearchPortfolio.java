package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import dev.treefold.program.certificate.ProofStep;
import dev.treefold.program.search.mip.CertifyingSearch;
import dev.treefold.program.search.simplex.TreeSimplex.Outcome;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives turns of growing length to the searches on one program, and collects what they find. */
public final class SearchPortfolio {
    static final long FIRST_TURN = 20_000;

    private final TreeFoldProgram program;
    private final Optional<BigInteger> goal;
    private final Limit limit;
    private final CheckedResults results;
    private final List<Contender> contenders = new ArrayList<>();
    private String failure = "floating point cannot close the gap";
    private int round;

    private interface Contender {
        /** Does about this much work for each of its methods, and returns whether it has more to do. */
        boolean turn(long work);
    }

    public SearchPortfolio(
            TreeFoldProgram program,
            Trace trace,
            Optional<BigInteger> goal,
            ProgramSolver.GapListener progress,
            Limit limit) {
        this.program = program;
        this.goal = goal;
        this.limit = limit;
        results = new CheckedResults(program, trace, goal, progress, limit);
    }

    /** Solves from nothing, with a certificate if it can. */
    public CertifiedAnswer solve() {
        if (program.bricks().stream().flatMap(brick -> brick.bounds().stream()).anyMatch(Interval::isEmpty)) {
            results.offer(ProgramCertificate.ofInfeasibility(noPrices()), Limit.none());
        }
        if (program.blocks().size() <= ProgramCertificateChecker.MAX_LEVELS) {
            contenders.addAll(List.of(new Optimality(), new Feasibility()));
        }
        if (!program.hasOwnBlocks()) {
            contenders.add(new Augmenting());
        }
        String reason = takeTurns(true);
        if (!results.isSettled() && results.lowerBound().isEmpty()) {
            results.offer(ProgramCertificate.ofBound(BigInteger.ZERO, BigInteger.ONE, noPrices()), Limit.none());
        }
        return results.answer(reason);
    }

    /** Improves a point of a program whose bricks have few values. Those suit the beam search, so it goes first. */
    public ProgramAnswer improve(List<IntVector> start) {
        results.start(start);
        if (!program.hasOwnBlocks()) {
            contenders.add(new Beam());
        }
        if (program.blocks().size() <= ProgramCertificateChecker.MAX_LEVELS) {
            contenders.add(new OnMergedTwins());
        }
        return results.answer(takeTurns(false)).answer();
    }

    /** Returns why the turns ended, in case nothing is proved. */
    private String takeTurns(boolean wantsCertificate) {
        long work = FIRST_TURN
                + 20
                        * program.bricks().stream()
                                .flatMap(brick -> brick.bounds().stream())
                                .filter(bounds ->
                                        !bounds.isFinite() || !bounds.lower().equals(bounds.upper()))
                                .count();
        try {
            // Once a search without a certificate has settled the program, the others get one more round to write one.
            for (boolean last = false; !last && !contenders.isEmpty(); round++, work = Math.min(3 * work, 1L << 50)) {
                last = results.isProvedBySearch();
                for (Contender contender : List.copyOf(contenders)) {
                    if (results.isSettled() || (results.isProvedBySearch() && !wantsCertificate)) {
                        return failure;
                    }
                    if (!goesOn(contender, work)) {
                        contenders.remove(contender);
                    }
                }
            }
            return failure;
        } catch (LimitReachedException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private boolean goesOn(Contender contender, long work) {
        try {
            limit.spend(program.nodes().size());
            return contender.turn(work);
        } catch (ArithmeticException e) {
            failure = "floating point failed: " + e.getMessage();
        } catch (LimitReachedException e) {
            if (limit.isReached()) {
                throw e;
            }
            failure = String.valueOf(e.getMessage());
        }
        return false;
    }

    /** With no prices at all, every variable takes its cheaper bound. */
    private List<ProofStep> noPrices() {
        return program.nodes().stream()
                .<ProofStep>map(
                        node -> new ProofStep.Prices(IntVector.zero(node.rhs().size()), BigInteger.ZERO, List.of()))
                .toList();
    }

    private final class Optimality implements Contender {
        private @Nullable CertifyingSearch search;

        @Override
        public boolean turn(long work) {
            search = search == null ? CertifyingSearch.of(program, true, results, limit) : search;
            if (search.relax(limit) == Outcome.UNBOUNDED) {
                results.offerRay(search.ray());
            }
            search.turn(work, limit);
            return !search.isOver();
        }
    }

    /** The search for the optimum, on the program with its twins merged if it has that form. */
    private final class OnMergedTwins implements Contender {
        private @Nullable Contender inner;

        @Override
        public boolean turn(long work) {
            inner = inner == null
                    ? MergedTwins.of(program, limit).map(this::searchOn).orElseGet(Optimality::new)
                    : inner;
            return inner.turn(work);
        }

        private Contender searchOn(MergedTwins twins) {
            CheckedResults merged =
                    new CheckedResults(twins.program(), Trace.NONE, goal, (objective, bound) -> {}, limit);
            CertifyingSearch search = CertifyingSearch.of(twins.program(), true, merged, limit);
            return work -> {
                results.point().map(twins::merged).ifPresent(merged::offer);
                try {
                    search.turn(work, limit);
                } finally {
                    merged.point().map(twins::split).ifPresent(results::offer);
                }
                if (merged.lowerBound().isPresent() && merged.lowerBound().equals(results.objective())) {
                    results.searched(ProgramAnswer.proved(
                            program, results.point(), "a checked lower bound equals the objective"));
                }
                return !search.isOver();
            };
        }
    }

    /** Without costs, any point ends the search, and a positive bound proves that there is none. */
    private final class Feasibility implements Contender {
        private @Nullable CertifyingSearch search;

        @Override
        public boolean turn(long work) {
            if (results.point().isPresent()) {
                return false;
            }
            boolean first = search == null;
            search = search == null ? CertifyingSearch.of(program, false, results, limit) : search;
            search.turn(contenders.get(0).equals(this) ? work : work / 2, limit);
            if (first && results.point().isEmpty() && !results.isSettled()) {
                LatticeObstruction.find(program, limit)
                        .ifPresent(step -> results.offer(ProgramCertificate.ofInfeasibility(List.of(step))));
            }
            return !search.isOver();
        }
    }

    private class Augmenting implements Contender {
        private @Nullable AugmentationSearch search;

        /** It sits out the first two rounds, which settle most programs. */
        @Override
        public boolean turn(long work) {
            return (round < 2 && contenders.size() > 1) || take(search -> search.turn(work / 2, limit));
        }

        final boolean take(Function<AugmentationSearch, Optional<ProgramAnswer>> turn) {
            AugmentationSearch exact =
                    search == null ? new AugmentationSearch(program, Trace.NONE, Optional.empty(), goal) : search;
            search = exact;
            results.point().ifPresent(exact::adopt);
            try {
                Optional<ProgramAnswer> answer = turn.apply(exact);
                answer.ifPresent(results::searched);
                failure = answer.map(ProgramAnswer::reason).orElse(failure);
                return answer.isEmpty();
            } finally {
                exact.point().ifPresent(results::offer);
            }
        }
    }

    private final class Beam extends Augmenting {
        @Override
        public boolean turn(long work) {
            return take(search -> search.turnOfTheBeam(
                    round == 0 ? 10 * FIRST_TURN + 1_500L * program.bricks().size() : 2 * work, limit));
        }
    }
}
