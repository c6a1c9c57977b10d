package dev.treefold.lattice.lift;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.Matrices;
import dev.treefold.lattice.lift.ProjectAndLift.Generator;
import dev.treefold.limit.LimitReachedException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProjectAndLiftTest {
    @Provide
    Arbitrary<IntMatrix> wider() {
        return Arbitraries.oneOf(
                MatrixArbitraries.exactly(1, 5, 6),
                MatrixArbitraries.exactly(2, 5, 2),
                MatrixArbitraries.exactly(3, 6, 1));
    }

    @Property(tries = 60)
    void wordsAndExactNumbersAgree(@ForAll("wider") IntMatrix matrix, @ForAll boolean signed) {
        List<Generator> generators = ProjectAndLift.generators(matrix, Matrices.columns(matrix), limit());
        assertThat(new WordLift(matrix.columns(), signed, Long.MAX_VALUE, limit()).minimalVectors(generators))
                .isEqualTo(new ExactLift(matrix.columns(), signed, Long.MAX_VALUE, limit()).minimalVectors(generators));
    }

    @Example
    void stopsBeforeMemoryRunsOut() {
        IntMatrix endless = row(1, 1, 1_000_000_000);
        List<Generator> generators = ProjectAndLift.generators(endless, Matrices.columns(endless), limit());
        assertThatThrownBy(() -> new WordLift(3, true, 20_000, limit()).minimalVectors(generators))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContaining("memory");
        assertThatThrownBy(() -> new ExactLift(3, true, 20_000, limit()).minimalVectors(generators))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContaining("memory");
    }
}
