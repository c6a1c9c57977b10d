package dev.treefold.io;

import static dev.treefold.io.text.Quoting.quote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.certificate.Certificate;
import dev.treefold.io.json.JsonInput;
import dev.treefold.io.json.UnknownFields;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Wording;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Proof;
import dev.treefold.solve.Status;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A parsed answer that has not yet met its tree, whose root it may be the only one to know. */
public final class AnswerFile {
    private final UnknownFields unknown;
    private final List<Claim.Part> subtrees = new ArrayList<>();
    private Optional<String> root = Optional.empty();
    private OptionalInt salesmen = OptionalInt.empty();
    private Optional<BigDecimal> makespan = Optional.empty();
    private OptionalInt round = OptionalInt.empty();
    private @Nullable Status status;
    private Optional<BigDecimal> value = Optional.empty();
    private Optional<BigDecimal> lowerBound = Optional.empty();
    private String certificate = "{}";

    private AnswerFile(UnknownFields unknown) {
        this.unknown = unknown;
    }

    /**
     * Parses an answer from any program.
     *
     * @param warnings told of fields that are not checked
     * @throws InputException if the text does not have the shape of an answer
     */
    public static AnswerFile parse(Text text, Consumer<String> warnings) {
        InputText input = new InputText(text, warnings);
        return JsonInput.read(input, new AnswerFile(new UnknownFields(input))::answer);
    }

    public Optional<String> root() {
        return root;
    }

    public Optional<Question> question() {
        return InstanceJson.question(salesmen, makespan);
    }

    /** Returns the decimal places that the answer says the weights were rounded to. */
    public OptionalInt round() {
        return round;
    }

    /** Returns what the answer claims about the tree. A malformed certificate becomes one of the claim's faults. */
    public Claim claim(Tree tree) {
        Optional<Certificate> proof = Optional.empty();
        List<String> faults = List.of();
        try {
            JsonNode json = Json.parse(new Text("certificate", certificate));
            if (!json.isObject() || !json.isEmpty()) {
                proof = Optional.of(CertificateJson.read(tree, json));
            }
        } catch (InputException e) {
            faults = List.of("malformed " + e.getMessage());
        }
        Status claimed = status == null ? Status.UNKNOWN : status;
        return new Claim(root, question(), claimed, value, lowerBound, subtrees, proof, faults);
    }

    private AnswerFile answer(JsonInput json) throws IOException {
        json.forEachField("an answer", field -> {
            switch (field.toLowerCase(Locale.ROOT)) {
                case "format" -> json.requireFormat(AnswerJson.FORMAT);
                case "question" -> question(json);
                case "status" -> status = constant(json, "status", Status.values());
                case "value" -> value = Optional.of(json.number("'value'"));
                case "lowerbound" -> lowerBound = Optional.of(json.number("'lowerBound'"));
                case "proof" -> constant(json, "proof", Proof.values());
                case "note", "sizes" -> json.skip();
                case "certificate" -> certificate = json.raw();
                case "subtrees" -> {
                    json.requireArray("'subtrees'");
                    while (json.nextElement()) {
                        subtrees.add(part(json));
                    }
                }
                default -> unknown.skip(json, field);
            }
        });
        if (status == null) {
            throw json.error("the answer has no 'status'");
        }
        return this;
    }

    private void question(JsonInput json) throws IOException {
        json.forEachField("'question'", field -> {
            switch (field.toLowerCase(Locale.ROOT)) {
                case "root" -> root = Optional.of(json.name("'root'"));
                case "salesmen" -> salesmen = OptionalInt.of(json.count("'salesmen'", 1));
                case "makespan" -> makespan = Optional.of(InstanceJson.makespan(json));
                case "round" -> round = OptionalInt.of(json.count("'round'", 0));
                default -> unknown.skipUnlessLike(json, field, List.of("root", "salesmen", "makespan"));
            }
        });
    }

    private Claim.Part part(JsonInput json) throws IOException {
        json.requireObject("a subtree");
        List<String> leaves = null;
        List<String> tour = null;
        BigDecimal weight = null;
        BigDecimal tourLength = null;
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field.toLowerCase(Locale.ROOT)) {
                case "leaves" -> leaves = json.once(leaves, field, names(json, "'leaves'"));
                case "tour" -> tour = json.once(tour, field, names(json, "'tour'"));
                case "weight" -> weight = json.once(weight, field, json.number("'weight'"));
                case "tourlength" -> tourLength = json.once(tourLength, field, json.number("'tourLength'"));
                default -> unknown.skip(json, field);
            }
        }
        if (leaves == null) {
            throw json.error("subtrees[" + subtrees.size() + "] has no 'leaves'");
        }
        return new Claim.Part(
                leaves, Optional.ofNullable(weight), tour == null ? List.of() : tour, Optional.ofNullable(tourLength));
    }

    private static List<String> names(JsonInput json, String what) throws IOException {
        json.requireArray(what);
        String entry = "an entry of " + what;
        List<String> names = new ArrayList<>();
        while (json.nextElement()) {
            names.add(json.name(entry));
        }
        return names;
    }

    private static <E extends Enum<E>> E constant(JsonInput json, String field, E[] constants) throws IOException {
        String given = json.string("'" + field + "'");
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> json.error("the " + field + " " + quote(given) + " is not one of "
                        + Arrays.stream(constants).map(Wording::word).collect(Collectors.joining(", "))));
    }
}
