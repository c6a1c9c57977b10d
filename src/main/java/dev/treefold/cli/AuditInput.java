package dev.treefold.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Subject;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Format;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.io.MatrixFormat;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.ReadOptions.DecimalMark;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code audit} that name a user's file, and how to tell what it holds. */
final class AuditInput {
    private static final String MATRIX = "matrix";

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A saved case to replay, or your own tree, program or matrix; - for standard input.")
    private @Nullable String file;

    @Option(
            names = {"-m", "--salesmen"},
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "With a tree: the salesmen of its question.")
    private @Nullable Integer salesmen;

    @Option(
            names = {"-B", "--makespan"},
            paramLabel = "W",
            converter = Converters.Weight.class,
            description = "With a tree: the makespan of its question.")
    private @Nullable BigDecimal makespan;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "matrix, or a tree's format as in solve, if the file leaves it in doubt.")
    private @Nullable String format;

    @Option(names = "--root", paramLabel = "V", description = "With a tree: as in solve.")
    private @Nullable String root;

    @Option(names = "--round", paramLabel = "DECIMALS", description = "With a tree: as in solve.")
    private @Nullable Integer round;

    @Option(names = "--columns", paramLabel = "FROM,TO[,WEIGHT]", description = "With a tree: as in solve.")
    private @Nullable String columns;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "With a tree: as in solve.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converters.Encoding.class,
            description = "As in solve.")
    private @Nullable Charset encoding;

    /** What a file holds. */
    sealed interface Content {}

    record Saved(StoredCase<?> stored) implements Content {}

    record Own(Subject subject) implements Content {}

    boolean isGiven() {
        return file != null;
    }

    /**
     * Reads the file, if one is named.
     *
     * @throws IllegalArgumentException if the flags are wrong in themselves
     */
    Optional<Content> read(Streams streams) {
        if (file == null) {
            Validate.isTrue(
                    !hasTreeFlags() && format == null && encoding == null,
                    "the flags that describe a file need --input");
            return Optional.empty();
        }
        Text text = streams.read(file, Optional.ofNullable(encoding));
        Optional<Content> other = notATree(text);
        if (other.isPresent() && hasTreeFlags()) {
            throw new InputException(text.source(), "this is not a tree, so -m, -B, --root and the like do not apply");
        }
        return other.or(() -> Optional.of(new Own(tree(text, streams::warn))));
    }

    private boolean hasTreeFlags() {
        return Stream.of(salesmen, makespan, root, round, columns, decimalMark).anyMatch(Objects::nonNull);
    }

    private Optional<Content> notATree(Text text) {
        if (text.content().stripLeading().startsWith("{")) {
            JsonNode json = Json.parse(text);
            if (CaseJson.isCase(json)) {
                return Optional.of(new Saved(CaseJson.read(text.source(), json)));
            }
            return ProgramJson.isProgram(json)
                    ? Optional.of(new Own(new Subject.OfProgram(ProgramJson.read(text.source(), json))))
                    : Optional.empty();
        }
        boolean isMatrix = format == null
                ? text.source().toLowerCase(Locale.ROOT).endsWith(".mat") || (!hasTreeFlags() && looksLikeMatrix(text))
                : format.equalsIgnoreCase(MATRIX);
        return isMatrix ? Optional.of(new Own(new Subject.OfMatrix(MatrixFormat.read(text)))) : Optional.empty();
    }

    /** The lines "1 2" and "2 3" are a matrix and a path alike, and no guess is made between the two. */
    private boolean looksLikeMatrix(Text text) {
        boolean isMatrix = succeeds(() -> MatrixFormat.read(text));
        if (isMatrix && succeeds(() -> tree(text, warning -> {}))) {
            throw new InputException(
                    text.source(), "this reads as a matrix and as a tree; give --format matrix or --format edges");
        }
        return isMatrix;
    }

    private static boolean succeeds(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private Subject tree(Text text, Consumer<String> warnings) {
        ReadOptions options = ReadOptions.warningTo(warnings);
        if (format != null) {
            options = options.withFormat(Format.named(format));
        }
        if (round != null) {
            options = options.withRounding(round);
        }
        if (columns != null) {
            options = options.withColumns(List.of(columns.split(",", -1)));
        }
        TreeFile parsed = TreeFile.parse(text, decimalMark == null ? options : options.withDecimalMark(decimalMark));
        Optional<Question> asked = salesmen == null && makespan == null
                ? parsed.question()
                : Optional.of(new Question(
                        salesmen == null ? OptionalInt.empty() : OptionalInt.of(salesmen),
                        Optional.ofNullable(makespan)));
        return new Subject.OfTree(root == null ? parsed.instance().tree() : parsed.rootedAt(root), asked);
    }
}
