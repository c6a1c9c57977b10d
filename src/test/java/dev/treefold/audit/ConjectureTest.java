package dev.treefold.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.lemma.BrickSparsity;
import dev.treefold.lemma.PrefixForm;
import dev.treefold.lemma.Verdict;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of spec/conjectures.md, and holds the page to its code and its output. */
class ConjectureTest {
    private static final Path EXAMPLE = Path.of("spec/examples/Conjecture.java");

    private static String run(Path file) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), EXAMPLE.toString(), file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.replace("\r", "");
    }

    @Test
    void findsASmallCounterexampleAndReplaysIt(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("counterexample.json");
        String page = Files.readString(Path.of("spec/conjectures.md"));
        String checker = StringUtils.substringBetween(page, "```java\n", "```");
        assertThat(checker.lines()).hasSizeLessThanOrEqualTo(10);
        assertThat(Files.readString(EXAMPLE)).containsIgnoringWhitespaces(checker);
        assertThat(page).contains(run(file));
        assertThat(page).contains(run(file));

        JsonNode json = Json.parse(new Text("saved", Files.readString(file)));
        Statement<TreeFoldProgram> lemma = ProgramStatements.BRICK_SPARSITY;
        TreeFoldProgram program = CaseJson.read(
                        "saved", json, lemma.conjecture("two-levels-suffice", new BrickSparsity()))
                .input();
        assertThat(program.bricks()).hasSizeLessThanOrEqualTo(4);
        assertThat(lemma.check(program, lemma.defaultWork())).isInstanceOf(Verdict.Held.class);
        assertThatThrownBy(() -> CaseJson.read("saved", json, lemma))
                .hasMessageContaining("but the checker is that of");
    }

    @Test
    void aConjectureCannotPassForAStatement() {
        assertThatThrownBy(() -> ProgramStatements.PREFIX_FORM.conjecture("padding", new PrefixForm()))
                .hasMessageContaining("already a statement");
    }
}
