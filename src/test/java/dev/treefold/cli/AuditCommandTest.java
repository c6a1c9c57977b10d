package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.Statements;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Json;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.PrefixForm;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class AuditCommandTest {
    private static final String SUM = """
            {"format": "treefold/audit-case/1", "lemma": "positive-sum", "case": {"matrix": [[1, 2, 1]],
             "vector": [5, -3, 1], "multiples": [2, 1], "elements": [[2, -1, 0], [1, -1, 1]]}}""";

    @TempDir
    Path folder;

    private static List<String> ids(Run run) {
        return run.json().path("lemmas").findValuesAsText("id");
    }

    /** Runs an audit whose only statement has a prefix form that lost its rows. */
    private static Run faulty(boolean terminal, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), terminal);
        PrefixForm empty = new PrefixForm(
                program -> IntMatrix.ofRows(program.width() * program.bricks().size(), List.of()));
        AuditCommand command = new AuditCommand(streams, () -> List.of(ProgramStatements.PREFIX_FORM.checkedBy(empty)));
        return new Run(new CommandLine(command).execute(args), out.toString(), err.toString());
    }

    @Test
    void listsTheStatements() {
        assertThat(Run.of("audit", "--list").out().lines())
                .hasSize(Statements.all().size())
                .first()
                .asString()
                .startsWith("positive-sum  ");
        assertThat(ids(Run.of("audit", "--list", "--json")))
                .hasSize(Statements.all().size())
                .doesNotHaveDuplicates();
    }

    @Test
    void reportsAsATableAndAsJson() {
        Run text = Run.of("audit", "prefix-form", "n-fold-sparsity", "--tries", "4", "--seed", "-5", "--details");
        assertThat(text.exit()).isZero();
        assertThat(text.err()).isEmpty();
        assertThat(text.out())
                .containsPattern("(?m)^prefix-form +Section 2.2 +4 +0 +0 +0  bricks \\d+, levels \\d$")
                .contains(
                        "bricks / lambda: ",
                        "first held: both kernels",
                        "held cases by bricks:",
                        "No violation in 8 cases");
        JsonNode json = Run.of("audit", "prefix-form", "--tries", "9", "--shard", "2/4", "--json")
                .json();
        assertThat(Json.write(json))
                .startsWith(
                        "{\"format\":\"treefold/audit/1\",\"seed\":1,\"tries\":9,\"shard\":\"2/4\",\"complete\":true,")
                .contains("{\"id\":\"prefix-form\",\"held\":2,\"vacuous\":0,\"skipped\":0,\"violated\":0,");
    }

    @Test
    void savesAShrunkViolationThatReplaysAndReplacesNoFile() throws IOException {
        Path taken = Files.writeString(folder.resolve("treefold-prefix-form-1.json"), "mine");
        Run run = faulty(false, "--tries", "20", "--save", folder.toString(), "--json");
        JsonNode violation = run.json().path("lemmas").path(0).path("violation");
        Path saved = folder.resolve("treefold-prefix-form-2.json");
        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(violation.path("file").asText()).isEqualTo(saved.toString());
        assertThat(violation.at("/case/program/root").findValues("cost")).hasSize(1);
        assertThat(taken).hasContent("mine");

        Run sound = Run.of("audit", "--input", saved.toString(), "--json");
        assertThat(sound.exit()).isZero();
        assertThat(sound.json().at("/lemmas/0/held").asInt()).isOne();
    }

    @Test
    void stillReportsAViolationThatItCannotSave() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        Run run = faulty(true, "--tries", "20", "--save", file.resolve("below").toString());
        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out())
                .contains("prefix-form is violated by case", "case: {\"program\"")
                .doesNotContain("replay");
        assertThat(run.err()).contains("cannot be written", "] 1/1 prefix-form 0/20");
    }

    @Test
    void checksAUsersOwnDecompositionAndStep() {
        Run right = Run.withInput(SUM, "audit", "--input", "-");
        assertThat(right.exit()).isZero();
        assertThat(right.out()).contains("[5, -3, 1] = 2·[2, -1, 0] + 1·[1, -1, 1]");
        Run wrong = Run.withInput(SUM.replace("[2, 1]", "[1, 1]"), "audit", "--input", "-");
        assertThat(wrong.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(wrong.out()).contains("add up to [3, -2, 1]", "1 violation in 1 case");
        assertThat(Run.of("audit", "--input", "spec/examples/audit-step.json").out())
                .contains("gains 25");
    }

    @Test
    void takesAUsersMatrixProgramOrTree() {
        Run matrix =
                Run.withInput("1 3\n1 2 1\n", "audit", "--input", "-", "--format", "matrix", "--tries", "3", "--json");
        assertThat(ids(matrix))
                .containsExactly("positive-sum", "graver-size", "graver-optimality", "graver-best-progress");
        assertThat(matrix.json().at("/lemmas/0/held").asInt()).isEqualTo(3);
        assertThat(ids(Run.withInput("2 3\n1 2 1\n1 2 1\n", "audit", "--input", "-", "--tries", "1", "--json")))
                .hasSize(4);
        Run program = Run.of("audit", "--input", "spec/examples/program.json", "--tries", "5", "--json");
        assertThat(program.exit()).isZero();
        assertThat(ids(program)).contains("brick-sparsity", "least-lambda", "step-count", "tree-fold-optimal");
        Run tree = Run.withInput(
                "((a:1,b:2):1,c:2);", "audit", "padding", "cover-optimal", "--input", "-", "-m", "2", "--json");
        assertThat(tree.json().findValues("held"))
                .filteredOn(JsonNode::isNumber)
                .hasSize(2)
                .allMatch(held -> held.asInt() > 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lemma 1 | brick-sparsity",
                "lemma-4 | ilp-to-cover",
                "THEOREM2 | tree-fold-optimal",
                "Appendix A.5 | initial-solution",
                "2.2 | prefix-form graver-best-step"
            })
    void takesThePapersNumbers(String name, String statements) {
        assertThat(ids(Run.of("audit", name, "--list", "--json"))).containsExactly(statements.split(" "));
        assertThat(ids(Run.of(("audit --list --json " + name).split(" ")))).containsExactly(statements.split(" "));
    }

    @Test
    void showsAWorkedCaseOfEveryStatementThatReplays() {
        List<String> lines = Run.of("audit", "--show", "--tries", "10", "--json")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSameSizeAs(Statements.all());
        lines.forEach(line -> assertThat(
                        Run.withInput(line, "audit", "--input", "-", "--show").out())
                .containsSubsequence("The instance", "The witness", "Why it holds", "proofs-notes/"));
        Run wrong = Run.withInput(SUM.replace("[2, 1]", "[1, 1]"), "audit", "--input", "-", "--show");
        assertThat(wrong.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(wrong.out()).contains("VIOLATED").doesNotContain("Why it holds");
    }

    @Test
    void fallsBackOnPartsOfALargeProgramAndSaysSo() {
        String leaf = "{\"rhs\": [90], \"cost\": [-5, -3, -4], \"lower\": [0, 0, 0], \"upper\": [9, 20, 7]}";
        String program =
                "{\"blocks\": [[[7, 9, 8]], [[6, 7, 5]]], \"sense\": \"<=\", \"root\": {\"rhs\": [9000], \"children\": ["
                        + String.join(",", Collections.nCopies(2000, leaf)) + "]}}";
        Run run = Run.withInput(program, "audit", "Lemma 1", "Lemma 2", "graver-size", "--input", "-", "--json");
        assertThat(run.json().path("lemmas"))
                .hasSize(3)
                .allMatch(lemma ->
                        lemma.path("held").asInt() > 0 && lemma.path("onParts").asBoolean());
        assertThat(Run.of("audit", "Lemma 1", "--input", "spec/examples/program.json")
                        .out())
                .doesNotContain("parts");
    }

    @Test
    void leavesAProgramWithOwnBlocksToTheStatementsAboutAnyMatrix() {
        String program = """
                {"blocks": [[[1]], [[1]]], "sense": "<=", "root": {"rhs": [9], "children": [
                  {"rhs": [4], "cost": [-3], "lower": [0], "upper": [5]},
                  {"blocks": [[[2, 5]], [[1, 1]]], "rhs": [2], "cost": [-4, -7], "lower": [0, 0], "upper": [2, 2]}]}}""";
        Run run = Run.withInput(program, "audit", "--input", "-", "--json");
        assertThat(run.exit()).isZero();
        assertThat(ids(run)).contains("positive-sum", "graver-optimality").doesNotContain("brick-sparsity");
        assertThat(run.json().path("lemmas"))
                .allMatch(lemma -> lemma.path("held").asInt() > 0);
        assertThat(run.err()).contains("outside the scope", "brick-sparsity");
        assertRefused(Run.withInput(program, "audit", "Theorem 2", "--input", "-"), "outside the scope");
        for (String id : List.of(
                "brick-sparsity",
                "least-lambda",
                "n-fold-sparsity",
                "row-radius",
                "prefix-form",
                "initial-solution",
                "tree-fold-optimal",
                "step-count")) {
            String point = id.equals("step-count") ? ", \"point\": [[0], [0, 0]]" : "";
            Run stored = Run.withInput(
                    "{\"lemma\": \"" + id + "\", \"case\": {\"program\": " + program + point + "}}",
                    "audit",
                    "--input",
                    "-");
            assertThat(stored.out()).contains("first vacuous: a leaf has its own blocks");
        }
    }

    @Test
    void goesThroughAllSmallTrees() {
        Run run = Run.of("audit", "padding", "--exhaustive", "--size", "3", "--weight", "1", "--json");
        // One vertex, two edges, four paths and three stars.
        assertThat(run.json().at("/lemmas/0/held").asInt()).isEqualTo(10);
    }

    @Test
    void endsWithItsOwnCodeWhenEveryCaseIsSkipped() {
        Run run = Run.of("audit", "prefix-form", "--tries", "2", "--work", "1");
        assertThat(run.exit()).isEqualTo(Exit.LIMIT);
        assertThat(run.err()).contains("--work");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lemma-9                              | there is no statement 'lemma-9'
            --show --shard 1/2                   | --show goes with neither
            --merge                              | --merge needs the files
            --merge pom.xml --seed 2             | --seed does not go with --merge
            --merge spec/examples/program.json   | audit
            --shard 3                            | --shard takes I/N
            --shard 5/4                          | I from 0 to N
            --shard 0/0                          | N from 1
            --size 201                           | from 1 to 200
            --tries 0                            | --tries
            --threads 5000                       | from 1 to 1024
            --work 0                             | at least 1
            --weight 2                           | goes with --exhaustive
            --exhaustive --tries 5               | neither
            --exhaustive --size 30               | too many to list
            --exhaustive prefix-form             | not about trees
            --root r                             | need --input
            --save pom.xml                       | needs a folder
            --input missing.json                 | no such file
            --input spec/examples/program.json padding | does not apply
            --input spec/examples/program.json -m 2    | not a tree
            --input spec/examples/audit-step.json padding | a case of graver-best-step
            """)
    void refusesWrongFlags(String args, String message) {
        assertRefused(Run.of(("audit " + args).split(" ")), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            case/1        | case/2           | this release reads 'treefold/audit-case/1'
            positive-sum  | negative-sum     | lemma: there is no statement
            [5, -3, 1]    | [5, -3]          | case: the vector needs 3 entries
            [5, -3, 1]    | [5, -3, 1.5]     | case.vector[2]: must be a whole number
            [[1, 2, 1]]   | [[1, 2, 1], [1]] | case.matrix: must have rows, all of one length
            "multiples"   | "multiple"       | case.multiples: is missing
            "vector"      | "x": 1, "vector" | has no field 'x'
            [2, 1]        | [2]              | as many multiples as elements
            """)
    void refusesADamagedCase(String part, String damage, String message) {
        assertRefused(Run.withInput(SUM.replace(part, damage), "audit", "--input", "-"), message);
    }

    @Test
    void doesNotGuessBetweenAMatrixAndATree() {
        assertRefused(Run.withInput("1 2\n2 3\n", "audit", "--input", "-"), "--format matrix");
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
