package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "solve", hidden = true)
final class SolveCommand implements Callable<Integer> {
    private final Streams streams;

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: solve is not built yet");
        return Exit.BAD_INPUT;
    }
}
