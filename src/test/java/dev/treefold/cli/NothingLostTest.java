package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import java.io.File;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No run harms an input, leaves a stale or partial file unmentioned, or blames the wrong cause. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class NothingLostTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"@", "sh|@", "sh|-c|sh '@' 2>&1", "solver|--script=@"})
    void theJudgeRefusesToOverwriteAnyPartOfTheSolver(String command) throws IOException {
        Path solver = Files.writeString(folder.resolve("solver.sh"), "echo");
        Path link = Files.createSymbolicLink(folder.resolve("link"), solver);
        for (String replay : List.of("--tries=1", "--replay=spec/examples/feeder.json")) {
            Run run = Run.of(("judge|" + replay + "|--junit|" + link + "|--|" + command.replace("@", solver.toString()))
                    .split("\\|", -1));
            assertThat(run.err()).contains("would overwrite");
            assertThat(solver).hasContent("echo");
        }
    }

    @Test
    void aRunThatEndsWhileReadingSaysWhatBecameOfItsFiles() throws IOException {
        Path answer = Files.writeString(folder.resolve("answer.json"), "old");
        Path picture = Files.writeString(folder.resolve("tours.svg"), "old");
        StringWriter err = new StringWriter();
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Streams streams = new Streams(
                    new PipedInputStream(silent), new PrintWriter(new StringWriter()), new PrintWriter(err), false);
            assertThat(Main.run(streams, "solve", "-", "-m2", "--time-limit=0", "-o" + answer, "--svg=" + picture))
                    .isEqualTo(Exit.LIMIT);
        }
        assertThat(answer).content().contains("\"status\":\"unknown\"");
        assertThat(picture).hasContent("old");
        assertThat(err.toString()).contains("tours.svg: not written", "while reading");
    }

    @Test
    void aSignalDuringAnExportLeavesNoTemporaryFile() throws IOException, InterruptedException {
        Path tree = Files.writeString(folder.resolve("tree.bpp"), "1 10\n1 20000");
        Process export = new ProcessBuilder(
                        Fork.command("export", tree.toString(), "-m10", "-o" + folder.resolve("tree.lp")))
                .start();
        while (export.isAlive() && files().noneMatch(file -> file.getName().endsWith(".tmp") && file.length() > 0)) {
            Thread.sleep(2);
        }
        export.destroy();
        assertThat(export.waitFor()).as("ended by SIGTERM").isEqualTo(128 + 15);
        assertThat(files()).containsExactly(tree.toFile());
    }

    private Stream<File> files() {
        return Stream.of(folder.toFile().listFiles());
    }

    @Test
    void verifyReadsACertificateThatPricesAVeryLongName() throws IOException {
        String name = "x".repeat(60_000);
        Path tree = Files.writeString(folder.resolve("tree.csv"), "r," + name + ",1");
        String answer = """
                {"status":"infeasible","certificate":{"format":"treefold/certificate/1","salesmen":1,"below":1,
                "steps":[{"rule":"prices","prices":{"%s":1}}]}}""".formatted(name);
        assertThat(Run.withInput(answer, "verify", tree.toString(), "-", "-m1", "-B0", "--json")
                        .out())
                .contains("\"certified\":true");
    }

    @Test
    void aRootMayLookLikeAFlag() {
        assertThat(Run.withInput("a,-B1,2", "solve", "-", "-m1", "--root=-B1").out())
                .contains("root -B1");
        assertThat(Run.withInput("a,-B1,2", "solve", "-", "-m1", "--root", "-B1")
                        .err())
                .contains("goes after '='");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRootThatTheLocaleCannotSpellIsBlamedOnTheLocale() throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "LC_ALL=C \"$@\" --root \"$(printf 'Z\\303\\274rich')\"", "sh"));
        command.addAll(Fork.command("solve", "spec/examples/feeder.csv", "-m1"));
        assertThat(new String(
                        new ProcessBuilder(command).start().getErrorStream().readAllBytes(), UTF_8))
                .contains("locale")
                .doesNotContain("not a vertex");
    }
}
