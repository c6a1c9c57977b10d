package dev.treefold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "judge", hidden = true)
final class JudgeCommand implements Callable<Integer> {
    private final Streams streams;

    JudgeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        streams.err().println("treefold: judge is not built yet");
        return Exit.BAD_INPUT;
    }
}
