package dev.treefold.program;

import static dev.treefold.program.ExamplePrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TreeFoldProgramTest {
    private static final Brick UNIT = Brick.of(v(1), v(0), v(1));

    private static ProgramBuilder threeLevels() {
        return TreeFoldProgram.withBlocks(List.of(row(1), row(2), row(3)));
    }

    private static TreeFoldProgram twoRegions(Sense sense) {
        return threeLevels()
                .sense(sense)
                .node(0, v(2))
                .node(1, v(2))
                .leaf(v(3), UNIT)
                .leaf(v(0), UNIT)
                .node(1, v(2))
                .leaf(v(3), UNIT)
                .build();
    }

    @Test
    void theMatrixHasARunOfBlocksForEachNode() {
        TreeFoldProgram program = twoRegions(Sense.EQUAL);
        assertThat(Assembly.matrix(program)).isEqualTo(IntMatrix.of(new long[][] {
            {1, 1, 1}, {2, 2, 0}, {3, 0, 0}, {0, 3, 0}, {0, 0, 2}, {0, 0, 3}
        }));
        assertThat(Assembly.prefixMatrix(program)).isEqualTo(IntMatrix.of(new long[][] {
            {1, 1, 1}, {2, 2, 0}, {3, 0, 0}, {3, 3, 0}, {2, 2, 2}, {3, 3, 3}
        }));
        assertThat(Assembly.rhs(program)).isEqualTo(v(2, 2, 3, 0, 2, 3));
        assertThat(Assembly.split(example(), v(1, 2, 3, 4))).containsExactly(v(1, 2), v(3, 4));
    }

    @Test
    void aViolationNamesItsPlace() {
        TreeFoldProgram program = twoRegions(Sense.EQUAL);
        assertThat(program.violation(List.of(v(1), v(0), v(1)))).isEmpty();
        assertThat(program.violation(List.of(v(1), v(0)))).contains("a point needs 3 bricks, and this has 2");
        assertThat(program.isFeasible(List.of(v(1), v(0), v(1, 0)))).isFalse();
        assertThat(program.violation(List.of(v(1), v(2), v(1)))).contains("brick 1 is [2], outside its bounds [0..1]");
        assertThat(program.violation(List.of(v(1), v(1), v(0))))
                .contains("row 0 of the node at depth 1 over bricks 0 to 1 is 4 against a right-hand side of 2");
        assertThat(program.isFeasible(List.of(v(0), v(0), v(1)))).isFalse();
        assertThat(twoRegions(Sense.AT_MOST).isFeasible(List.of(v(0), v(0), v(1))))
                .isTrue();
        assertThat(twoRegions(Sense.AT_MOST).isFeasible(List.of(v(0), v(1), v(1))))
                .isFalse();
    }

    @Test
    void programsAreValues() {
        assertThat(twoRegions(Sense.EQUAL))
                .isEqualTo(twoRegions(Sense.EQUAL))
                .hasSameHashCodeAs(twoRegions(Sense.EQUAL))
                .isNotEqualTo(twoRegions(Sense.AT_MOST))
                .doesNotHaveSameHashCodeAs(example());
        assertThat(example().toString()).contains("EQUAL", "[0..2, 0..]");
    }

    @Test
    void theBuilderRefusesAMalformedShape() {
        List<Consumer<ProgramBuilder>> mistakes = List.of(
                ProgramBuilder::build,
                b -> b.node(1, v(0)),
                b -> b.node(0, v(0, 0)),
                b -> b.node(0, v(0)).leaf(v(0), UNIT),
                b -> b.node(0, v(0)).node(1, v(0)).build(),
                b -> b.node(0, v(0)).node(1, v(0)).node(1, v(0)),
                b -> b.node(0, v(0)).node(1, v(0)).node(2, v(0)),
                b -> b.node(0, v(0)).node(1, v(0)).leaf(v(0), UNIT).node(0, v(0)),
                b -> b.node(0, v(0)).node(1, v(0)).leaf(v(0), Brick.of(v(), v(), v())),
                b -> TreeFoldProgram.withBlocks(List.of()),
                b -> TreeFoldProgram.withBlocks(List.of(row(1), row(1, 1))),
                b -> Brick.of(v(1), v(0), v(1, 1)),
                b -> new Brick(v(1), List.of()));
        mistakes.forEach(
                mistake -> assertThatIllegalArgumentException().isThrownBy(() -> mistake.accept(threeLevels())));
    }

    @Test
    void theSlackIsBoundedWhereTheVariablesBoundIt() {
        SlackForm form = SlackForm.of(new TreeFoldProgram(
                List.of(row(1, -1), row(1, 1)), example().nodes(), example().bricks(), Sense.AT_MOST));
        assertThat(form.program().blocks()).containsExactly(row(1, -1, 1, 0), row(1, 1, 0, 1));
        assertThat(form.program().bricks().stream().map(brick -> brick.bounds().toString()))
                .containsExactly("[0..2, 0.., 0..0, 0..2]", "[0..2, 0..2, 0..0, 0..2]", "[0..0, 0..0, 0.., 0..0]");
    }

    @Test
    void aStepIsAsLongAsItsTightestBound() {
        Brick brick = new Brick(v(0, 0), List.of(Interval.of(-7, 9), Interval.atLeast(0)));
        assertThat(brick.longestStep(v(0, 5), v(2, 0))).contains(big(4));
        assertThat(brick.longestStep(v(0, 5), v(-2, -1))).contains(big(3));
        assertThat(brick.longestStep(v(0, 5), v(0, 1))).isEqualTo(Optional.empty());
        assertThat(new Step(big(3), List.of(v(0), v(1), v(-1)), big(0)).changedBricks())
                .isEqualTo(2);
        assertThat(Interval.of(1, 0).contains(big(0))).isFalse();
    }

    @Test
    void aDeepProgramNeedsNoDeepRecursion() {
        int levels = 20_000;
        ProgramBuilder builder =
                TreeFoldProgram.withBlocks(java.util.Collections.nCopies(levels, IntMatrix.ofRows(1, List.of())));
        for (int depth = 0; depth < levels - 1; depth++) {
            builder.node(depth, v());
        }
        TreeFoldProgram program = builder.leaf(v(), UNIT).build();
        assertThat(new ProgramSolver()
                        .improve(program, List.of(v(1)), ProgramSolverTest.limit())
                        .objective())
                .contains(big(0));
    }
}
