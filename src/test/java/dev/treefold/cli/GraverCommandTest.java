package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraverCommandTest {
    @Test
    void printsOneVectorOfEachPairSorted() {
        assertThat(Run.withInput("1 3\n1 2 3\n", "graver", "-"))
                .isEqualTo(new Run(0, "5 3\n0 3 -2\n1 -2 1\n1 1 -1\n2 -1 0\n3 0 -1\n", ""));
    }

    @Test
    void aTrivialKernelHasAnEmptyBasis() {
        assertThat(Run.withInput("2 2\n1 0\n0 1\n", "graver", "-")).isEqualTo(new Run(0, "0 2\n", ""));
    }

    @Test
    void badInputExitsWithTwo() {
        assertThat(Run.withInput("1 2\n1 x\n", "graver", "-"))
                .isEqualTo(new Run(
                        2,
                        "",
                        "treefold: standard input: line 2: an entry must be an integer in plain digits, not \"x\""
                                + System.lineSeparator()));
        assertThat(Run.withInput("1 1 1", "graver", "-", "--time-limit", "-1").exit())
                .isEqualTo(2);
    }

    @Test
    void theTimeLimitPrintsNoPartialBasis() {
        Run run = Run.withInput("1 3\n1 1 1000000000\n", "graver", "-", "--time-limit", "0.02");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("time limit");
    }

    /** The vectors are those that 4ti2 1.6.9 gives for the same files, but for their order and the choice within a pair. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            graver => mat 1 3 1 2 -3; sign 1 3 1 1 1 => 0 3 2; 1 1 1; 3 0 1
            graver => mat 1 3 1 2 -3; sign 1 3 2 -1 2 => -1 -1 -1; 0 -3 -2; 1 -2 -1; 2 -1 0; 3 0 1
            graver => mat 1 3 1 2 -3; sign 1 3 0 1 1 => -2 1 0; 3 0 1
            graver => mat 1 3 1 2 -3; lb 1 3 -1 -2 -2; ub 1 3 3 1 2 => 1 -2 -1; 1 1 1; 2 -1 0; 3 0 1
            graver => mat 1 3 1 2 -3; ub 1 3 1 * * => -3 0 -1; -2 1 0; 0 3 2; 1 -2 -1; 1 1 1
            graver => lat 2 3 2 2 2 4 4 4 => 2 2 2
            graver => lat 2 3 1 0 2 0 1 -3; sign 1 3 1 1 2 => 0 1 -3; 1 0 2; 1 1 -1; 2 1 1; 3 2 0
            hilbert => mat 1 3 1 2 -3 => 0 3 2; 1 1 1; 3 0 1
            hilbert => mat 1 3 1 2 -3; rel 1 1 > => 0 1 0; 0 2 1; 0 3 2; 1 0 0; 1 1 1; 3 0 1
            hilbert => mat 1 3 1 2 -3; rel 1 1 <; ub 1 3 1 1 1 => 0 0 1; 0 1 1; 1 0 1; 1 1 1
            hilbert => mat 1 3 1 2 -3; sign 1 3 -1 1 1 => -2 1 0; -1 2 1; 0 3 2
            hilbert => lat 2 3 1 0 2 0 1 -3 => 1 0 2; 2 1 1; 3 2 0
            """)
    void readsAProjectAs4ti2Does(String command, String files, String vectors, @TempDir Path folder)
            throws IOException {
        String project = project(folder, files);
        for (String name : List.of(project, project + "." + files.substring(0, 3))) {
            Run run = Run.of(command, name);
            assertThat(run.out().lines().skip(1)).containsExactly(vectors.split("; ", -1));
            assertThat(files.split("; ", -1))
                    .allMatch(file -> run.err().contains("p." + StringUtils.substringBefore(file, ' ')));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            graver => mat 1 2 1 -1; rel 1 1 < => no .rel file
            graver => mat 1 2 1 -1; lat 1 2 1 1 => both a .mat and a .lat
            graver => mat 1 2 1 -1; sign 1 3 1 1 1 => 2 entries, one for each column
            graver => mat 1 2 1 -1; sign 1 2 1 3 => entry 2: '3' is not a sign
            graver => mat 1 2 1 -1; lb 1 2 1 0 => does not allow 0
            graver => sign 1 2 1 1 => no such file
            hilbert => mat 1 2 1 -1; lb 1 2 0 0 => no .lb file
            hilbert => mat 1 2 1 -1; rhs 1 1 3 => no .rhs file
            hilbert => mat 1 2 1 -1; sign 1 2 1 2 => only graver
            hilbert => lat 1 2 1 1; rel 1 1 < => no .rel file
            """)
    void refusesAProjectWithoutAClearMeaning(String command, String files, String cause, @TempDir Path folder)
            throws IOException {
        Run run = Run.of(command, project(folder, files));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void namesTheFreePart(@TempDir Path folder) throws IOException {
        Run run = Run.of("hilbert", project(folder, "mat 1 3 1 2 -3; sign 1 3 0 0 1"));
        assertThat(run.out()).isEqualTo("1 3\n1 1 1\n");
        assertThat(run.err()).contains("any multiple of [2, -1, 0]");
    }

    private static String project(Path folder, String files) throws IOException {
        for (String file : files.split("; ", -1)) {
            Files.writeString(
                    folder.resolve("p." + StringUtils.substringBefore(file, ' ')),
                    StringUtils.substringAfter(file, ' '));
        }
        return folder.resolve("p").toString();
    }
}
