package dev.treefold.search;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.limit.Limit;
import dev.treefold.search.construct.Backtracking;
import dev.treefold.search.construct.TourSplitting;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.WorkerState;
import dev.treefold.search.nested.NestedSearch;
import dev.treefold.search.portfolio.ExactWorker;
import dev.treefold.search.portfolio.HeuristicWorker;
import dev.treefold.search.portfolio.Portfolio;
import dev.treefold.search.stock.CuttingStock;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.time.Duration;
import java.util.List;

/** The {@code auto} method. spec/search.md describes it. */
public final class Search {
    private static final List<Step> BY_VOLUME = List.of(new Step.Volume());

    /** The time kept back to translate and weigh the last cover. */
    private static final Duration WRAP_UP_PER_VERTEX = Duration.ofNanos(1500);

    private Search() {}

    /**
     * Hands in ever better covers and bounds until they settle the question. The first of each come in near-linear
     * time, whatever the limit.
     *
     * @throws dev.treefold.limit.LimitReachedException if the limit ends the search first
     */
    public static void run(Tree tree, Question question, Limit limit, Findings findings) {
        ReducedProblem problem = new ReducedProblem(tree, question);
        WorkerState.ProvedBound bound = new WorkerState.ProvedBound(problem.volumeBound(), BY_VOLUME);
        findings.certificate(problem.certificate(bound.value(), bound.steps()));
        if (bound.value() > problem.maxValue()) {
            return;
        }
        LeafPartition cover = TourSplitting.best(problem, bound.value());
        findings.cover(problem.toCover(cover));
        Limit sooner = limit.forkEndingSooner(WRAP_UP_PER_VERTEX.multipliedBy(tree.size()));
        Portfolio portfolio = new Portfolio(problem, cover, bound, sooner, findings);
        if (problem.tree.leaves.length <= Backtracking.MAX_LEAVES) {
            // One turn nearly always settles a small tree, in less time than a second thread takes to start.
            portfolio.run(List.of(worker -> {
                Backtracking.run(worker);
                new ExactWorker(worker).turn();
            }));
        }
        // Beside a special method, packing gives a fair cover at once and then leaves the second core to the compiler.
        if (CuttingStock.suits(problem, bound.value())) {
            portfolio.run(List.of(CuttingStock::run, HeuristicWorker::runPacking));
        }
        if (NestedSearch.suits(problem, bound.value())) {
            portfolio.run(List.of(NestedSearch::run, HeuristicWorker::runPacking));
        }
        portfolio.run(List.of(ExactWorker::run, HeuristicWorker::run));
    }

    /** Returns the best bound that the volume rule gives on its own. */
    public static Certificate volumeBound(Tree tree, Question question) {
        ReducedProblem problem = new ReducedProblem(tree, question);
        return problem.certificate(problem.volumeBound(), BY_VOLUME);
    }
}
