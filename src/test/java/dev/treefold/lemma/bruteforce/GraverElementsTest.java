package dev.treefold.lemma.bruteforce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.Shape;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Drawing single elements and testing them agrees with the whole Graver basis. */
class GraverElementsTest {
    @Provide
    Arbitrary<IntMatrix> matrices() {
        return MatrixArbitraries.upTo(2, 4, 3);
    }

    @Property(tries = 100)
    void aKernelVectorIsCalledMinimalJustWhenItIsInTheBasis(@ForAll("matrices") IntMatrix matrix) {
        List<IntVector> basis = Graver.basis(matrix, Limit.none());
        ConformalReduction reduction = new ConformalReduction(matrix, Limit.none());
        basis.stream().limit(8).flatMap(g -> basis.stream().map(g::plus)).forEach(z -> {
            assertThat(reduction.isGraverElement(z)).isEqualTo(basis.contains(z));
            List<IntVector> parts = reduction.decompose(z);
            assertThat(parts).isSubsetOf(basis).allMatch(part -> part.conforms(z));
            assertThat(parts.stream().reduce(IntVector.zero(z.size()), IntVector::plus))
                    .isEqualTo(z);
        });
    }

    @Example
    void theSampleOfALargeShapeIsOfGraverElementsAndReachesLambda() {
        List<IntMatrix> blocks =
                List.of(IntMatrix.of(new long[] {1, 0, 0}, new long[] {0, 1, 0}), IntMatrix.of(new long[] {1, 1, 1}));
        TreeFoldProgram program = ProgramGenerator.bare(blocks, new Shape(Collections.nCopies(13, 0)));
        GraverElements sample = GraverElements.of(program, Limit.none());
        assertThat(sample.isWhole()).isFalse();
        assertThat(Set.copyOf(Graver.basis(Assembly.matrix(program), Limit.none())))
                .containsAll(sample.elements());
        assertThat(sample.elements())
                .anyMatch(g -> Assembly.split(program, g).stream()
                                .filter(brick -> !brick.isZero())
                                .count()
                        == 3);
    }
}
