package dev.treefold.audit;

import dev.treefold.audit.cases.CaseProfile;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.generate.Shape;
import dev.treefold.generate.Shrinkables;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.Position;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.statistics.Statistics;

/**
 * What the test classes of the statements share: the audit's cases as an arbitrary that shrinks, the demand that the
 * interesting ones do not dry up, and one printed line of counts for each class.
 */
@PropertyDefaults(edgeCases = EdgeCasesMode.FIRST)
public abstract class StatementProperties<C> {
    private static final int LEAST_PERCENT_HELD = 60;
    private static final Map<Statement<?>, Tally> TALLIES = new LinkedHashMap<>();

    private final Statement<C> statement;

    /** From then on jqwik is shrinking, and its cases are not counted. */
    private boolean violated;

    protected StatementProperties(Statement<C> statement) {
        this.statement = statement;
    }

    /** The edge cases are what the statement makes of the degenerate trees, programs and matrices. */
    @Provide
    protected Arbitrary<C> cases() {
        Stream<Subject> subjects = Stream.of(
                        TreeArbitraries.EDGE_CASES.stream()
                                .<Subject>map(tree -> new Subject.OfTree(tree, Optional.empty())),
                        ProgramArbitraries.EDGE_CASES.stream().<Subject>map(Subject.OfProgram::new))
                .flatMap(Function.identity());
        List<C> edgeCases = subjects.flatMap(subject ->
                        statement.cases().on(subject, new SplitMix64(1, statement.id()), Limit.none()).stream())
                .flatMap(cases -> cases.limit(1))
                .toList();
        return Shrinkables.of(
                random -> statement.cases().draw(random, statement.defaultSize()),
                statement.cases()::shrink,
                edgeCases);
    }

    @Provide
    protected Arbitrary<List<IntMatrix>> blocks() {
        return ProgramArbitraries.blocks(4, 3, 2);
    }

    @Provide
    protected Arbitrary<Shape> shapes() {
        return ProgramArbitraries.shapes(5);
    }

    @Provide
    protected Arbitrary<Position> points() {
        return ProgramArbitraries.points(ProgramArbitraries.blocks(3, 2, 1), 4, 9)
                .map(point -> new Position(point.program(), point.anchor()));
    }

    /** Light trees, whose configurations are few at any makespan. */
    @Provide
    protected Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(6, Arbitraries.longs().between(0, 2));
    }

    /** Fails if the case violates the statement, or if in the end none of the property's cases has held. */
    protected Coverage check(C input) {
        Verdict verdict = statement.check(input, statement.defaultWork());
        boolean held = verdict instanceof Verdict.Held;
        Tally one =
                Tally.of(statement.id(), 0, verdict, held ? statement.cases().profile(input) : CaseProfile.NONE);
        if (!violated) {
            TALLIES.merge(statement, one, Tally::plus);
        }
        if (verdict instanceof Verdict.Violated) {
            violated = true;
            throw new AssertionError(verdict.text() + "\nTo replay, give this to 'treefold audit --input':\n"
                    + Json.write(CaseJson.write(new StoredCase<>(statement, input))));
        }
        return new Coverage(one).sometimes("held", held);
    }

    /** Demands on all the cases of a property, which jqwik checks when it ends. Only cases that held count. */
    protected record Coverage(Tally one) {
        public Coverage mostlyHeld() {
            Statistics.label("mostly held")
                    .collect(one.held() > 0)
                    .coverage(share -> share.check(true).percentage(percent -> percent >= LEAST_PERCENT_HELD));
            return this;
        }

        public Coverage covering(String... features) {
            Arrays.stream(features)
                    .forEach(feature -> sometimes(feature, one.features().containsKey(feature)));
            return this;
        }

        public Coverage reaching(long size, String measure) {
            return sometimes(measure + " of " + size + " or more", one.largest().getOrDefault(measure, 0L) >= size);
        }

        private Coverage sometimes(String label, boolean present) {
            Statistics.label(label)
                    .collect(present)
                    .coverage(share -> share.check(true).count(count -> count > 0));
            return this;
        }
    }

    @AfterContainer
    public static void printCounts() {
        TALLIES.forEach((statement, tally) -> System.out.printf(
                Locale.ROOT,
                "%-13s %-29s %4d held, %3d vacuous, %2d skipped, %d violated; up to %s%n",
                statement.paperNumber().orElse("ours"),
                statement.id(),
                tally.held(),
                tally.vacuous(),
                tally.skipped(),
                tally.violated(),
                tally.largest().entrySet().stream()
                        .map(size -> size.getKey() + " " + size.getValue())
                        .collect(Collectors.joining(", "))));
        TALLIES.clear();
    }
}
