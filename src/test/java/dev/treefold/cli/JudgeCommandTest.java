package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.report.ShellLine;
import dev.treefold.cli.terminal.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class JudgeCommandTest {
    /** The right answer to the first edge case, a tree of one vertex. */
    private static final String FIRST = "echo '{\"status\":\"optimal\",\"subtrees\":[{\"leaves\":[\"r\"]}]}'";

    @TempDir
    Path folder;

    private Run judge(String flags, String... program) {
        List<String> args = new ArrayList<>(List.of("judge", "--save-in", folder.toString()));
        Stream.of(flags.split(" ", -1)).filter(flag -> !flag.isEmpty()).forEach(args::add);
        args.add("--");
        args.addAll(List.of(program));
        return Run.of(args.toArray(String[]::new));
    }

    private Run judgeScript(String flags, String script) {
        return judge("--json " + flags, "sh", "-c", script);
    }

    @Test
    void theManualsPythonSolverPassesAndAFlawInItIsShrunk() throws IOException, InterruptedException {
        try {
            new ProcessBuilder("python3", "-c", "").start().waitFor();
        } catch (IOException absent) {
            abort("python3 is not installed");
        }
        Path solver = Path.of("spec/examples/solver.py");
        assertThat(judge("--lines --tries 80", "python3", solver.toString()).out())
                .startsWith("passed: no fault in 80 instances");
        String flawed = Files.readString(solver)
                .replace("set().union(*(", "sum(map(list, (")
                .replace("group)))", "group)), []))");
        JsonNode found = judge("--lines --json", "python3", "-c", flawed).json().path("counterexample");
        assertThat(found.path("fault").asText()).isEqualTo("wrong-answer");
        assertThat(found.at("/instance/edges")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''            | echo oops >&2; exit 7  | crash   | exit code 7",
                "--lines       | kill -9 $$             | crash   | signal 9",
                "''            | true                   | crash   | without an answer",
                "''            | echo hello             | garbage | not valid JSON",
                "--problem ip  | echo [1]               | garbage | must be an object",
                "--lines       | yes                    | garbage | not valid JSON",
                "''            | printf \"\\377\\001\"  | garbage | not UTF-8",
                "--timeout 0.2 | sleep 600              | hang    | 0.2 s",
                "--lines --timeout 0.2 | exec >&-; sleep 600 | hang | flush",
                "''            | cat /dev/zero          | flood   | standard output",
                "--lines       | cat /dev/zero          | flood   | standard output",
                "--lines       | cat /dev/zero >&2      | flood   | standard error"
            })
    void misbehaviourIsAReportedFailure(String flags, String script, String fault, String reason) {
        Run run = judgeScript(flags + " --shrink-time 0", script);
        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out().length()).isLessThan(50_000);
        JsonNode found = run.json().path("counterexample");
        assertThat(found.path("fault").asText()).isEqualTo(fault);
        assertThat(found.path("reason").asText()).contains(reason);
        assertThat(found.path("actual").isObject()).isTrue();
    }

    @Test
    void aRightAnswerDoesNotExcuseACrashButChatterIsAllowed() {
        JsonNode crashed =
                judgeScript("--tries 1", FIRST + "; echo oops >&2; exit 1").json();
        assertThat(crashed.at("/counterexample/stderr").asText()).isEqualTo("oops\n");
        assertThat(judgeScript("--tries 1", "head -c 1000000 /dev/zero >&2; " + FIRST)
                        .exit())
                .isZero();
    }

    @Test
    void aProgramThatNeverReadsCannotBlockTheJudge() throws IOException {
        Path large = folder.resolve("large.json");
        Files.writeString(
                large,
                Run.of("generate", "--family", "planted", "--size", "5000").out());
        JsonNode verdict =
                judgeScript("--timeout 0.2 --replay " + large, "sleep 600").json();
        assertThat(verdict.at("/counterexample/fault").asText()).isEqualTo("hang");
    }

    /** A killed orphan stays in the process table, with state Z, until init collects it. */
    private static boolean isRunning(String pid) throws IOException {
        try {
            return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
        } catch (NoSuchFileException gone) {
            return false;
        }
    }

    private String spawner() {
        return "cd " + ShellLine.quote(folder.toString())
                + "; sleep 600 & echo $! > all; (sleep 600 & echo $! >> all); echo $$ >> all; mv all pids; ";
    }

    private void assertNothingIsLeft() throws IOException {
        List<String> pids = Files.readAllLines(folder.resolve("pids"));
        assertThat(pids).hasSize(3);
        for (String pid : pids) {
            assertThat(isRunning(pid)).as("process %s runs", pid).isFalse();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void childrenAndOrphansEndWithTheProgram() throws IOException {
        assertThat(judgeScript("--tries 1", spawner() + FIRST).exit()).isZero();
        assertNothingIsLeft();
        assertThat(judgeScript("--lines", spawner() + "exit 1").exit()).isEqualTo(Exit.CHECK_FAILED);
        assertNothingIsLeft();
    }

    private static Process shell(String line) throws IOException {
        return new ProcessBuilder("sh", "-c", "exec " + line).start();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSignalEndsEverythingAndGivesNoVerdict() throws IOException, InterruptedException {
        Process judge =
                shell(ShellLine.treefold(List.of("judge", "--timeout", "600", "--", "sh", "-c", spawner() + "wait")));
        try {
            while (!Files.exists(folder.resolve("pids")) && judge.isAlive()) {
                Thread.sleep(20);
            }
        } finally {
            judge.toHandle().destroy();
        }
        assertThat(new String(judge.getInputStream().readAllBytes(), UTF_8)).startsWith("no verdict: interrupted");
        assertThat(judge.waitFor()).isEqualTo(Exit.LIMIT);
        assertNothingIsLeft();
    }

    @Test
    void theSavedCommandReplaysAndNothingIsOverwritten() throws Exception {
        Path earlier = Files.writeString(folder.resolve("treefold-counterexample-1.json"), "mine");
        Path junit = folder.resolve("judge.xml");
        JsonNode found = judge(
                        "--json --junit " + junit,
                        "sh",
                        "-c",
                        "printf '%s\\001' \"$0\" >&2; exit 9",
                        "it's <$HOME> & ]]> \u0001")
                .json()
                .path("counterexample");
        assertThat(earlier).hasContent("mine");
        assertThat(found.path("saved").asText()).endsWith("treefold-counterexample-2.json");

        Process replay = shell(found.path("replay").asText());
        assertThat(new String(replay.getInputStream().readAllBytes(), UTF_8)).contains("it's <$HOME> & ]]>");
        assertThat(replay.waitFor()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(judgeScript("--replay " + found.path("saved").asText(), FIRST)
                        .exit())
                .isZero();

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("it's <$HOME> & ]]>");
    }

    @Test
    void whatCannotBeJudgedIsAUsageError() throws IOException {
        Path future = Files.writeString(folder.resolve("future.json"), "{\"format\":\"treefold/counterexample/2\"}");
        assertThat(judge("", folder.resolve("absent").toString()).err()).contains("cannot be started: No such file");
        for (Run run : List.of(
                judge("", folder.resolve("absent").toString()),
                judge("", future.toString()),
                judge(""),
                judge("--ratio 0.5", "true"),
                judge("--timeout 0", "true"),
                judge("--problem ip --family stars", "true"),
                judge("--junit " + folder.resolve("absent/judge.xml"), "true"),
                judge("--replay " + future, "true"))) {
            assertThat(run.exit()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
            assertThat(run.err()).hasLineCount(1);
        }
        assertThat(folder.toFile().list()).containsExactly("future.json");
    }

    @Test
    void aGraverSolverIsJudgedShrunkAndReplayed() {
        JsonNode found = judgeScript(
                        "--problem graver --lines --min-size 3", "while read -r line; do echo '{\"basis\":[]}'; done")
                .json()
                .path("counterexample");
        assertThat(found.path("instance")).hasToString("{\"matrix\":[[0]]}");
        assertThat(found.path("reason").asText()).isEqualTo("the basis misses [1]");
        Run replay = judge("--replay " + found.path("saved").asText(), "echo", "{\"basis\":[[-1]]}");
        assertThat(replay.out()).startsWith("passed").contains("sizes:    1 column");
    }

    @Test
    void timeoutsAloneGiveNoVerdict() {
        Run run = judgeScript("--count-timeouts --timeout 0.05 --tries 2", "sleep 600");
        assertThat(run.exit()).isEqualTo(Exit.LIMIT);
        assertThat(run.json().path("timeouts").asInt()).isEqualTo(2);
    }
}
