package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "generate", hidden = true)
final class GenerateCommand implements Callable<Integer> {
    private final Streams streams;

    GenerateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: generate is not built yet");
        return Exit.BAD_INPUT;
    }
}
