package dev.treefold.audit;

import static dev.treefold.audit.ProgramStatements.N_FOLD_SPARSITY;
import static dev.treefold.audit.ProgramStatements.PREFIX_FORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.FixedSeed;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.junit.jupiter.api.Test;

class AuditTest {
    /** Gives every kind of verdict, from the case alone and at no cost. */
    private static final Statement<TreeFoldProgram> MIXED = PREFIX_FORM.checkedBy((program, limit) -> {
        int bricks = program.bricks().size();
        limit.spend(bricks == 7 ? Long.MAX_VALUE / 2 : 1);
        return bricks == 8
                ? Verdict.violated("eight bricks")
                : bricks == 6
                        ? Verdict.vacuous("six bricks of " + program.width())
                        : Verdict.held(program.blocks().toString())
                                .measuring("bricks / 5", bricks, 5)
                                .noting("wide", program.width() > 2);
    });

    private static final Audit AUDIT = Audit.of(new Source.Drawn(FixedSeed.SEED, 200, OptionalInt.of(8)));

    @Test
    void theTallyIsTheSameOnAnyNumberOfThreads() {
        Tally alone = AUDIT.withThreads(1).run(MIXED);
        assertThat(List.of(alone.held(), alone.vacuous(), alone.skipped(), alone.violated()))
                .allMatch(count -> count > 0);
        assertThat(alone.cases()).isEqualTo(200);
        assertThat(AUDIT.withThreads(7).run(MIXED)).isEqualTo(alone);
    }

    @Test
    void anotherSeedDrawsOtherCases() {
        assertThat(Audit.of(new Source.Drawn(FixedSeed.SEED + 1, 200, OptionalInt.of(8)))
                        .run(MIXED))
                .isNotEqualTo(AUDIT.run(MIXED));
    }

    @Test
    void shardsAddUpWhetherTheyCountFromZeroOrOne() {
        assertShardsAddUp(AUDIT, MIXED, 0);
        assertShardsAddUp(AUDIT, MIXED, 1);
        assertShardsAddUp(Audit.of(new Source.Exhaustive(3, 2)), TreeStatements.PADDING, 1);
        Subject matrix = new Subject.OfMatrix(IntMatrix.of(new long[] {1, 2, 3}));
        assertShardsAddUp(Audit.of(new Source.Given(matrix, 1, 10)), ProgramStatements.POSITIVE_SUM, 0);
        assertShardsAddUp(Audit.of(new Source.Given(matrix, 1, 10)).withWork(1), ProgramStatements.POSITIVE_SUM, 0);
    }

    private static void assertShardsAddUp(Audit audit, Statement<?> statement, int first) {
        Tally sum = IntStream.range(first, first + 3)
                .mapToObj(shard -> audit.withShard(shard, 3).run(statement))
                .reduce(Tally::plus)
                .orElseThrow();
        assertThat(sum).isEqualTo(audit.run(statement));
        assertThat(sum.cases()).isPositive();
    }

    @Test
    void aViolationShrinksToAMinimalCase() {
        Violation<?> found = AUDIT.run(MIXED).violation().orElseThrow();
        TreeFoldProgram program = (TreeFoldProgram) found.input();
        assertThat(PREFIX_FORM.draw(FixedSeed.SEED, found.number(), 8).bricks()).hasSize(8);
        assertThat(program.bricks()).hasSize(8);
        assertThat(program.blocks()).containsExactly(IntMatrix.ofRows(1, List.of()), IntMatrix.ofRows(1, List.of()));
    }

    @Test
    void anExceptionIsAViolationAndDoesNotTakeOverTheShrinking() {
        Statement<TreeFoldProgram> fragile = PREFIX_FORM.checkedBy(
                (program, limit) -> Verdict.violated("" + program.bricks().get(1)));
        Violation<?> found = AUDIT.run(fragile).violation().orElseThrow();
        assertThat(((TreeFoldProgram) found.input()).bricks()).hasSize(2);
        assertThat(found.isCrash()).isFalse();
        assertThat(fragile.check(PREFIX_FORM.draw(1, 0, 1), 1).text()).contains("IndexOutOfBounds");
    }

    @Test
    void theGaugeKeepsTheHighestRatio() {
        Tally.Gauge gauge = Stream.of(new long[] {1, 3}, new long[] {4, 4}, new long[] {2, 2}, new long[] {7, 8})
                .map(pair ->
                        Tally.Gauge.of(new Tightness("m", BigInteger.valueOf(pair[0]), BigInteger.valueOf(pair[1]))))
                .reduce(Tally.Gauge::plus)
                .orElseThrow();
        assertThat(gauge)
                .isEqualTo(new Tally.Gauge(4, 2, new Tightness("m", BigInteger.valueOf(4), BigInteger.valueOf(4))));
    }

    @Test
    void aCancelledRunEndsAndCountsNoCaseThatItCutShort() {
        for (Source source : List.of(new Source.Drawn(1, Integer.MAX_VALUE), new Source.Exhaustive(7, 3))) {
            Limit limit = Limit.none();
            Tally tally = Audit.of(source).run(TreeStatements.PADDING, limit, id -> limit.cancel());
            assertThat(tally.held()).isBetween(1L, (long) Audit.MAX_THREADS);
            assertThat(tally.skipped()).isZero();
        }
    }

    @Test
    void aFailureOutsideTheCheckerReachesTheCaller() {
        assertThatThrownBy(() -> AUDIT.run(MIXED, Limit.none(), id -> Validate.validState(false, "deaf")))
                .hasMessage("deaf");
    }

    @Test
    void aSourceCoversTheStatementsAboutItsKind() {
        Audit trees = Audit.of(new Source.Exhaustive(2, 1));
        assertThat(Statements.all().stream().filter(trees::covers)).isEqualTo(TreeStatements.all());
        Audit threeLevels = Audit.of(new Source.Given(
                new Subject.OfProgram(Stream.iterate(0, i -> i + 1)
                        .map(i -> PREFIX_FORM.draw(1, i, 3))
                        .filter(program -> program.blocks().size() == 3)
                        .findFirst()
                        .orElseThrow()),
                1,
                1));
        assertThat(ProgramStatements.all().stream().filter(statement -> !threeLevels.covers(statement)))
                .containsExactly(N_FOLD_SPARSITY);
    }

    @Test
    void everyStatementsCasesAndTheirShrunkFormsAreStoredExactly() {
        for (Statement<?> statement : Statements.all()) {
            for (int size : List.of(1, 2, statement.defaultSize())) {
                assertStoredExactly(statement, size);
            }
        }
    }

    private static <C> void assertStoredExactly(Statement<C> statement, int size) {
        C drawn = statement.draw(FixedSeed.SEED, size, size);
        Stream.concat(Stream.of(drawn), statement.cases().shrink(drawn).limit(3))
                .forEach(input -> {
                    StoredCase<C> stored = new StoredCase<>(statement, input);
                    Text file = new Text("case.json", Json.write(CaseJson.write(stored)));
                    assertThat(CaseJson.read(file.source(), Json.parse(file))).isEqualTo(stored);
                });
    }
}
