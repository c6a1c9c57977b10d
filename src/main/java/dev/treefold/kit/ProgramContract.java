package dev.treefold.kit;

import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.Problem;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The tests of an exact solver of bounded tree-fold programs. A test class implements {@link #solve}. */
public interface ProgramContract {
    /** Returns the bricks of an optimal point, left to right, or nothing if the program is infeasible. */
    Optional<List<IntVector>> solve(TreeFoldProgram program);

    /** Returns the random programs. Override it, annotation included, for another size or other bounded families. */
    @Provide
    default Arbitrary<TreeFoldProgram> programSamples() {
        return Samples.programs(ProgramFamily.ENUMERABLE_SIZE);
    }

    /** Returns the edge cases, each of which is tried once. */
    @Provide
    default Arbitrary<TreeFoldProgram> programEdgeCases() {
        return Arbitraries.of(Problem.ip().edgeCases());
    }

    @Property
    default void solvesEdgeCases(@ForAll("programEdgeCases") TreeFoldProgram program) {
        Contracts.check(Problem.ip(), program, this::answer);
    }

    @Property
    default void solvesRandomPrograms(@ForAll("programSamples") TreeFoldProgram program) {
        Contracts.check(Problem.ip(), program, this::answer);
    }

    private ProgramAnswer answer(TreeFoldProgram program) {
        Optional<List<IntVector>> point = solve(program);
        Status status = point.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
        return new ProgramAnswer(status, point, Optional.empty(), Optional.empty(), "");
    }
}
