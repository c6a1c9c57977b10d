package dev.treefold.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.treefold.io.Text;
import dev.treefold.io.text.Quoting;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificate.Kind;
import dev.treefold.program.certificate.ProofStep;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Streams the certificate of a program's answer in and out. spec/program-certificates.md defines the format. */
public final class ProgramCertificateJson {
    public static final String FORMAT = "treefold/program-certificate/1";
    public static final int MAX_STEPS = 5_000_000;
    public static final int MAX_DIGITS = 10_000;

    /** Half of what an input may have, which leaves the other half to the point. */
    private static final long MOST_CHARACTERS = Text.MAX_BYTES / 2;

    /** No step spends more on its names, brackets and indices, its order aside. */
    private static final int CHARACTERS_OF_A_STEP = 44;

    private ProgramCertificateJson() {}

    /** Returns whether the certificate, once written, would be within the limits of {@link #read}. */
    public static boolean fits(ProgramCertificate certificate) {
        long characters = length(IntVector.of(List.of(certificate.bound(), certificate.scale())));
        for (ProofStep step : certificate.steps()) {
            long numbers = step.match(
                    prices -> length(prices.prices())
                            + length(prices.width())
                            + 8L * prices.order().size(),
                    split -> length(split.atMost()),
                    lattice -> length(lattice.modulus())
                            + lattice.multipliers().stream()
                                    .mapToLong(ProgramCertificateJson::length)
                                    .sum());
            characters += CHARACTERS_OF_A_STEP + numbers;
        }
        return certificate.steps().size() <= MAX_STEPS && characters <= MOST_CHARACTERS;
    }

    private static long length(IntVector vector) {
        long length = 3;
        for (int i = 0; i < vector.size(); i++) {
            length += length(vector.get(i));
        }
        return length;
    }

    /** A digit holds more than 3.3 bits. A number with too many counts as more than all the room there is. */
    private static long length(BigInteger number) {
        long digits = 1 + number.bitLength() * 10L / 33;
        return digits > MAX_DIGITS ? MOST_CHARACTERS : digits + 2;
    }

    public static void write(ProgramCertificate certificate, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeStringField("claim", word(certificate.kind()));
        if (certificate.kind() == Kind.LOWER_BOUND) {
            json.writeNumberField("bound", certificate.bound());
            json.writeNumberField("scale", certificate.scale());
        }
        json.writeArrayFieldStart("steps");
        for (ProofStep step : certificate.steps()) {
            json.writeStartObject();
            step.<JsonOutput.Writing>match(
                            prices -> out -> write(prices, out),
                            split -> out -> write(split, out),
                            lattice -> out -> write(lattice, out))
                    .writeTo(json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(ProofStep.Prices step, JsonGenerator json) throws IOException {
        json.writeFieldName("prices");
        VectorsJson.write(step.prices(), json);
        if (step.width().signum() != 0) {
            json.writeNumberField("width", step.width());
        }
        if (!step.order().isEmpty()) {
            writeIndices("order", step.order(), json);
        }
    }

    private static void write(ProofStep.Split step, JsonGenerator json) throws IOException {
        writeIndices("split", List.of(step.brick(), step.variable()), json);
        json.writeNumberField("atMost", step.atMost());
    }

    private static void write(ProofStep.Lattice step, JsonGenerator json) throws IOException {
        json.writeNumberField("modulus", step.modulus());
        VectorsJson.writeField("multipliers", step.multipliers(), json);
    }

    private static void writeIndices(String field, List<Integer> indices, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (int index : indices) {
            json.writeNumber(index);
        }
        json.writeEndArray();
    }

    private static String word(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads a certificate without checking what it claims. */
    public static ProgramCertificate read(ProgramInput json) throws IOException {
        return new CertificateFields(json).read();
    }

    private static BigInteger atLeast(int least, ProgramInput json) throws IOException {
        BigInteger value = json.integer();
        if (value.signum() < least) {
            throw json.error("must be at least " + least);
        }
        return value;
    }

    private static final class CertificateFields {
        private final ProgramInput json;
        private Optional<Kind> claim = Optional.empty();
        private Optional<BigInteger> bound = Optional.empty();
        private Optional<BigInteger> scale = Optional.empty();
        private Optional<List<ProofStep>> steps = Optional.empty();

        CertificateFields(ProgramInput json) {
            this.json = json;
        }

        ProgramCertificate read() throws IOException {
            json.forEachField(this::field);
            Kind kind = json.required("claim", claim);
            if (kind == Kind.LOWER_BOUND) {
                return ProgramCertificate.ofBound(
                        json.required("bound", bound), json.required("scale", scale), json.required("steps", steps));
            }
            if (bound.isPresent() || scale.isPresent()) {
                throw json.errorIn(bound.isPresent() ? "bound" : "scale", "goes with the claim lower-bound only");
            }
            if (kind == Kind.INFEASIBLE) {
                return ProgramCertificate.ofInfeasibility(json.required("steps", steps));
            }
            if (!steps.orElse(List.of()).isEmpty()) {
                throw json.errorIn("steps", "must be empty, since the bricks and the ray prove unboundedness");
            }
            return ProgramCertificate.ofUnboundedness();
        }

        private void field(String name) throws IOException {
            switch (name) {
                case "format" -> json.requireFormat(FORMAT);
                case "claim" -> claim = Optional.of(kind(json.word()));
                case "bound" -> bound = json.optional(ProgramInput::integer);
                case "scale" -> scale = json.optional(value -> atLeast(1, value));
                case "steps" -> steps = Optional.of(json.list(step -> new StepFields(step).read(), MAX_STEPS));
                default -> throw json.error("is not a field of a certificate");
            }
        }

        private Kind kind(String given) {
            return Arrays.stream(Kind.values())
                    .filter(kind -> word(kind).equals(given))
                    .findFirst()
                    .orElseThrow(() -> json.error("must be lower-bound, infeasible or unbounded"));
        }
    }

    private static final class StepFields {
        private final ProgramInput json;
        private final List<String> names = new ArrayList<>();
        private Optional<IntVector> prices = Optional.empty();
        private BigInteger width = BigInteger.ZERO;
        private List<Integer> order = List.of();
        private Optional<List<Integer>> split = Optional.empty();
        private Optional<BigInteger> atMost = Optional.empty();
        private Optional<BigInteger> modulus = Optional.empty();
        private Optional<List<IntVector>> multipliers = Optional.empty();

        StepFields(ProgramInput json) {
            this.json = json;
        }

        ProofStep read() throws IOException {
            json.forEachField(this::field);
            if (prices.isPresent()) {
                allowOnly("prices", "width", "order");
                return new ProofStep.Prices(prices.get(), width, order);
            }
            if (split.isPresent()) {
                allowOnly("split", "atMost");
                if (split.get().size() != 2) {
                    throw json.errorIn("split", "needs two entries: a brick and one of its variables");
                }
                return new ProofStep.Split(split.get().get(0), split.get().get(1), json.required("atMost", atMost));
            }
            if (modulus.isPresent()) {
                allowOnly("modulus", "multipliers");
                return new ProofStep.Lattice(modulus.get(), json.required("multipliers", multipliers));
            }
            throw json.error("needs one of the fields prices, split and modulus");
        }

        private void field(String name) throws IOException {
            names.add(name);
            switch (name) {
                case "prices" -> prices = Optional.of(json.vector());
                case "width" -> width = atLeast(0, json);
                case "order" -> order = json.list(ProgramInput::index);
                case "split" -> split = Optional.of(json.list(ProgramInput::index));
                case "atMost" -> atMost = Optional.of(json.integer());
                case "modulus" -> modulus = Optional.of(atLeast(1, json));
                case "multipliers" -> multipliers = Optional.of(json.vectors());
                default -> throw json.error("is not a field of a step");
            }
        }

        private void allowOnly(String... fields) {
            for (String name : names) {
                if (!Arrays.asList(fields).contains(name)) {
                    throw json.errorIn(name, "does not go with " + Quoting.quote(fields[0]));
                }
            }
        }
    }
}
