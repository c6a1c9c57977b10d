package dev.treefold.cli.flags;

import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Format;
import dev.treefold.io.InputException;
import dev.treefold.io.Instance;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a tree and a question: a mixin for every command that takes them. */
public final class TreeInput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "The tree: an edge list, JSON, Newick, NEXUS, or a scheduling or bin-packing file; - for standard input.")
    private String file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            converter = Converters.FormatName.class,
            description = "edges, json, newick, pcmax, bpp or vbp. The last two need it or the extension.")
    private @Nullable Format format;

    @Mixin
    private TreeFlags flags;

    public String file() {
        return file;
    }

    public Optional<String> root() {
        return flags.root();
    }

    public OptionalInt round() {
        return flags.round();
    }

    public Optional<Question> question() {
        return flags.question();
    }

    public Instance read(Streams streams) {
        return read(text(streams), streams);
    }

    public Instance read(Text text, Streams streams) {
        return flags.instance(parse(text, streams));
    }

    public TreeFile parse(Text text, Streams streams) {
        return TreeFile.parse(text, options(streams));
    }

    /** Reads the file, for a command that takes a program in place of a tree. */
    public Text text(Streams streams) {
        return streams.read(file, flags.encoding());
    }

    /** Returns the program, if that is what the file holds. */
    public Optional<TreeFoldProgram> program(Text text) {
        if ((format != null && format != Format.JSON) || !ProgramJson.isProgram(text)) {
            return Optional.empty();
        }
        if (flags.concernATree()) {
            throw new InputException(text.source(), "this is a program, so -m, -B, --root and the like do not apply");
        }
        return Optional.of(ProgramJson.read(text));
    }

    private ReadOptions options(Streams streams) {
        try {
            return flags.options(Optional.ofNullable(format), streams::warn);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
    }

    public InputException noQuestion() {
        return new InputException(
                Streams.nameOf(file),
                "there is no question: give -m SALESMEN for the least makespan, -B MAKESPAN for the fewest salesmen,"
                        + " or both");
    }
}
