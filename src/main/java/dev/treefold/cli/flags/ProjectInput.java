package dev.treefold.cli.flags;

import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.MatrixFormat;
import dev.treefold.io.matrix.Project;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.system.HomogeneousSystem;
import dev.treefold.limit.Limit;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What graver and hilbert share: a 4ti2 project in, and a basis in 4ti2's format out. */
public final class ProjectInput {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "The matrix, a .lat file of a lattice's generators, or a 4ti2 project without its extension; - for a matrix on standard input.")
    private String file;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "Print nothing and exit with 3 if the basis takes longer. Default: no limit.")
    private @Nullable Duration timeLimit;

    /** Computes the project's Hilbert basis, or else its Graver basis, and prints what {@code choice} keeps of it. */
    public void print(Streams streams, boolean hilbert, UnaryOperator<List<IntVector>> choice) {
        Limit limit = timeLimit == null ? Limit.none() : Limit.ofTime(timeLimit);
        HomogeneousSystem system = TimedReading.within(limit, file, () -> read(streams, hilbert));
        HomogeneousSystem.Bases bases = system.solve(limit);
        bases.free()
                .forEach(vector -> streams.tell("free part: any multiple of " + vector + " may be added to a vector"));
        MatrixFormat.write(IntMatrix.ofRows(system.shown(), choice.apply(bases.minimal())), streams.out());
    }

    private HomogeneousSystem read(Streams streams, boolean hilbert) {
        if (file.equals(Streams.STANDARD)) {
            return Project.plain(MatrixFormat.read(streams.read(file)), hilbert);
        }
        Project.Loaded project = Project.load(file, hilbert, streams::read, streams::warn);
        streams.tell("using " + String.join(", ", project.files()));
        return project.system();
    }
}
