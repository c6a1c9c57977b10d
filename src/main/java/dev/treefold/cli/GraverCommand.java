package dev.treefold.cli;

import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.MatrixFormat;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "graver",
        description = {
            "Prints the Graver basis of an integer matrix.",
            "Input and output are in 4ti2's format: the numbers of rows and columns, then the entries. The output has"
                    + " one vector of each pair g, -g: the one whose first nonzero entry is positive. It is sorted."
        },
        footer = {"%nExample:", "  echo \"1 3  1 2 3\" | treefold graver -"})
final class GraverCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "The matrix, or - for standard input.")
    private String file;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "Print nothing and exit with 3 if the basis takes longer. Default: no limit.")
    private @Nullable Duration timeLimit;

    GraverCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Limit limit = timeLimit == null ? Limit.none() : Limit.ofTime(timeLimit);
        IntMatrix matrix = TimedReading.within(limit, file, () -> MatrixFormat.read(streams.read(file)));
        List<IntVector> basis = Graver.basis(matrix, limit);
        // The sorted basis is symmetric, so its upper half is the vectors that start with a positive entry.
        List<IntVector> half = basis.subList(basis.size() / 2, basis.size());
        MatrixFormat.write(IntMatrix.ofRows(matrix.columns(), half), streams.out());
        return Exit.OK;
    }
}
