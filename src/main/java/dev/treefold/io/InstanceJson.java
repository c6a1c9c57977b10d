package dev.treefold.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.treefold.io.json.JsonInput;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.json.UnknownFields;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** An instance as one line of JSON. Both directions stream, so a large tree is never held as JSON nodes. */
public final class InstanceJson {
    public static final String FORMAT = "treefold/instance/1";

    private static final List<String> OPTIONAL_FIELDS = List.of("format", "root", "salesmen", "makespan");

    private final InputText text;
    private final UnknownFields unknown;
    private final ParsedEdges edges;
    private boolean hasEdges;
    private Optional<String> root = Optional.empty();
    private OptionalInt salesmen = OptionalInt.empty();
    private Optional<BigDecimal> makespan = Optional.empty();

    private InstanceJson(InputText text) {
        this.text = text;
        this.unknown = new UnknownFields(text);
        this.edges = new ParsedEdges(text, text::place);
    }

    /**
     * Reads an instance. Fields of no meaning here are passed over, unless they look misspelt; {@link TreeFile#parse}
     * also tells which they were.
     *
     * @throws InputException if the text is not an instance
     */
    public static Instance read(Text text) {
        return new TreeFile(parse(new InputText(text))).instance();
    }

    /** Returns the instance on one line, with each edge parent first and after the edge above it. */
    public static String write(Instance instance) {
        StringWriter line = new StringWriter();
        write(instance, line);
        return line.toString();
    }

    /** Writes what {@link #write(Instance)} returns, with no line end. */
    public static void write(Instance instance, Writer out) {
        Tree tree = instance.tree();
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeStringField("root", tree.name(Tree.ROOT));
            json.writeArrayFieldStart("edges");
            for (int v = 1; v < tree.size(); v++) {
                json.writeStartObject();
                json.writeStringField("from", tree.name(tree.parent(v)));
                json.writeStringField("to", tree.name(v));
                json.writeNumberField("weight", tree.toUnits(tree.weight(v)));
                json.writeEndObject();
            }
            json.writeEndArray();
            if (instance.question().isPresent()) {
                writeFields(instance.question().get(), json);
            }
            json.writeEndObject();
        });
    }

    static void writeFields(Question question, JsonGenerator json) throws IOException {
        if (question.salesmen().isPresent()) {
            json.writeNumberField("salesmen", question.salesmen().getAsInt());
        }
        if (question.makespan().isPresent()) {
            json.writeNumberField("makespan", question.makespan().get());
        }
    }

    static ParsedTree parse(InputText text) {
        return JsonInput.read(text, new InstanceJson(text)::instance);
    }

    private ParsedTree instance(JsonInput json) throws IOException {
        json.forEachField("an instance", field -> {
            switch (field.toLowerCase(Locale.ROOT)) {
                case "format" -> json.requireFormat(FORMAT);
                case "root" -> root = Optional.of(json.name("'root'"));
                case "edges" -> edges(json);
                case "salesmen" -> salesmen = OptionalInt.of(json.count("'salesmen'", 1));
                case "makespan" -> makespan = Optional.of(makespan(json));
                case "id", "name", "comment", "optimum" -> json.skip();
                default -> unknown.skipUnlessLike(json, field, OPTIONAL_FIELDS);
            }
        });
        if (!hasEdges) {
            throw json.error("the instance has no 'edges'");
        }
        if (edges.size() == 0) {
            edges.vertex(root.orElseThrow(() -> json.error("the instance has no edges and no 'root'")));
        }
        return new ParsedTree(edges, root, question(salesmen, makespan));
    }

    static Optional<Question> question(OptionalInt salesmen, Optional<BigDecimal> makespan) {
        return salesmen.isEmpty() && makespan.isEmpty()
                ? Optional.empty()
                : Optional.of(new Question(salesmen, makespan));
    }

    static BigDecimal makespan(JsonInput json) throws IOException {
        BigDecimal makespan = json.number("'makespan'");
        if (makespan.signum() < 0) {
            throw json.error("'makespan' cannot be negative");
        }
        return makespan;
    }

    private void edges(JsonInput json) throws IOException {
        json.requireArray("'edges'");
        hasEdges = true;
        while (json.nextElement()) {
            json.requireObject("an edge");
            int start = json.offset();
            String from = null;
            String to = null;
            BigDecimal weight = null;
            for (String field = json.nextField(); field != null; field = json.nextField()) {
                switch (field.toLowerCase(Locale.ROOT)) {
                    case "from" -> from = json.once(from, field, json.name("'from'"));
                    case "to" -> to = json.once(to, field, json.name("'to'"));
                    case "weight" -> weight = json.once(weight, field, json.number("the weight"));
                    default -> unknown.skip(json, field);
                }
            }
            if (from == null || to == null || weight == null) {
                String missing = from == null ? "from" : to == null ? "to" : "weight";
                throw text.errorAt(start, "edges[" + edges.size() + "] has no '" + missing + "'");
            }
            edges.add(edges.vertex(from), edges.vertex(to), weight, start);
        }
    }
}
