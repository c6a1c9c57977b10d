package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverSteps;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.lang3.Validate;

/** A program and a point of it, brick by brick, from which to take a step. */
public record Position(TreeFoldProgram program, List<IntVector> point) {
    public Position {
        point = List.copyOf(point);
        Validate.isTrue(
                LinearSystem.joined(program, point).isPresent(),
                "the point needs %d bricks of %d entries",
                program.bricks().size(),
                program.width());
    }

    /** Hands the true best Graver steps to a judge, unless a hypothesis of the statements about steps fails. */
    Verdict withBestSteps(Limit limit, BiFunction<LinearSystem, GraverSteps, Verdict> judge) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        LinearSystem system = LinearSystem.of(program, limit);
        IntVector x = Assembly.join(point);
        if (system.atMost() || !system.isFeasible(x)) {
            return Verdict.vacuous(system.atMost() ? Hypotheses.INEQUALITIES : Hypotheses.NOT_FEASIBLE);
        }
        return GraverSteps.from(x, system, system.movableBasis(limit), limit)
                .map(steps -> judge.apply(system, steps))
                .orElseGet(() -> Verdict.vacuous(Hypotheses.UNBOUNDED));
    }
}
