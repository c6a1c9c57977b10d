package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "audit", hidden = true)
final class AuditCommand implements Callable<Integer> {
    private final Streams streams;

    AuditCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: audit is not built yet");
        return Exit.BAD_INPUT;
    }
}
