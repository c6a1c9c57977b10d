package dev.treefold.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.audit.cases.ProgramCases;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** The checkers' two ways to the true answer agree with each other, and the listing with the definition. */
class PlainOptimumTest {
    private static final long WORK = 200_000;

    @Provide
    Arbitrary<TreeFoldProgram> programs() {
        return ProgramArbitraries.programs(random -> ProgramCases.EVERY_STATUS.draw(random, 2));
    }

    @Property(tries = 150)
    void listingAndDescentAgree(@ForAll("programs") TreeFoldProgram program) {
        LinearSystem system = LinearSystem.of(program, Limit.none());
        assertThat(system.matrix()).isEqualTo(Assembly.matrix(program));
        Optional<PlainOptimum> listed =
                OptionalWork.within(WORK, Limit.none(), limit -> PlainOptimum.byListing(system, limit));
        Optional<PlainOptimum> descended =
                OptionalWork.within(WORK, Limit.none(), limit -> PlainOptimum.byDescent(system, limit));
        Assume.that(listed.isPresent() && descended.isPresent());
        Optional<BigInteger> optimum = listed.get().point().map(system.cost()::dot);
        assertThat(descended.get().status()).isEqualTo(listed.get().status());
        assertThat(descended.get().point().filter(system::isFeasible).map(system.cost()::dot))
                .isEqualTo(optimum);
    }

    @Property(tries = 150)
    void listsExactlyTheFeasiblePoints(
            @ForAll @Size(6) List<@IntRange(min = -3, max = 3) Integer> entries,
            @ForAll @Size(2) List<@IntRange(min = -4, max = 4) Integer> rhs,
            @ForAll boolean atMost) {
        IntMatrix matrix = IntMatrix.of(
                entries.subList(0, 3).stream().mapToLong(a -> a).toArray(),
                entries.subList(3, 6).stream().mapToLong(a -> a).toArray());
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(matrix))
                .sense(atMost ? TreeFoldProgram.Sense.AT_MOST : TreeFoldProgram.Sense.EQUAL)
                .leaf(IntVector.of(rhs.get(0), rhs.get(1)), WorkedExamples.brick(IntVector.zero(3), Interval.of(-2, 2)))
                .build();
        List<IntVector> feasible = IntStream.range(0, 125)
                .mapToObj(i -> IntVector.of(i / 25 - 2, i / 5 % 5 - 2, i % 5 - 2))
                .filter(x -> program.isFeasible(List.of(x)))
                .toList();
        assertThat(BoxSearch.points(LinearSystem.of(program, Limit.none()), Limit.none()))
                .isEqualTo(feasible);
    }
}
