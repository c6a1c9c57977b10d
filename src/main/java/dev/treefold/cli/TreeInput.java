package dev.treefold.cli;

import dev.treefold.io.Format;
import dev.treefold.io.InputException;
import dev.treefold.io.Instance;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.ReadOptions.DecimalMark;
import dev.treefold.io.TreeFile;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a tree and a question: a mixin for every command that takes them. */
final class TreeInput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The tree: an edge list, JSON, Newick, P||Cmax or BPPLIB; - for standard input.")
    private String file;

    @Option(
            names = {"-m", "--salesmen"},
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most salesmen. Alone, it asks for the least makespan.")
    private @Nullable Integer salesmen;

    @Option(
            names = {"-B", "--makespan"},
            paramLabel = "W",
            converter = Converters.Weight.class,
            description = "The most a subtree may weigh (half a tour's length). Alone, it asks for the fewest salesmen;"
                    + " with -m, for a yes or no.")
    private @Nullable BigDecimal makespan;

    @Option(names = "--root", paramLabel = "V", description = "The vertex where every tour starts and ends.")
    private @Nullable String root;

    @Option(names = "--round", paramLabel = "DECIMALS", description = "Round every weight to this many places.")
    private @Nullable Integer round;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            converter = Converters.FormatName.class,
            description = "edges, json, newick, pcmax or bpp. All but bpp are recognised without it.")
    private @Nullable Format format;

    @Option(
            names = "--columns",
            paramLabel = "FROM,TO[,WEIGHT]",
            description = "The headings of an edge list's columns, if they are not recognised.")
    private @Nullable String columns;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "Settles whether an edge list's 1,234 or 1.234 has a fraction.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converters.Encoding.class,
            description = "The file's code page, if it is not Unicode or Windows-1252.")
    private @Nullable Charset encoding;

    String file() {
        return file;
    }

    Optional<String> root() {
        return Optional.ofNullable(root);
    }

    OptionalInt round() {
        return round == null ? OptionalInt.empty() : OptionalInt.of(round);
    }

    /** Returns the question that the flags ask. */
    Optional<Question> question() {
        OptionalInt most = salesmen == null ? OptionalInt.empty() : OptionalInt.of(salesmen);
        return salesmen == null && makespan == null
                ? Optional.empty()
                : Optional.of(new Question(most, Optional.ofNullable(makespan)));
    }

    /** Reads the tree. A root or a question in the flags takes the place of the file's. */
    Instance read(Streams streams) {
        TreeFile parsed = parse(streams);
        return new Instance(
                root == null ? parsed.instance().tree() : parsed.rootedAt(root),
                question().or(parsed::question));
    }

    TreeFile parse(Streams streams) {
        ReadOptions options = options(streams);
        return TreeFile.parse(streams.read(file, Optional.ofNullable(encoding)), options);
    }

    InputException noQuestion() {
        return new InputException(
                Streams.nameOf(file),
                "there is no question: give -m SALESMEN for the least makespan, -B MAKESPAN for the fewest salesmen,"
                        + " or both");
    }

    private ReadOptions options(Streams streams) {
        try {
            ReadOptions options = ReadOptions.warningTo(streams::warn);
            options = format == null ? options : options.withFormat(format);
            options = round == null ? options : options.withRounding(round);
            options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
            return columns == null ? options : options.withColumns(List.of(columns.split(",", -1)));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
    }
}
