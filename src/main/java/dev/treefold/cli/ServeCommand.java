package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "serve", hidden = true)
final class ServeCommand implements Callable<Integer> {
    private final Streams streams;

    ServeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: serve is not built yet");
        return Exit.BAD_INPUT;
    }
}
