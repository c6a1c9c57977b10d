package dev.treefold.program;

import static dev.treefold.program.RandomPrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A limit on work must stop at the same point on every machine, and no answer shows a pruning rule that has stopped
 * pruning. So these tests record the work of a few searches. Whoever changes a search on purpose records it anew.
 */
class WorkTest {
    @Test
    void theSearchWithoutLambdaTakesItsRecordedWork() {
        List<Long> work = List.of(KNAPSACKS, PARITY, REGIONS, TRANSPORT).stream()
                .map(blocks -> {
                    TreeFoldProgram program = planted(new Random(3), blocks, 8, 2, Sense.EQUAL, false);
                    Limit limit = Limit.ofWork(200_000);
                    new CompleteSearch(program, new Incumbent(program, Trace.NONE, Optional.empty()), limit).run();
                    return limit.spent();
                })
                .toList();
        assertThat(work).containsExactly(2377L, 2192L, 2036L, 3913L);
    }

    @Test
    void aStepSearchTakesItsRecordedWork() {
        TreeFoldProgram program = planted(new Random(3), DISTRICTS, 6, 2, Sense.EQUAL, false);
        Limit limit = Limit.ofWork(200_000);
        StepSearch search = new StepSearch(
                program,
                Sparsity.leafBasis(DISTRICTS, Limit.ofWork(200_000)),
                Radius.proved(DISTRICTS, Limit.ofWork(200_000)),
                limit);
        search.best(
                big(1), (i, added) -> Optional.of(program.bricks().get(i).cost().dot(added)));
        assertThat(limit.spent()).isEqualTo(47_370);
    }

    @Test
    void stepLengthsDoubleAndHalve() {
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(row(0)))
                .leaf(v(0), Brick.of(v(-1), v(5), v(20)))
                .build();
        StringBuilder lengths = new StringBuilder();
        new ProgramSolver()
                .withTrace((phase, step, value) -> lengths.append(step.length()).append(' '))
                .solve(program, Limit.ofWork(10_000));
        assertThat(lengths).hasToString("1 2 4 8 4 1 ");
    }

    @Test
    void aTaskIsRetriedUntilItEndsOrOutgrowsItsRoom() {
        Limit limit = Limit.ofWork(1000);
        Task<String> task = new Task<>(turn -> {
            turn.spend(100);
            return "done";
        });
        task.attempt(99, limit);
        assertThat(task.isOver()).isFalse();
        task.attempt(100, limit);
        task.attempt(100, limit);
        assertThat(task.result()).contains("done");
        assertThat(limit.spent()).isEqualTo(200);
        Task<String> large = new Task<>(turn -> {
            Room.require(4, 3, "things");
            return "done";
        });
        large.attempt(100, limit);
        assertThat(large.isOver()).isTrue();
        assertThat(large.failure()).isEqualTo("the search needs more than 3 things");
        assertThatCode(() -> Room.require(3, 3, "things")).doesNotThrowAnyException();
    }

    @Test
    void wideBricksOutgrowTheirRoomEarly() {
        int width = 1500;
        IntMatrix noRows = IntMatrix.ofRows(width, List.of());
        Brick brick = Brick.of(IntVector.zero(width), IntVector.zero(width), IntVector.generate(width, j -> big(1)));
        assertThatThrownBy(() -> BrickPoints.of(noRows, v(), brick, Limit.ofWork(10_000)))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContaining("one brick's values");
        TreeFoldProgram program =
                TreeFoldProgram.withBlocks(List.of(noRows)).leaf(v(), brick).build();
        List<IntVector> units = IntStream.range(0, 60)
                .mapToObj(i -> IntVector.generate(width, j -> big(i == j ? 1 : 0)))
                .toList();
        assertThatThrownBy(() -> new StepSearch(program, units, new Radius(big(2), Sums.ZERO), Limit.ofWork(10_000)))
                .hasMessageContaining("entries in H");
    }
}
