package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.cli.terminal.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditMergeTest {
    private static final String RUN = "audit prefix-form step-lengths padding --tries 12 --size 4 --json";

    @TempDir
    Path folder;

    private String saved(String name, String report) throws IOException {
        return Files.writeString(folder.resolve(name), report).toString();
    }

    private String shard(String part, String... more) throws IOException {
        return saved(
                part.replace('/', '-') + more.length + ".json",
                Run.of(ArrayUtils.addAll((RUN + " --shard " + part).split(" "), more))
                        .out());
    }

    @Test
    void theShardsInAnyOrderGiveTheReportOfTheWholeRun() throws IOException {
        Run merged = Run.of("audit", "--merge", shard("2/3"), shard("3/3"), shard("1/3"), "--json");
        assertThat(merged.exit()).isZero();
        assertThat(merged.out()).isEqualTo(Run.of(RUN.split(" ")).out());
    }

    @Test
    void aMissingOrInterruptedShardLeavesNoVerdict() throws IOException {
        Run gap = Run.of("audit", "--merge", shard("0/3"), shard("1/3"));
        assertThat(gap.exit()).isEqualTo(Exit.LIMIT);
        assertThat(gap.out()).contains("Incomplete: shard 2/3 is missing");
        String cut = saved(
                "cut.json", Files.readString(Path.of(shard("2/2"))).replace("\"complete\":true", "\"complete\":false"));
        Run stopped = Run.of("audit", "--merge", shard("1/2"), cut, "--json");
        assertThat(stopped.exit()).isEqualTo(Exit.LIMIT);
        assertThat(stopped.json().path("complete").asBoolean()).isFalse();
    }

    @Test
    void refusesCasesThatWouldCountTwiceAndOtherRuns() throws IOException {
        assertRefused(shard("0/2"), shard("2/2"), "would count twice");
        assertRefused(shard("1/2"), shard("2/2", "--seed", "2"), "its seed is '2'");
        assertRefused(shard("1/2"), shard("2/3"), "one of 3 shards");
        assertRefused(
                shard("1/2"),
                saved(
                        "negative.json",
                        Files.readString(Path.of(shard("2/2"))).replace("\"violated\":0", "\"violated\":-1")),
                "lemmas[0].violated: must be a count");
    }

    private static void assertRefused(String one, String other, String message) {
        Run run = Run.of("audit", "--merge", one, other);
        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    @Test
    void keepsAViolationFromAReportWithoutSizes() throws IOException {
        String report = """
                {"format": "treefold/audit/1", "seed": 1, "tries": 2, "shard": "1/2", "complete": true, "lemmas": [
                 {"id": "three-partition", "held": 0, "vacuous": 0, "skipped": 0, "violated": 1, "tightness": [],
                  "features": {}, "examples": {}, "violation": {"number": 1, "shrinks": 0, "file": "found.json",
                   "format": "treefold/audit-case/1", "lemma": "three-partition", "case": {"numbers": [2, 2, 3]},
                   "counterexample": "no cover"}}]}""";
        Run run = Run.of("audit", "--merge", saved("old.json", report));
        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("three-partition is violated by case 1", "no cover", "found.json");
    }
}
