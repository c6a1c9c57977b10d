package dev.treefold.cli.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Starts a program and later ends everything that came from it.
 *
 * <p>A process whose parent has gone is no one's descendant any more. So the program also gets a variable with a random
 * name, which all that it starts inherit, and on Linux each process that is newer than the judging is checked for it.
 */
final class ProcessTree {
    private static final Duration LONGEST_SWEEP = Duration.ofSeconds(3);
    private static final long PAUSE_NANOS = 2_000_000;

    private final String mark = "TREEFOLD_JUDGE_" + UUID.randomUUID().toString().replace("-", "");
    private final Set<ProcessHandle> older = ProcessHandle.allProcesses().collect(Collectors.toUnmodifiableSet());
    private final Set<ProcessHandle> known = new HashSet<>();

    Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put(mark, "1");
        return builder.start();
    }

    /** Notes the process's descendants while they can still be traced to it. */
    void watch(Process process) {
        known.removeIf(handle -> !handle.isAlive());
        if (process.isAlive()) {
            process.descendants().forEach(known::add);
        }
    }

    /** Kills the process and all it started. It goes round again in case one was forking just then. */
    void end(Process process) {
        watch(process);
        // Process.destroyForcibly would also close the streams, and lose what is still to be read.
        process.toHandle().destroyForcibly();
        known.forEach(ProcessHandle::destroyForcibly);
        known.clear();
        long deadline = System.nanoTime() + LONGEST_SWEEP.toNanos();
        for (boolean dying = true; dying && System.nanoTime() - deadline < 0; ) {
            dying = process.isAlive();
            List<ProcessHandle> marked =
                    ProcessHandle.allProcesses().filter(this::isMarked).toList();
            marked.forEach(ProcessHandle::destroyForcibly);
            dying |= !marked.isEmpty();
            LockSupport.parkNanos(dying ? PAUSE_NANOS : 0);
        }
    }

    private boolean isMarked(ProcessHandle handle) {
        try {
            return !older.contains(handle)
                    && Files.readString(Path.of("/proc", Long.toString(handle.pid()), "environ"), ISO_8859_1)
                            .contains(mark);
        } catch (IOException goneOrNotOursOrNotLinux) {
            return false;
        }
    }
}
