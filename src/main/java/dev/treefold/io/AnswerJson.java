package dev.treefold.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.json.SizesJson;
import dev.treefold.io.text.Wording;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Claim;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;

/** An answer as one line of JSON. */
public final class AnswerJson {
    public static final String FORMAT = "treefold/answer/1";

    private AnswerJson() {}

    /**
     * Reads what any program claims about a tree, for {@link dev.treefold.solve.Verifier} to judge.
     *
     * @throws InputException if the text does not have the shape of an answer
     */
    public static Claim read(Text text, Tree tree) {
        return AnswerFile.parse(text, warning -> {}).claim(tree);
    }

    /** Returns the answer on one line, without tours. */
    public static String write(Answer answer) {
        StringWriter line = new StringWriter();
        write(answer, false, OptionalInt.empty(), line);
        return line.toString();
    }

    /**
     * Writes the answer on one line, with no line end.
     *
     * @param tours whether each subtree also gets its closed tour and that tour's length
     * @param round the decimal places that the tree's weights were rounded to, if they were
     */
    public static void write(Answer answer, boolean tours, OptionalInt round, Writer out) {
        Tree tree = answer.tree();
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeObjectFieldStart("question");
            json.writeStringField("root", tree.name(Tree.ROOT));
            InstanceJson.writeFields(answer.question(), json);
            if (round.isPresent()) {
                json.writeNumberField("round", round.getAsInt());
            }
            json.writeEndObject();
            json.writeStringField("status", Wording.word(answer.status()));
            writeNumber("value", answer.value(), json);
            writeNumber("lowerBound", answer.lowerBound(), json);
            json.writeStringField("proof", Wording.word(answer.proof()));
            if (answer.note().isPresent()) {
                json.writeStringField("note", answer.note().get());
            }
            if (answer.sizes().isPresent()) {
                json.writeFieldName("sizes");
                JsonOutput.write(SizesJson.write(answer.sizes().get()), json);
            }
            if (answer.cover().isPresent()) {
                json.writeArrayFieldStart("subtrees");
                for (Subtree subtree : answer.cover().get().subtrees()) {
                    writeSubtree(tree, subtree, tours, json);
                }
                json.writeEndArray();
            }
            if (answer.certificate().isPresent()) {
                json.writeFieldName("certificate");
                JsonOutput.write(
                        CertificateJson.write(tree, answer.certificate().get()), json);
            }
            json.writeEndObject();
        });
    }

    /** Returns the answer of a run that a limit ended before there was a tree to speak of. */
    public static String unknown(String note) {
        return Json.write(Json.object()
                .put("format", FORMAT)
                .put("status", "unknown")
                .put("proof", "none")
                .put("note", note));
    }

    private static void writeSubtree(Tree tree, Subtree subtree, boolean tour, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("weight", tree.toUnits(subtree.weight()));
        writeNames("leaves", tree, subtree.leaves(), json);
        if (tour) {
            json.writeNumberField("tourLength", subtree.tourLength());
            writeNames("tour", tree, subtree.tour(), json);
        }
        json.writeEndObject();
    }

    private static void writeNames(String field, Tree tree, int[] vertices, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (int vertex : vertices) {
            json.writeString(tree.name(vertex));
        }
        json.writeEndArray();
    }

    private static void writeNumber(String field, Optional<BigDecimal> number, JsonGenerator json) throws IOException {
        if (number.isPresent()) {
            json.writeNumberField(field, number.get());
        }
    }
}
