package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import dev.treefold.audit.StoredCase;
import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.CaseJson;
import dev.treefold.io.CertificateJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.lemma.Verdict;
import dev.treefold.peer.Tool;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SchemasTest {
    /** The schemas get a made-up home, from which only the folder's own files can be loaded. */
    private static final String HOME = "https://schemas.invalid/";

    private static final Path SCHEMAS = Path.of("spec", "schemas");
    private static final String FEEDER = "spec/examples/feeder.csv";
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemas(
                    iri -> iri.startsWith(HOME) ? read(SCHEMAS.resolve(iri.substring(HOME.length()))) : null));

    @TempDir
    Path folder;

    @Test
    void everySchemaIsOneAndIsInTheIndex() throws IOException {
        String index = read(SCHEMAS.resolve("README.md"));
        try (Stream<Path> files = Files.list(SCHEMAS)) {
            assertThat(files.filter(file -> !file.endsWith("README.md")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        assertThat(index).contains("(" + file.getFileName() + ")");
                        assertThat(parse(read(file)).path("$id").asText())
                                .isEqualTo(file.getFileName().toString());
                        assertThat(errors(SpecificationVersion.DRAFT_2020_12.getDialectId(), read(file)))
                                .isEmpty();
                    });
        }
    }

    @Test
    void solveAndVerify() {
        for (String flags : List.of(
                "-m 2 --tours --round 1",
                "-B 30",
                "-B 1",
                "-m 1 -B 20",
                "-m 9 -B 30",
                "-m 3 --method exhaustive",
                "-m 3 --method profiles --epsilon 0.5",
                "-m 3 --time-limit 0")) {
            String answer = run("solve " + FEEDER + " --json " + flags);
            obeys("answer", answer);
            obeys("reply", answer);
            obeys(
                    "verification",
                    Run.withInput(answer, "verify", FEEDER, "-", "--json").out());
        }
        obeys("answer", AnswerJson.unknown("the time limit was reached"));
        String answer = run("solve " + FEEDER + " --json -m 2");
        refuses(
                "answer",
                answer,
                "answer/1",
                "answer/2",
                "\"optimal\"",
                "\"infeasible\"",
                "\"value\"",
                "\"cost\"",
                "\"leaves\":[",
                "\"leaves\":[7,",
                "\"rule\":\"",
                "\"rule\":\"x");
        refuses("reply", answer, "\"subtrees\"", "\"groups\"", "\"optimal\"", "\"best\"");
        String wrong = "{\"status\":\"feasible\",\"subtrees\":[{\"leaves\":[\"nowhere\"]}]}";
        String verdict =
                Run.withInput(wrong, "verify", FEEDER, "-", "-m", "2", "--json").out();
        refuses(
                "verification",
                verdict,
                "\"valid\":false",
                "\"valid\":true",
                "\"certified\":false",
                "\"certified\":true");
    }

    @Test
    void certificatesWithEveryRule() {
        Tree star = Tree.ofParents(new int[3], new long[] {0, 1, 2});
        List<Step> steps = List.of(
                new Step.Count(1, 1),
                new Step.Pair(1, 2),
                new Step.Prices(Map.of(1, -2L), 3),
                new Step.Loads(Map.of(2, 4L), List.of(new Step.Bonus(0, 3, 2, 5))),
                new Step.Volume());
        String certificate = Json.write(CertificateJson.write(star, new Certificate(2, 2, steps)));
        refuses(
                "certificate",
                certificate,
                "-2",
                "0.5",
                "[\"1\",\"2\"]",
                "[\"1\"]",
                "atMost",
                "atLeast",
                "\"cap\":2",
                "\"cap\":-1");
        assertThat(CertificateJson.read(star, Json.parse(new Text("certificate", certificate)))
                        .steps())
                .isEqualTo(steps);
    }

    @Test
    void examplesIpAndExport() {
        refuses(
                "instance",
                example("feeder"),
                "\"weight\": ",
                "\"weight\": -",
                "\"from\"",
                "\"form\"",
                "instance/1",
                "instance/2");
        refuses("program", example("program"), "null", "1.5", "\"lower\"", "\"low\"", "\"rhs\": [3]", "\"rhs\": 3");
        obeys("program", example("program-regions"));
        obeys("program", run("export spec/examples/items.bpp --format bpp --to json"));
        refuses(
                "program-answer",
                run("ip spec/examples/program.json --json"),
                "\"optimal\"",
                "\"unbounded\"",
                "\"optimal\"",
                "\"infeasible\"");
        for (String program : run("generate --family divisions,scheduling,open-bounds,n-fold --size 2 --count 24")
                .lines()
                .toList()) {
            obeys("program", program);
            obeys("program-answer", Run.withInput(program, "ip", "-", "--json").out());
        }
        String steps =
                "[{'split':[0,1],'atMost':-2},{'prices':[3],'width':2,'order':[1,0]},{'modulus':2,'multipliers':[[1]]}]";
        refuses(
                "program-certificate",
                ("{'claim':'lower-bound','bound':-1,'scale':1,'steps':" + steps + "}").replace('\'', '"'),
                "lower-bound",
                "infeasible",
                "[0,1]",
                "[0]",
                "width",
                "atMost");
        obeys("audit-case", example("audit-step"));
        refuses("audit-case", example("folded-solution"), "ilp-to-cover", "positive-sum", "\"budget\"", "\"bound\"");
    }

    @Test
    void generateAndServe() {
        String lines = run("generate --count 24 --size 6")
                + run("generate --problem ip --count 12 --size 3")
                + run("generate --problem graver --count 5")
                + run("generate --family open-bounds --count 8 --size 2");
        assertThat(lines.lines()).hasSize(49).allSatisfy(line -> obeys("generate-line", line));
        String answers = Run.withInput(lines, "serve").out();
        assertThat(answers).contains("\"unbounded\"", "\"infeasible\"");
        assertThat(answers.lines()).hasSize(49).allSatisfy(line -> obeys("serve-line", line));
        refuses("serve-line", Run.withInput("[\n", "serve").out(), "\"line\":1", "\"line\":0", "error/1", "answer/1");
        refuses(
                "generate-line",
                "{\"root\":\"r\",\"edges\":[],\"salesmen\":1}",
                ",\"salesmen\":1",
                "",
                "\"root\":\"r\",",
                "");
    }

    @Test
    void judge() {
        assumeTrue(Tool.isInstalled("echo"));
        for (String problem : List.of("cover", "ip", "graver")) {
            for (String reply : List.of("nonsense", "{\"status\":\"infeasible\"}")) {
                Run run = Run.of(
                        "judge",
                        "--json",
                        "--problem",
                        problem,
                        "--shrink-time",
                        "0",
                        "--save-in",
                        folder.toString(),
                        "--",
                        "echo",
                        reply);
                refuses("judgement", run.out(), "\"passed\":false", "\"passed\":true", "\"fault\":\"", "\"fault\":\"x");
                String saved =
                        read(Path.of(run.json().at("/counterexample/saved").asText()));
                refuses("counterexample", saved, "\"" + problem + "\"", problem.equals("ip") ? "\"cover\"" : "\"ip\"");
            }
        }
        String hopeless = "{\"edges\":[{\"from\":\"r\",\"to\":\"a\",\"weight\":2}],\"makespan\":1}";
        Run passed = Run.withInput(
                hopeless, "judge", "--json", "--replay", "-", "--", "echo", "{\"status\":\"infeasible\"}");
        refuses("judgement", passed.out(), "\"passed\":true", "\"passed\":1");
    }

    @Test
    void audit() {
        refuses("audit-list", run("audit --list --json"), "\"summary\"", "\"text\"");
        refuses(
                "audit",
                run("audit --json --tries 2 --size 3 --shard 1/2 --work 200000"),
                "\"violated\":0",
                "\"violated\":-1",
                "\"1/2\"",
                "\"half\"");
        obeys("audit", run("audit padding --json --exhaustive --size 2"));
        obeys("audit", run("audit --json --input spec/examples/audit-step.json"));
        for (Statement<?> statement : Statements.all()) {
            for (int number = 0; number < 3; number++) {
                obeys("audit-case", drawn(statement, number));
            }
        }
    }

    @Test
    void anAuditsViolation() {
        StringWriter out = new StringWriter();
        PrintWriter both = new PrintWriter(out);
        Statement<?> refuted =
                Statements.named("padding").orElseThrow().checkedBy((input, limit) -> Verdict.violated("planted"));
        AuditCommand command =
                new AuditCommand(new Streams(InputStream.nullInputStream(), both, both, false), () -> List.of(refuted));
        new CommandLine(command).execute("--json", "--tries", "1", "--save", folder.toString());
        refuses("audit", out.toString(), "\"violated\":1", "\"violated\":0", "\"tree\"", "\"wood\"");
        obeys(
                "audit-case",
                read(Path.of(
                        parse(out.toString()).at("/lemmas/0/violation/file").asText())));
    }

    @Test
    void vectors() {
        obeys("vectors", read(Path.of("spec/vectors/cover.json")));
        obeys("vectors", read(Path.of("spec/vectors/program.json")));
        refuses("vectors", read(Path.of("spec/vectors/graver.json")), ",\"4ti2\"", "", "\"graver\"", "\"cover\"");
    }

    private static <C> String drawn(Statement<C> statement, int number) {
        return Json.write(CaseJson.write(new StoredCase<>(statement, statement.draw(1, number, 4))));
    }

    private static void obeys(String schema, String document) {
        assertThat(errors(HOME + schema + ".schema.json", document))
                .as("%s: %.500s", schema, document)
                .isEmpty();
    }

    /** The document obeys the schema, and stops doing so under each edit, given as a text and its replacement. */
    private static void refuses(String schema, String document, String... edits) {
        obeys(schema, document);
        for (int i = 0; i < edits.length; i += 2) {
            int at = document.indexOf(edits[i]);
            assertThat(at).as("%s in %.500s", edits[i], document).isNotNegative();
            String spoilt = document.substring(0, at) + edits[i + 1] + document.substring(at + edits[i].length());
            assertThat(errors(HOME + schema + ".schema.json", spoilt))
                    .as("%s with %s for %s", schema, edits[i + 1], edits[i])
                    .isNotEmpty();
        }
    }

    private static List<String> errors(String schema, String document) {
        return REGISTRY.getSchema(SchemaLocation.of(schema)).validate(parse(document)).stream()
                .map(Object::toString)
                .toList();
    }

    private static JsonNode parse(String document) {
        return Json.parse(new Text("document", document));
    }

    private static String run(String line) {
        return Run.of(line.split(" ", -1)).out();
    }

    private static String example(String name) {
        return read(Path.of("spec", "examples", name + ".json"));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
