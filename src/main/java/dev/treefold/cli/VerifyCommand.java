package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "verify", hidden = true)
final class VerifyCommand implements Callable<Integer> {
    private final Streams streams;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: verify is not built yet");
        return Exit.BAD_INPUT;
    }
}
