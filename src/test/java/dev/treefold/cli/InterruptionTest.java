package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.cli.terminal.Interruption;
import dev.treefold.limit.Limit;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class InterruptionTest {
    /** Work that only a signal ends. */
    static final class Endless {
        private Endless() {}

        public static void main(String[] args) {
            Limit limit = Limit.none();
            Interruption.exit(Interruption.cancelling(limit, () -> {
                System.out.println("working");
                while (!limit.isReached()) {
                    LockSupport.parkNanos(1_000_000);
                }
                System.out.println("the best so far");
                return 7;
            }));
        }
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLetsTheWorkReportAndChooseItsExitCode() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Endless.class.getName()).start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("working");
            process.toHandle().destroy();
            assertThat(out.readLine()).isEqualTo("the best so far");
            assertThat(process.waitFor()).isEqualTo(7);
        } finally {
            process.destroyForcibly();
        }
    }
}
