package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.process.Protocol;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.io.OutputFile;
import dev.treefold.io.Text;
import dev.treefold.oracle.Counterexample;
import dev.treefold.oracle.Reply;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** A counterexample as JSON, and as a file that {@code judge --replay} reads. spec/oracle.md defines the format. */
public final class CounterexampleFile {
    static final String FORMAT = "treefold/counterexample/1";

    /** An answer past either limit is quoted as text, so that the report stays small and readable by any parser. */
    private static final int LONGEST_ANSWER = 1 << 20;

    private static final int DEEPEST_ANSWER = 32;
    private static final int LONGEST_QUOTE = 2000;

    private CounterexampleFile() {}

    public static <I, A> ObjectNode toJson(Protocol<I, A> protocol, Counterexample<I, A> failure, boolean repeatable) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("problem", protocol.name().word())
                .put("fault", failure.fault().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("reason", failure.reason())
                .put("repeatable", repeatable);
        json.set("instance", protocol.save(failure.instance()));
        json.set("expected", protocol.toJson(failure.expected()));
        json.set("actual", actual(failure.actual()));
        return json.put("stderr", wellFormed(failure.actual().log()));
    }

    private static JsonNode actual(Reply<?> reply) {
        try {
            if (reply instanceof Reply.Answered && reply.output().length() <= LONGEST_ANSWER) {
                JsonNode answer = Json.parse(new Text("the answer", reply.output()));
                if (isShallow(answer, DEEPEST_ANSWER)) {
                    return answer;
                }
            }
        } catch (InputException oddInAFieldThatJudgingSkips) {
            // It is quoted as text instead.
        }
        return Json.object().put("output", wellFormed(StringUtils.abbreviate(reply.output(), LONGEST_QUOTE)));
    }

    private static boolean isShallow(JsonNode json, int levels) {
        return levels > 0 && json.valueStream().allMatch(part -> isShallow(part, levels - 1));
    }

    /** Cutting a text can leave half a character, and bytes that were not text have come as NUL. */
    private static String wellFormed(String text) {
        return text.replaceAll("[\\x00\\p{Cs}]", "\uFFFD");
    }

    /**
     * Saves under the first name that is free. The name is claimed before it is written, so judges that run side by
     * side cannot take the same one.
     *
     * @param content the file's content, given its path
     * @throws InputException if the folder cannot be written
     */
    public static Path save(Path folder, Function<Path, JsonNode> content) {
        try {
            Path path = claim(folder);
            try {
                OutputFile.at(path.toString()).write(out -> out.write(Json.write(content.apply(path)) + "\n"));
                return path;
            } catch (InputException e) {
                Files.deleteIfExists(path);
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(folder.toString(), "cannot be written: " + OutputFile.reason(e));
        }
    }

    private static Path claim(Path folder) throws IOException {
        Path real = Files.createDirectories(folder).toRealPath();
        for (int number = 1; ; number++) {
            try {
                return Files.createFile(real.resolve("treefold-counterexample-" + number + ".json"));
            } catch (FileAlreadyExistsException taken) {
                // The next number may be free.
            }
        }
    }

    /** Returns the instance in a saved counterexample. A bare instance or program is taken as it is. */
    public static Text instanceIn(Text file) {
        JsonNode json = Json.parse(file);
        String format = json.path("format").asText();
        if (!json.has("instance") && !format.startsWith("treefold/counterexample/")) {
            return file;
        }
        if (!format.equals(FORMAT)) {
            throw new InputException(
                    file.source(), "the format is '" + format + "', but this release reads '" + FORMAT + "' here");
        }
        return new Text(file.source() + ": instance", Json.write(json.path("instance")));
    }
}
