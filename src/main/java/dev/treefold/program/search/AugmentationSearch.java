package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.SlackForm;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two exact searches that write no certificate: augmentation within a radius, and the beam search. Either proof can
 * be far cheaper than the other, so they take turns with the computation of λ.
 */
public final class AugmentationSearch {
    private final SlackForm form;
    private final IncumbentPoint incumbent;
    private final boolean capped;
    private @Nullable BeamSearch prepared;
    private final RestartedTask<Radius> lambda;
    private final RestartedTask<ProgramAnswer> blind;
    private final RestartedTask<ProgramAnswer> guided;
    private final RestartedTask<ProgramAnswer> beam;

    /** With a radius, only the search within it runs, and no farther. */
    AugmentationSearch(TreeFoldProgram original, Trace trace, Optional<BigInteger> radius, Optional<BigInteger> goal) {
        form = SlackForm.of(original);
        TreeFoldProgram program = form.program();
        Trace steps = (phase, step, value) ->
                trace.stepped(phase, new Step(step.length(), form.restrict(step.direction()), step.gain()), value);
        incumbent = new IncumbentPoint(program, steps, goal);
        capped = radius.isPresent();
        RadiusSearch search = new RadiusSearch(program, incumbent, steps, radius);
        lambda = new RestartedTask<>(turn -> Radius.proved(program.blocks(), turn));
        blind = new RestartedTask<>(turn -> search.run(Optional.empty(), turn));
        guided = new RestartedTask<>(turn -> search.run(lambda.result(), turn));
        beam = new RestartedTask<>(turn -> {
            prepared = prepared == null ? new BeamSearch(program, incumbent, turn) : prepared;
            return prepared.run(turn);
        });
    }

    /** Runs the search within a radius alone, until it ends or the limit does. */
    public static ProgramAnswer withinRadius(
            TreeFoldProgram program, BigInteger radius, Trace trace, Optional<BigInteger> goal, Limit limit) {
        AugmentationSearch search = null;
        try {
            search = new AugmentationSearch(program, trace, Optional.of(radius), goal);
            Optional<ProgramAnswer> answer = Optional.empty();
            for (long work = SearchPortfolio.FIRST_TURN; answer.isEmpty(); work *= 4) {
                answer = search.turn(work, limit);
            }
            return answer.get();
        } catch (LimitReachedException e) {
            return ProgramAnswer.unproved(
                    program, search == null ? Optional.empty() : search.point(), String.valueOf(e.getMessage()));
        }
    }

    Optional<List<IntVector>> point() {
        return incumbent.point().map(form::restrict);
    }

    /** Goes on from a point that another search has found, if it is better and needs no slack. */
    void adopt(List<IntVector> point) {
        TreeFoldProgram program = form.program();
        if (program.isFeasible(point)
                && incumbent
                        .point()
                        .filter(own -> program.objective(own).compareTo(program.objective(point)) <= 0)
                        .isEmpty()) {
            incumbent.start(point);
        }
    }

    /** Gives the tasks about this much work each. Returns an answer once there is a proof or nothing more can be tried. */
    Optional<ProgramAnswer> turn(long work, Limit limit) {
        return answer(work, limit).map(this::restrict);
    }

    /** Does the same for the beam search alone. */
    Optional<ProgramAnswer> turnOfTheBeam(long work, Limit limit) {
        beam.attempt(work, limit);
        return beam.result()
                .or(() -> beam.isOver() ? Optional.of(incumbent.unproved(beam.failure())) : Optional.empty())
                .map(this::restrict);
    }

    private ProgramAnswer restrict(ProgramAnswer answer) {
        return new ProgramAnswer(
                answer.status(),
                answer.point().map(form::restrict),
                answer.objective(),
                answer.ray().map(form::restrict),
                answer.reason());
    }

    private Optional<ProgramAnswer> answer(long work, Limit limit) {
        if (form.program().bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .anyMatch(Interval::isEmpty)) {
            return Optional.of(incumbent.proved("the bounds leave a variable or a row no value"));
        }
        lambda.attempt(work, limit);
        RestartedTask<ProgramAnswer> widening = lambda.result().isPresent() ? guided : blind;
        widening.attempt(capped ? work : lambda.result().isPresent() ? 8 * work : work / 4, limit);
        Optional<ProgramAnswer> answer = widening.result();
        // A capped search that proved nothing gets another run if λ turns out to be within the cap.
        boolean exhausted = widening.isOver() && lambda.isOver();
        if (answer.isPresent() && (exhausted || answer.get().isProved() || incumbent.meetsGoal())) {
            return answer;
        }
        if (!capped) {
            beam.attempt(lambda.result().isPresent() ? work / 4 : work, limit);
        }
        return beam.result()
                .or(() -> exhausted && (capped || beam.isOver())
                        ? Optional.of(incumbent.unproved(widening.failure()))
                        : Optional.empty());
    }
}
