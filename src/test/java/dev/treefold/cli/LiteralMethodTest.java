package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Method;
import dev.treefold.solve.Options;
import dev.treefold.solve.Status;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Label("Theorems 1 and 2 as printed: --method literal")
class LiteralMethodTest {
    private static final String STAR = "parent,child,weight\nr,a,1\nr,b,1\nr,c,1\n";

    /** A.5 gives every row two more columns, so the blocks must be tiny. */
    @Provide
    Arbitrary<TreeFoldProgram> programs() {
        return ProgramArbitraries.programs(random -> {
            List<IntMatrix> blocks = random.pick(List.of(
                    List.of(IntMatrix.of(new long[] {1, 0}), IntMatrix.of(new long[] {1, 1})),
                    List.of(IntMatrix.of(new long[] {1}), IntMatrix.of(new long[] {1}), IntMatrix.ofRows(1, List.of())),
                    List.of(IntMatrix.of(new long[] {2}), IntMatrix.ofRows(1, List.of())),
                    List.of(IntMatrix.of(new long[] {1, -2}))));
            AnchoredProgram drawn = ProgramGenerator.around(random, blocks, 3, 2);
            Sense sense = blocks.size() == 1 && random.oneIn(2) ? Sense.AT_MOST : Sense.EQUAL;
            AnchoredProgram posed = new AnchoredProgram(sense, blocks, drawn.places(), drawn.leaves());
            return (random.oneIn(3) ? ProgramGenerator.shifted(random, posed) : posed).program();
        });
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(8, Arbitraries.of(1L, 1L, 1L, 0L, 2L));
    }

    @Property(tries = 60)
    @StatisticsReport(onFailureOnly = true)
    void ipAgreesWithExhaustiveSearch(@ForAll("programs") TreeFoldProgram program) {
        JsonNode json = Run.withInput(
                        Json.write(ProgramJson.write(program)), "ip", "-", "--method", "literal", "--json")
                .json();
        ProgramAnswer answer = ProgramAnswerJson.read("answer", json);
        ProgramAnswer expected = ExhaustiveProgramSolver.solve(program, Limit.none());
        assertThat(answer.status()).isEqualTo(expected.status());
        assertThat(answer.objective()).isEqualTo(expected.objective());
        assertThat(answer.point().flatMap(program::violation)).isEmpty();
        Statistics.label("status")
                .collect(answer.status())
                .coverage(c -> c.check(ProgramAnswer.Status.INFEASIBLE).count(n -> n >= 2));
        Statistics.label("steps")
                .collect(json.at("/sizes/steps").asInt() > 1)
                .coverage(c -> c.check(true).count(n -> n >= 10));
    }

    @Property(tries = 150)
    @StatisticsReport(onFailureOnly = true)
    void solveAgreesWithExhaustiveSearch(@ForAll("trees") Tree tree) {
        Question question = Question.fewestSalesmen(2);
        String input = InstanceJson.write(new Instance(tree, Optional.of(question)));
        JsonNode json = Run.withInput(input, "solve", "-", "--method", "literal", "--json")
                .json();
        Optional<Cover> expected = new ExhaustiveSolver().solve(tree, question, Limit.none());
        assertThat(json.get("status").asText()).isEqualTo(expected.isPresent() ? "optimal" : "infeasible");
        assertThat(json.path("value").asInt())
                .isEqualTo(expected.map(Cover::size).orElse(0));
        Statistics.collect(json.at("/sizes/steps").asInt() > 0);
        Statistics.coverage(c -> c.check(true).count(n -> n >= 5));
    }

    @Test
    void theSizesAreThoseOfTheProgramsOwnBlocks() {
        // G((1 1)) is ±(1, -1), and two bricks cancel in the root's row, so H is k(1, -1) for |k| <= 2.
        Run run = Run.of("ip", "spec/examples/program.json", "--method", "literal", "--json", "--explain");
        assertThat(run.json().get("sizes")).hasToString("{\"lambda\":2,\"h\":5,\"steps\":3}");
        assertThat(run.err())
                .contains(
                        "[Lemma 1] λ = 2",
                        "[Lemma 1] |H| = 5",
                        "[A.5, Lemma 2] Step lengths: 1, 2, 3.",
                        "[A.5, Section 2.2] Step 3 ");
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("["));
    }

    @Test
    void aCoverIsExplainedAndVerifies(@TempDir Path folder) throws IOException {
        String tree = Files.writeString(folder.resolve("star.csv"), STAR).toString();
        String answer = folder.resolve("answer.json").toString();
        assertThat(Run.of("solve", tree, "-m", "2", "--method", "literal", "--explain", "-o", answer)
                        .out())
                .contains(
                        "[Lemma 1] λ = 3",
                        "[Lemma 1] |H| = 37",
                        "[Section 2.2] Step 1 ",
                        "(Lemma 4)",
                        "optimal: makespan 2");
        Run verified = Run.of("verify", tree, answer);
        assertThat(verified.exit()).isZero();
        assertThat(verified.err()).isEmpty();
    }

    @Test
    void aStoppedRunSaysWhatItHadComputed() {
        Tree star = Tree.ofParents(new int[] {0, 0, 0, 0}, new long[] {0, 1, 1, 1});
        Options options = Options.defaults().withMethod(Method.LITERAL);
        Limit lambdaAlone = Limit.none();
        PaddedTree padded = PaddedTree.of(star);
        Sparsity.plainLambda(
                TreeFoldForm.of(new ConfigurationIlp(padded, Configurations.occurring(padded, 2, lambdaAlone)))
                        .program()
                        .blocks(),
                lambdaAlone);
        Answer answer = Treefold.solve(
                star, Question.fewestSalesmen(2), options.withLimit(Limit.ofWork(lambdaAlone.spent() + 20)));
        assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
        assertThat(answer.note().orElseThrow()).startsWith("H is out of reach").contains("λ = 3");
        assertThat(answer.sizes())
                .contains(new AugmentationSizes(
                        Optional.of(BigInteger.valueOf(3)), OptionalInt.empty(), OptionalLong.empty()));
    }

    @Test
    void flagsOfTheOtherMethodAreRefused() {
        assertThat(Run.of("ip", "spec/examples/program.json", "--explain").err())
                .contains("--method literal");
        assertThat(Run.of("ip", "spec/examples/program.json", "--method", "literal", "--radius", "2")
                        .exit())
                .isEqualTo(2);
    }
}
