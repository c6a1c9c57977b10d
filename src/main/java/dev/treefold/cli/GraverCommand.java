package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "graver", hidden = true)
final class GraverCommand implements Callable<Integer> {
    private final Streams streams;

    GraverCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: graver is not built yet");
        return Exit.BAD_INPUT;
    }
}
