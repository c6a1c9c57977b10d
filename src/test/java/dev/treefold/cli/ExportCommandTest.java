package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.io.Export;
import dev.treefold.io.Export.Model;
import dev.treefold.io.Export.Syntax;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.peer.MipSolver;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final List<String> NAMES = List.of(
            "End",
            "Subject To",
            "a \"b\" \\ c\\",
            "x\nENDATA\r\n* y",
            "Zürich 木 🌳\t\u007f",
            "1e5 <= -inf: +",
            "long ".repeat(2000) + "name");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> outsideSolversReachTheOptimum() {
        return Stream.of(MipSolver.values())
                .map(solver -> DynamicTest.dynamicTest(solver.name(), () -> {
                    assumeTrue(solver.isInstalled());
                    Syntax syntax = Syntax.valueOf(solver.syntax().toUpperCase(Locale.ROOT));
                    for (Instance instance : instances()) {
                        for (Model model : Model.values()) {
                            if (model == Model.ASSIGNMENT || hasMakespan(instance)) {
                                String file = export(instance, model, syntax);
                                assertThat(file.lines()).allMatch(line -> line.matches("[ -~]{1,80}"));
                                assertThat(solver.solve(file, folder).map(BigDecimal::stripTrailingZeros))
                                        .as("%s of %s", model, instance)
                                        .isEqualTo(optimum(instance));
                            }
                        }
                    }
                }));
    }

    @Test
    void theProgramReachesTheOptimum() throws IOException {
        for (Instance instance : instances()) {
            if (hasMakespan(instance)) {
                Text file = new Text("program", export(instance, Model.TREE_FOLD, Syntax.JSON));
                ProgramAnswer answer = new ProgramSolver().solve(ProgramJson.read(file), Limit.ofWork(200_000_000));
                assertThat(answer.isProved()).as("%s", instance).isTrue();
                assertThat(answer.objective().map(value -> new BigDecimal(value).stripTrailingZeros()))
                        .as("%s", instance)
                        .isEqualTo(optimum(instance));
            }
        }
    }

    @Test
    void theLegendGivesEveryNameBack() throws IOException {
        String file = export(new Instance(named(), Question.leastMakespan(2)), Model.ASSIGNMENT, Syntax.LP);
        assertThat(file.replace("\n\\+", "")
                        .lines()
                        .filter(line -> line.startsWith("\\ vertex "))
                        .map(line -> Json.parse(new Text("name", line.substring(line.indexOf('"')))))
                        .map(JsonNode::textValue))
                .containsExactlyInAnyOrderElementsOf(NAMES);
    }

    @Test
    void longVariableNamesAreNumberedInMps() throws IOException {
        assumeTrue(MipSolver.GLPK_FIXED_MPS.isInstalled());
        String star = IntStream.range(0, 110)
                .mapToObj(i -> "r,v" + i + "," + (100 + i) + "\n")
                .collect(Collectors.joining());
        Run run = Run.withInput(star, "export", "-", "-B", "209", "--model", "configuration", "--to", "mps");
        assertThat(run.out()).containsPattern("\\* column C\\d+ x\\d+_\\d+_\\d+\n");
        // Only the weights 100 to 109 pair up, into five subtrees.
        assertThat(MipSolver.GLPK_FIXED_MPS.solve(run.out(), folder)).contains(new BigDecimal(105));
    }

    @Test
    void theOutputsNameChoosesTheSyntax() throws IOException {
        Path mps = folder.resolve("a.MPS");
        Path json = folder.resolve("a.json");
        String tree = "r,a,1\nr,b,1\n";
        assertThat(Run.withInput(tree, "export", "-", "-m", "2").out()).contains("Minimize\n");
        assertThat(Run.withInput(tree, "export", "-", "-m", "2", "-o", mps.toString()))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Files.readString(mps)).contains("ENDATA\n");
        Run.withInput(tree, "export", "-", "-B", "1", "-o", json.toString());
        assertThat(Run.of("ip", json.toString()).out()).startsWith("optimal: objective 2\n");
    }

    @Test
    void saysWhenASolverWillRound() {
        assertThat(warning("9007199254740993", "-m")).contains("more than a double holds exactly");
        assertThat(warning("9007199254740993", "-B")).contains("more than a double holds exactly");
        assertThat(warning("100000.001", "-m")).contains("last digits");
        assertThat(warning("1.00001", "-m")).contains("smaller unit");
        assertThat(warning("100000.001", "-B")).isEmpty();
        assertThat(warning("1000.001", "-m")).isEmpty();
    }

    private static String warning(String weight, String flag) {
        Run run = Run.withInput("parent,child,weight\nr,a," + weight + "\nr,b,1\n", "export", "-", flag, "2");
        assertThat(run.exit()).isZero();
        return run.err();
    }

    @Test
    void refusesWhatDoesNotGoTogether() {
        assertRefused(2, "needs -B", "r,a,1\n", "-m", "2", "--model", "configuration");
        assertRefused(2, "tree-fold model only", "r,a,1\n", "-B", "2", "--model", "assignment", "--to", "json");
        assertRefused(2, "assignment, configuration, tree-fold", "r,a,1\n", "-B", "2", "--model", "flow");
        assertRefused(2, "there is no question", "r,a,1\n");
    }

    @Test
    void refusesALargeModelAndKeepsTheOldFile() throws IOException {
        String old = Files.writeString(folder.resolve("old.lp"), "old").toString();
        String star = IntStream.range(1, 2500)
                .mapToObj(i -> "r,v" + i + "," + i + "\n")
                .collect(Collectors.joining());
        assertRefused(3, "fewer salesmen", star, "-m", "2500", "-o", old);
        assertRefused(3, "--model assignment", star, "-B", "9000", "--model", "tree-fold", "-o", old);
        assertThat(Path.of(old)).hasContent("old");
    }

    @Test
    void theDeepestProgramCanBeReadBack() {
        Run deepest = Run.withInput(path(498), "export", "-", "-B", "500", "--to", "json");
        assertThat(ProgramJson.read(new Text("program", deepest.out())).blocks())
                .hasSize(499);
        assertRefused(3, "499 levels", path(499), "-B", "500", "--to", "json");
    }

    private static String path(int edges) {
        return IntStream.range(0, edges)
                .mapToObj(i -> "v" + i + ",v" + (i + 1) + ",1\n")
                .collect(Collectors.joining());
    }

    private static void assertRefused(int exit, String cause, String input, String... flags) {
        Run run = Run.withInput(
                input, Stream.concat(Stream.of("export", "-"), Stream.of(flags)).toArray(String[]::new));
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).doesNotContain("--method").hasLineCount(1);
    }

    private static boolean hasMakespan(Instance instance) {
        return instance.question().orElseThrow().makespan().isPresent();
    }

    private static String export(Instance instance, Model model, Syntax syntax) throws IOException {
        StringWriter file = new StringWriter();
        Export.of(instance.tree(), instance.question().orElseThrow(), model, syntax, warning -> {})
                .writeTo(file);
        return file.toString();
    }

    private static Optional<BigDecimal> optimum(Instance instance) {
        Tree tree = instance.tree();
        Question question = instance.question().orElseThrow();
        return new ExhaustiveSolver()
                .solve(tree, question.makespan().map(Question::fewestSalesmen).orElse(question), Limit.none())
                .filter(question::admits)
                .map(cover -> hasMakespan(instance) ? new BigDecimal(cover.size()) : tree.toUnits(cover.makespan()))
                .map(BigDecimal::stripTrailingZeros);
    }

    private static Tree named() {
        TreeBuilder tree = Tree.rootedAt(NAMES.get(0));
        IntStream.range(1, NAMES.size()).forEach(v -> tree.edge(NAMES.get(v / 3), NAMES.get(v), 1 + v % 3));
        return tree.build();
    }

    private static List<Instance> instances() {
        Tree alone = Tree.rootedAt("r").build();
        Tree zeros = Tree.ofParents(new int[] {0, 0, 0, 1}, new long[4]);
        Tree chains = Tree.ofParents(new int[] {0, 0, 0, 1, 2}, new long[] {0, 1, 2, 2, 3});
        Tree tenths = InstanceJson.read(new Text("tenths", """
                        {"edges": [{"from": "r", "to": "a", "weight": 0.1}, {"from": "a", "to": "b", "weight": 0.2},
                         {"from": "r", "to": "c", "weight": 0.25}, {"from": "r", "to": "d", "weight": 0}]}""")).tree();
        long huge = 1L << 55;
        Tree pastDoubles = Tree.ofParents(new int[4], new long[] {0, huge + 999, huge + 1, 2 * huge});
        Tree fine = Tree.ofParents(new int[] {0, 0, 1, 1, 0}, new long[] {0, 999_999, 1_000_001, 999_002, 999_003});
        List<Instance> instances = new ArrayList<>(List.of(
                new Instance(pastDoubles, Question.fewestSalesmen(2 * huge + 999)),
                new Instance(pastDoubles, Question.fewestSalesmen(2 * huge + 1000)),
                new Instance(fine, Question.leastMakespan(2)),
                new Instance(named(), Question.leastMakespan(2)),
                new Instance(named(), Question.fewestSalesmen(6)),
                new Instance(alone, Question.leastMakespan(3)),
                new Instance(alone, Question.decision(1, 0)),
                new Instance(zeros, Question.leastMakespan(2)),
                new Instance(zeros, Question.fewestSalesmen(0)),
                new Instance(chains, Question.fewestSalesmen(5)),
                new Instance(chains, Question.fewestSalesmen(4)),
                new Instance(chains, Question.fewestSalesmen(0)),
                new Instance(chains, Question.decision(2, 1)),
                new Instance(chains, Question.decision(1, 7)),
                new Instance(chains, Question.decision(Integer.MAX_VALUE, 7)),
                new Instance(tenths, Question.leastMakespan(2)),
                new Instance(tenths, Question.fewestSalesmen(new BigDecimal("0.3"))),
                new Instance(tenths, Question.fewestSalesmen(new BigDecimal("0.5499999999")))));
        Random random = new Random(Long.getLong("seed", 1));
        for (int i = 0; i < 3 * Integer.getInteger("depth", 1); i++) {
            int[] parents = IntStream.range(0, 5 + random.nextInt(5))
                    .map(v -> random.nextInt(Math.max(1, v)))
                    .toArray();
            Tree tree =
                    Tree.ofParents(parents, random.longs(parents.length, 0, 4).toArray());
            int salesmen = 2 + random.nextInt(2);
            long budget = Math.max(0, tree.radius() - 1 + random.nextInt(4));
            List<Question> questions = List.of(
                    Question.leastMakespan(salesmen),
                    Question.fewestSalesmen(budget),
                    Question.decision(salesmen, budget));
            instances.add(new Instance(tree, questions.get(i % 3)));
        }
        return instances;
    }
}
