package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "ip", hidden = true)
final class IpCommand implements Callable<Integer> {
    private final Streams streams;

    IpCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: ip is not built yet");
        return Exit.BAD_INPUT;
    }
}
