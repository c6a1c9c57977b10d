package dev.treefold.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.json.ProgramCertificateJson;
import dev.treefold.io.json.ProgramField;
import dev.treefold.io.json.ProgramInput;
import dev.treefold.io.json.SizesJson;
import dev.treefold.io.json.VectorsJson;
import dev.treefold.io.text.Wording;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.solve.Proof;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads and writes the answers to tree-fold programs. spec/program-formats.md defines the format. */
public final class ProgramAnswerJson {
    /** The value of the {@code format} field. */
    public static final String FORMAT = "treefold/program-answer/1";

    /** Along a chain of rows, a value can be the product of many of a program's numbers. */
    private static final int MOST_DIGITS = 1_000_000;

    private ProgramAnswerJson() {}

    /** Returns an answer that has no bound or certificate as JSON. */
    public static ObjectNode write(ProgramAnswer answer) {
        ObjectNode json = Json.object().put("format", FORMAT).put("status", Wording.word(answer.status()));
        answer.objective().ifPresent(objective -> json.put("objective", objective));
        answer.point().ifPresent(point -> fill(json.putArray("bricks"), point));
        answer.ray().ifPresent(ray -> fill(json.putArray("ray"), ray));
        return json.put("reason", answer.reason());
    }

    private static void fill(ArrayNode array, List<IntVector> bricks) {
        bricks.forEach(brick -> array.add(ProgramField.toJson(brick)));
    }

    /** Writes an answer on one line, with no line end. A certificate that is too large to be read back is left out. */
    public static void write(CertifiedAnswer answer, Writer out) {
        write(answer, Optional.empty(), out);
    }

    /** Does the same, and adds the sizes that a run of the literal method reached. */
    public static void write(CertifiedAnswer answer, Optional<AugmentationSizes> sizes, Writer out) {
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            writeFields(storable(answer), json);
            if (sizes.isPresent()) {
                json.writeFieldName("sizes");
                JsonOutput.write(SizesJson.write(sizes.get()), json);
            }
            json.writeEndObject();
        });
    }

    private static void writeFields(CertifiedAnswer certified, JsonGenerator json) throws IOException {
        ProgramAnswer answer = certified.answer();
        json.writeStringField("format", FORMAT);
        json.writeStringField("status", Wording.word(answer.status()));
        if (answer.objective().isPresent()) {
            json.writeNumberField("objective", answer.objective().get());
        }
        if (certified.lowerBound().isPresent()) {
            json.writeNumberField("lowerBound", certified.lowerBound().get());
        }
        json.writeStringField("proof", Wording.word(proof(certified)));
        if (answer.point().isPresent()) {
            VectorsJson.writeField("bricks", answer.point().get(), json);
        }
        if (answer.ray().isPresent()) {
            VectorsJson.writeField("ray", answer.ray().get(), json);
        }
        json.writeStringField("reason", answer.reason());
        if (certified.certificate().isPresent()) {
            json.writeFieldName("certificate");
            ProgramCertificateJson.write(certified.certificate().get(), json);
        }
    }

    static CertifiedAnswer storable(CertifiedAnswer answer) {
        return new CertifiedAnswer(
                answer.answer(), answer.lowerBound(), answer.certificate().filter(ProgramCertificateJson::fits));
    }

    static Proof proof(CertifiedAnswer answer) {
        if (answer.restsOnCertificate()) {
            return Proof.CERTIFICATE;
        }
        return answer.answer().isProved() ? Proof.SEARCH : Proof.NONE;
    }

    /**
     * Reads any program's answer as it stands, without checking what it claims. Only {@code status} is needed. The bound,
     * the certificate and unknown fields are passed over.
     *
     * @throws InputException if a field is malformed
     */
    public static ProgramAnswer read(String source, JsonNode json) {
        return ProgramInput.of(source, json).read(input -> {
            AnswerFields fields = new AnswerFields(input);
            input.forEachField(fields::read);
            return fields.answer();
        });
    }

    /**
     * Reads any program's answer with its bound and its certificate, without checking what they claim.
     *
     * @param malformedCertificate told why a certificate is malformed or oversized; the answer then has none
     * @throws InputException if any other field is malformed
     */
    public static CertifiedAnswer read(Text text, Consumer<InputException> malformedCertificate) {
        return ProgramInput.of(text, MOST_DIGITS).read(input -> {
            AnswerFields fields = new AnswerFields(input);
            input.forEachField(name -> fields.read(name, malformedCertificate));
            return new CertifiedAnswer(fields.answer(), fields.lowerBound, fields.certificate);
        });
    }

    private static final class AnswerFields {
        private final ProgramInput json;
        private Optional<Status> status = Optional.empty();
        private Optional<BigInteger> objective = Optional.empty();
        private Optional<BigInteger> lowerBound = Optional.empty();
        private Optional<List<IntVector>> point = Optional.empty();
        private Optional<List<IntVector>> ray = Optional.empty();
        private Optional<ProgramCertificate> certificate = Optional.empty();
        private String reason = "";

        AnswerFields(ProgramInput json) {
            this.json = json;
        }

        void read(String name, Consumer<InputException> malformedCertificate) throws IOException {
            switch (name) {
                case "lowerBound" -> lowerBound = json.optional(ProgramInput::integer);
                case "certificate" ->
                    certificate = json.apart(
                            ProgramCertificateJson::read, ProgramCertificateJson.MAX_DIGITS, malformedCertificate);
                default -> read(name);
            }
        }

        void read(String name) throws IOException {
            switch (name) {
                case "format" -> json.requireFormat(FORMAT);
                case "status" -> status = Optional.of(status(json.word()));
                case "objective" -> objective = json.optional(ProgramInput::integer);
                case "bricks" -> point = json.optional(ProgramInput::vectors);
                case "ray" -> ray = json.optional(ProgramInput::vectors);
                case "reason" -> reason = json.remark();
                default -> {}
            }
        }

        private Status status(String word) {
            return Arrays.stream(Status.values())
                    .filter(known -> Wording.word(known).equals(word))
                    .findFirst()
                    .orElseThrow(() -> json.error("must be optimal, feasible, infeasible, unbounded or unknown"));
        }

        ProgramAnswer answer() {
            return new ProgramAnswer(json.required("status", status), point, objective, ray, reason);
        }
    }
}
