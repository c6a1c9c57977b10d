package dev.treefold.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.FixedSeed;
import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ApplicationsTest {
    @Provide
    Arbitrary<TreeFoldProgram> divisions() {
        return ProgramArbitraries.programs(random -> new Applications(random, random.between(1, 4)).divisions());
    }

    @Example
    void onlyTwoFamiliesHaveOwnBlocks() {
        assertThat(ProgramFamily.values())
                .filteredOn(family -> family.generate(20, FixedSeed.SEED).hasOwnBlocks())
                .containsExactly(ProgramFamily.ASSIGNMENT, ProgramFamily.DIVISIONS)
                .noneMatch(ProgramFamily::isEnumerable);
    }

    /** Doing nothing keeps to every budget. */
    @Property(tries = 10)
    void shrinkingOwnBlocksKeepsTheAnchorFeasible(@ForAll("divisions") TreeFoldProgram program) {
        List<IntVector> nothing = program.bricks().stream()
                .map(brick -> IntVector.zero(brick.cost().size()))
                .toList();
        assertThat(AnchoredProgram.of(program, nothing).program()).isEqualTo(program);
        assertThat(ProgramShrinker.smaller(program, Optional.of(nothing)))
                .isNotEmpty()
                .allMatch(smaller -> smaller.program().isFeasible(smaller.anchor()));
    }
}
