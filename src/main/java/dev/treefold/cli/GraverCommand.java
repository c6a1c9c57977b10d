package dev.treefold.cli;

import dev.treefold.cli.flags.ProjectInput;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.lattice.IntVector;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "graver",
        description = {
            "Prints the Graver basis of an integer matrix.",
            "Input and output are in 4ti2's format: the numbers of rows and columns, then the entries. The output has"
                    + " one vector of each pair g, -g: the one whose first nonzero entry is positive. It is sorted."
                    + " As in 4ti2, .sign, .lb and .ub files beside the matrix restrict the variables."
        },
        footer = {"%nExample:", "  echo \"1 3  1 2 3\" | treefold graver -"})
final class GraverCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private ProjectInput input;

    GraverCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        input.print(streams, false, GraverCommand::oneOfEachPair);
        return Exit.OK;
    }

    /** Bounds may leave a vector without its negative, and then it stays whatever its sign. */
    private static List<IntVector> oneOfEachPair(List<IntVector> sorted) {
        return sorted.stream()
                .filter(g ->
                        g.compareTo(IntVector.zero(g.size())) > 0 || Collections.binarySearch(sorted, g.negate()) < 0)
                .toList();
    }
}
