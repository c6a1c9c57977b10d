package dev.treefold.search;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.time.Duration;
import java.util.List;

/** The {@code auto} method. spec/search.md describes it. */
public final class Search {
    private static final List<Step> BY_VOLUME = List.of(new Step.Volume());

    /** The time kept back to translate and weigh the last plan. */
    private static final Duration WRAP_UP_PER_VERTEX = Duration.ofNanos(1500);

    private Search() {}

    /**
     * Hands in ever better covers and bounds until they settle the question. The first of each come in near-linear
     * time, whatever the limit.
     *
     * @throws dev.treefold.limit.LimitReachedException if the limit ends the search first
     */
    public static void run(Tree tree, Question question, Limit limit, Findings findings) {
        Problem problem = new Problem(tree, question);
        Desk.Bound bound = new Desk.Bound(problem.volumeBound(), BY_VOLUME);
        findings.certificate(problem.certificate(bound.value(), bound.steps()));
        if (bound.value() > problem.ceiling()) {
            return;
        }
        Plan plan = Cutting.best(problem, bound.value());
        findings.cover(problem.toCover(plan));
        Limit sooner = limit.forkEndingSooner(WRAP_UP_PER_VERTEX.multipliedBy(tree.size()));
        Team team = new Team(problem, plan, bound, sooner, findings);
        if (problem.core.leaves.length <= Enumeration.MAX_LEAVES) {
            // One turn nearly always settles a small tree, in less time than a second thread takes to start.
            team.run(List.of(desk -> {
                Enumeration.run(desk);
                new Prover(desk).turn();
            }));
        }
        team.run(List.of(Prover::run, Improver::run));
    }

    /** Returns the best bound that the volume rule gives on its own. */
    public static Certificate volumeBound(Tree tree, Question question) {
        Problem problem = new Problem(tree, question);
        return problem.certificate(problem.volumeBound(), BY_VOLUME);
    }
}
