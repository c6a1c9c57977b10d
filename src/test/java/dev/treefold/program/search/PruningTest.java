package dev.treefold.program.search;

import static dev.treefold.program.ExamplePrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Brick;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Sparsity;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.size.SizeLimits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No answer shows a pruning rule that has stopped pruning, so these tests compare the work with that of no pruning. */
class PruningTest {
    @Test
    void theBeamSearchDoesFarLessThanListEveryCombinationOfBricks() {
        for (List<IntMatrix> blocks : List.of(KNAPSACKS, PARITY, REGIONS, TRANSPORT)) {
            TreeFoldProgram program = fan(blocks, 16, 2);
            double combinations = program.nodes().stream()
                    .filter(program::isLeaf)
                    .mapToDouble(leaf -> BrickPoints.of(
                                    blocks.get(leaf.depth()),
                                    leaf.rhs(),
                                    program.bricks().get(leaf.from()),
                                    Limit.none())
                            .size())
                    .reduce(1, (a, b) -> a * b);
            Limit limit = Limit.ofWork((long) (combinations / 100));
            IncumbentPoint incumbent = new IncumbentPoint(program, Trace.NONE, Optional.empty());
            assertThat(new BeamSearch(program, incumbent, limit).run(limit).isProved())
                    .isTrue();
        }
    }

    @Test
    void aStepSearchDoesFarLessThanThePlainDynamicProgram() {
        TreeFoldProgram program = fan(DISTRICTS, 6, 2);
        long h = Sparsity.h(DISTRICTS, Limit.none()).size();
        Limit limit = Limit.none();
        new StepSearch(
                        program,
                        Radius.leafBasis(DISTRICTS, Limit.none()),
                        Radius.proved(DISTRICTS, Limit.none()),
                        limit)
                .best(
                        big(1),
                        (i, added) -> Optional.of(program.bricks().get(i).cost().dot(added)));
        assertThat(limit.spent()).isLessThan(program.bricks().size() * h * h / 100);
    }

    @Test
    void stepLengthsDoubleAndHalve() {
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(row(0)))
                .leaf(v(0), Brick.of(v(-1), v(5), v(20)))
                .build();
        StringBuilder lengths = new StringBuilder();
        new ProgramSolver()
                .withRadius(1)
                .withTrace((phase, step, value) -> lengths.append(step.length()).append(' '))
                .solve(program, Limit.ofWork(10_000));
        assertThat(lengths).hasToString("1 2 4 8 4 1 ");
    }

    @Test
    void aTaskIsRetriedUntilItEndsOrOutgrowsItsSizeLimit() {
        Limit limit = Limit.ofWork(1000);
        RestartedTask<String> task = new RestartedTask<>(turn -> {
            turn.spend(100);
            return "done";
        });
        task.attempt(99, limit);
        assertThat(task.isOver()).isFalse();
        task.attempt(100, limit);
        task.attempt(100, limit);
        assertThat(task.result()).contains("done");
        assertThat(limit.spent()).isEqualTo(200);
        RestartedTask<String> large = new RestartedTask<>(turn -> {
            SizeLimits.require(4, 3, "things");
            return "done";
        });
        large.attempt(100, limit);
        assertThat(large.isOver()).isTrue();
        assertThat(large.failure()).isEqualTo("the search needs more than 3 things");
        assertThatCode(() -> SizeLimits.require(3, 3, "things")).doesNotThrowAnyException();
    }

    @Test
    void wideBricksOutgrowTheirSizeLimitEarly() {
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
        assertThatThrownBy(() -> new StepSearch(program, units, new Radius(big(2), RowSums.ZERO), Limit.ofWork(10_000)))
                .hasMessageContaining("entries in H");
    }
}
