package dev.treefold.cli;

import dev.treefold.cli.flags.ProjectInput;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "hilbert",
        description = {
            "Prints the Hilbert basis of the cone Ax = 0, x >= 0.",
            "Input and output are in 4ti2's format, as for graver, and the output is sorted. As in 4ti2, .sign, .ub and .rel files beside the matrix change the cone."
        },
        footer = {"%nExample:", "  echo \"1 3  1 2 -3\" | treefold hilbert -"})
final class HilbertCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private ProjectInput input;

    HilbertCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        input.print(streams, true, basis -> basis);
        return Exit.OK;
    }
}
