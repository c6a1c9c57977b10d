package dev.treefold.cli.flags;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Subject;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Format;
import dev.treefold.io.InputException;
import dev.treefold.io.Instance;
import dev.treefold.io.Json;
import dev.treefold.io.MatrixFormat;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code audit} that name a user's file, and how to tell what it holds. */
public final class AuditInput {
    private static final String MATRIX = "matrix";

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A saved case to replay, or your own tree, program or matrix; - for standard input.")
    private @Nullable String file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "matrix, or a tree's format as in solve, if the file leaves it in doubt.")
    private @Nullable String format;

    @Mixin
    private TreeFlags flags;

    /** What a file holds. */
    public sealed interface Content {}

    public record Saved(StoredCase<?> stored) implements Content {}

    public record Own(Subject subject) implements Content {
        /** Returns a short checksum of the instance, by which the reports on different inputs can be told apart. */
        public String fingerprint() {
            CRC32 sum = new CRC32();
            Stream<?> pieces = subject instanceof Subject.OfProgram given
                    ? Stream.of(
                                    List.of(given.program().sense()),
                                    given.program().blocks(),
                                    given.program().nodes(),
                                    given.program().bricks(),
                                    IntStream.range(
                                                    0,
                                                    given.program().hasOwnBlocks()
                                                            ? given.program()
                                                                    .bricks()
                                                                    .size()
                                                            : 0)
                                            .mapToObj(given.program()::blocksOf)
                                            .toList())
                            .flatMap(List::stream)
                    : Stream.of(subject);
            pieces.forEach(piece -> sum.update(piece.toString().getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().toHexDigits((int) sum.getValue());
        }
    }

    public boolean isGiven() {
        return file != null;
    }

    /**
     * Reads the file, if one is named.
     *
     * @throws IllegalArgumentException if the flags are wrong in themselves
     */
    public Optional<Content> read(Streams streams) {
        if (file == null) {
            Validate.isTrue(
                    !flags.concernATree() && format == null && flags.encoding().isEmpty(),
                    "the flags that describe a file need --input");
            return Optional.empty();
        }
        Text text = streams.read(file, flags.encoding());
        Optional<Content> other = notATree(text);
        if (other.isPresent() && flags.concernATree()) {
            throw new InputException(text.source(), "this is not a tree, so -m, -B, --root and the like do not apply");
        }
        return other.or(() -> Optional.of(new Own(tree(text, streams::warn))));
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
                ? text.source().toLowerCase(Locale.ROOT).endsWith(".mat")
                        || (!flags.concernATree() && looksLikeMatrix(text))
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
        ReadOptions options = flags.options(Optional.ofNullable(format).map(Format::named), warnings);
        Instance instance = flags.instance(TreeFile.parse(text, options));
        return new Subject.OfTree(instance.tree(), instance.question());
    }
}
