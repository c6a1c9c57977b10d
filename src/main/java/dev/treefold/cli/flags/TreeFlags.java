package dev.treefold.cli.flags;

import dev.treefold.io.Format;
import dev.treefold.io.Instance;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.ReadOptions.DecimalMark;
import dev.treefold.io.TreeFile;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a tree and what to ask about it, wherever its file is named. */
final class TreeFlags {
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

    @Option(
            names = "--root",
            paramLabel = "V",
            converter = Converters.Name.class,
            description = "The vertex where every tour starts and ends.")
    private @Nullable String root;

    @Option(names = "--round", paramLabel = "DECIMALS", description = "Round every weight to this many places.")
    private @Nullable Integer round;

    @Option(
            names = "--columns",
            paramLabel = "FROM,TO[,WEIGHT]",
            converter = Converters.Name.class,
            description =
                    "The headings of an edge list's columns, or source,target and networkx's attribute, if they are not recognised.")
    private @Nullable String columns;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "Settles whether an edge list's 1,234 or 1.234 has a fraction.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--pick",
            paramLabel = "NAME|N",
            converter = Converters.Name.class,
            description = "Which tree or problem to take from a file of several, by name or by number from 1.")
    private @Nullable String pick;

    @Option(
            names = "--length-field",
            paramLabel = "1|2",
            description = "Which is the length where a Newick node has two numbers, as in ):4:0.95.")
    private @Nullable Integer lengthField;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converters.Encoding.class,
            description = "The file's code page, if it is not Unicode or Windows-1252.")
    private @Nullable Charset encoding;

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

    Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns whether a flag is given that makes sense for a tree alone. */
    boolean concernATree() {
        return Stream.of(salesmen, makespan, root, round, columns, decimalMark, pick, lengthField)
                .anyMatch(Objects::nonNull);
    }

    /** A root or a question in the flags takes the place of the file's. */
    Instance instance(TreeFile parsed) {
        return new Instance(
                root == null ? parsed.instance().tree() : parsed.rootedAt(root),
                question().or(parsed::question));
    }

    /** Returns how to read the file, or throws an {@link IllegalArgumentException} if a flag is wrong in itself. */
    ReadOptions options(Optional<Format> format, Consumer<String> warnings) {
        ReadOptions options = ReadOptions.warningTo(warnings);
        options = format.map(options::withFormat).orElse(options);
        options = round == null ? options : options.withRounding(round);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = pick == null ? options : options.withPick(pick);
        options = lengthField == null ? options : options.withLengthField(lengthField);
        return columns == null ? options : options.withColumns(List.of(columns.split(",", -1)));
    }
}
