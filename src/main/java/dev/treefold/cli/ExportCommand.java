package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "export", hidden = true)
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: export is not built yet");
        return Exit.BAD_INPUT;
    }
}
