package dev.treefold.cli.terminal;

import dev.treefold.io.InputException;
import dev.treefold.io.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one run will write, by flag. Each is checked as it is added, before any work is done. */
public final class Destinations {
    private final Streams streams;
    private final List<Path> inputs;
    private final Map<String, OutputFile> files = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private Optional<String> standardOutput = Optional.empty();

    /** Takes the name of everything that the run reads or runs. No flag may write to any of them, by any path. */
    public Destinations(Streams streams, String... inputs) {
        this.streams = streams;
        this.inputs = Stream.of(inputs).flatMap(input -> pathOf(input).stream()).toList();
    }

    private static Optional<Path> pathOf(String input) {
        try {
            // A file redirected to standard input is the input just as much.
            return Optional.of(Path.of(input.equals(Streams.STANDARD) ? "/dev/stdin" : input));
        } catch (InvalidPathException reportedOnReading) {
            return Optional.empty();
        }
    }

    /** Adds a flag's file, if it has one. The name {@code -} is standard output. */
    public void add(String flag, @Nullable String name) {
        if (name == null) {
            return;
        }
        if (name.equals(Streams.STANDARD)) {
            if (standardOutput.isPresent()) {
                throw new InputException("standard output", standardOutput.get() + " and " + flag + " both write here");
            }
            standardOutput = Optional.of(flag);
            return;
        }
        OutputFile file = OutputFile.at(name);
        if (inputs.stream().anyMatch(file::replaces)) {
            throw new InputException(name, flag + " would overwrite the input; choose another name");
        }
        files.forEach((otherFlag, other) -> {
            if (file.replaces(other)) {
                throw new InputException(name, otherFlag + " and " + flag + " both write this file");
            }
        });
        files.put(flag, file);
        names.put(flag, name);
    }

    public boolean takeStandardOutput() {
        return standardOutput.isPresent();
    }

    /**
     * Writes each flag's content. A file that fails does not cost the others, nor standard output, which comes last
     * because a pager can hold it up.
     *
     * @throws InputException for the first file that failed
     */
    public void write(Map<String, OutputFile.Content> contents) {
        Optional<InputException> failure = Optional.empty();
        for (Map.Entry<String, OutputFile> file : files.entrySet()) {
            try {
                Optional.ofNullable(contents.get(file.getKey())).ifPresent(file.getValue()::write);
            } catch (InputException e) {
                failure = failure.or(() -> Optional.of(e));
            }
        }
        standardOutput.map(contents::get).ifPresent(this::print);
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** Writes what little a run has when it ends early, and says what became of each file, lest an old one be trusted. */
    public void writeUnfinished(Map<String, OutputFile.Content> contents) {
        write(contents);
        files.keySet()
                .forEach(flag -> streams.warn(names.get(flag)
                        + (contents.containsKey(flag)
                                ? ": the answer saved here is 'unknown'"
                                : ": not written; any file of this name is from an earlier run")));
    }

    private void print(OutputFile.Content content) {
        try {
            content.writeTo(streams.out());
            streams.out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
