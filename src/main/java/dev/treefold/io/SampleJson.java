package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.oracle.CoverSample;
import dev.treefold.oracle.CoverSample.Optimum;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** A generated instance: the JSON of {@link InstanceJson} with two remarks, its name and its known optimum. */
public final class SampleJson {
    private SampleJson() {}

    /** Writes the sample on one line, with no line end. */
    public static void write(CoverSample sample, Optional<String> name, Writer out) throws IOException {
        ObjectNode remarks = Json.object();
        name.ifPresent(given -> remarks.put("name", given));
        sample.optimum()
                .ifPresent(optimum -> remarks.putObject("optimum")
                        .put("salesmen", optimum.salesmen())
                        .put("makespan", optimum.makespan()));
        InstanceJson.write(new Instance(sample.tree(), sample.question()), new AllButLast(out));
        out.write(remarks.isEmpty() ? "}" : "," + Json.write(remarks).substring(1));
    }

    /**
     * Reads an instance that the oracle can judge on.
     *
     * @throws InputException unless it has a question and whole weights
     */
    public static CoverSample read(Text text) {
        Instance instance = InstanceJson.read(text);
        if (instance.question().isEmpty() || instance.tree().scale() > 0) {
            throw new InputException(text.source(), "judging needs whole weights, and 'salesmen' or 'makespan'");
        }
        JsonNode optimum = Json.parse(text).path("optimum");
        JsonNode salesmen = optimum.path("salesmen");
        JsonNode makespan = optimum.path("makespan");
        return new CoverSample(
                instance.tree(),
                instance.question().get(),
                salesmen.isInt() && (makespan.isInt() || makespan.isLong())
                        ? Optional.of(new Optimum(salesmen.intValue(), makespan.longValue()))
                        : Optional.empty());
    }

    /** Holds back the closing brace of an object that is too large to build as a string. */
    private static final class AllButLast extends Writer {
        private final Writer out;
        private int held = -1;

        AllButLast(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            if (length > 0) {
                if (held >= 0) {
                    out.write(held);
                }
                out.write(chars, offset, length - 1);
                held = chars[offset + length - 1];
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
