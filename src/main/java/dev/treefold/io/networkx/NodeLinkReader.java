package dev.treefold.io.networkx;

import static dev.treefold.io.text.Quoting.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.io.json.JsonInput;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.json.UnknownFields;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the JSON of {@code node_link_data}: a list of nodes, and a list of links from a source to a target. */
public final class NodeLinkReader {
    private final InputText text;
    private final ParsedEdges edges;
    private final EdgeAttributes weights;
    private final BitSet listed = new BitSet();
    private final BitSet linked = new BitSet();
    private Optional<String> root = Optional.empty();

    private NodeLinkReader(InputText text, List<String> columns) {
        this.text = text;
        edges = new ParsedEdges(text, text::place);
        weights = new EdgeAttributes(text, columns);
    }

    /** An instance of ours may have fields of these names too, but it has a root or its edges have a "from". */
    public static boolean recognises(InputText text) {
        boolean nodes = false;
        boolean links = false;
        try (JsonParser json = JsonOutput.FACTORY.createParser(text.content())) {
            json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature())
                    .nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                boolean list = json.nextToken() == JsonToken.START_ARRAY;
                if (field.equalsIgnoreCase("root")
                        || (list && field.equalsIgnoreCase("edges") && startsWithFrom(json))) {
                    return false;
                }
                nodes |= field.equals("nodes");
                links |= field.equals("links") || field.equals("edges");
                while (json.getParsingContext().getNestingDepth() > 1) {
                    json.nextToken();
                }
            }
        } catch (IOException malformed) {
            // Either reader will say where.
        }
        return nodes && links;
    }

    private static boolean startsWithFrom(JsonParser json) throws IOException {
        String field = json.nextToken() == JsonToken.START_OBJECT ? json.nextFieldName() : null;
        for (; field != null && !field.equalsIgnoreCase("from"); field = json.nextFieldName()) {
            json.nextToken();
            json.skipChildren();
        }
        return field != null;
    }

    /** Takes the user's names for the two ends and the weight, or none. */
    public static ParsedTree read(InputText text, List<String> columns) {
        return JsonInput.read(text, new NodeLinkReader(text, columns)::graph);
    }

    private ParsedTree graph(JsonInput json) throws IOException {
        json.allowNonFiniteNumbers();
        UnknownFields unknown = new UnknownFields(text);
        json.forEachField("a graph", field -> {
            switch (field) {
                case "nodes" -> nodes(json);
                case "links", "edges" -> links(json);
                case "graph" ->
                    root = Optional.of(json.node().path("root"))
                            .filter(id -> id.isTextual() || id.isNumber())
                            .map(NodeLinkReader::name);
                case "directed", "multigraph" -> json.skip();
                default -> unknown.skip(json, field);
            }
        });
        if (listed.isEmpty()) {
            throw new InputException(text.source(), "the graph has no nodes");
        }
        requireAll(linked, listed, "is an end of a link, but is not among the nodes");
        if (listed.cardinality() > 1) {
            requireAll(listed, linked, "has no link, so the graph is not connected");
        }
        return new ParsedTree(edges, root, Optional.empty());
    }

    private void requireAll(BitSet these, BitSet among, String otherwise) {
        these.stream().filter(v -> !among.get(v)).findFirst().ifPresent(v -> {
            throw new InputException(text.source(), "the node " + quote(edges.name(v)) + " " + otherwise);
        });
    }

    /** A node without an id goes by its place in the list, as in networkx and D3. */
    private void nodes(JsonInput json) throws IOException {
        json.requireArray("'nodes'");
        for (int place = 0; json.nextElement(); place++) {
            json.requireObject("a node");
            JsonNode node = json.node();
            int vertex = edges.vertex(node.has("id") ? name(node.get("id")) : String.valueOf(place));
            if (listed.get(vertex)) {
                throw json.error("two nodes are called " + quote(edges.name(vertex)));
            }
            listed.set(vertex);
        }
    }

    private void links(JsonInput json) throws IOException {
        json.requireArray("the links");
        while (json.nextElement()) {
            json.requireObject("a link");
            int start = json.offset();
            Map<String, String> attributes = new LinkedHashMap<>();
            json.node().properties().stream()
                    .filter(field -> !field.getValue().isNull())
                    .forEach(field -> attributes.put(field.getKey(), name(field.getValue())));
            int source = end(attributes, "source", start);
            int target = end(attributes, "target", start);
            edges.add(source, target, weights.weight(attributes, () -> text.place(start)), start);
        }
    }

    private int end(Map<String, String> attributes, String field, int offset) {
        String name = attributes.remove(field);
        if (name == null) {
            throw text.errorAt(offset, "the link has no '" + field + "'");
        }
        int vertex = edges.vertex(name);
        linked.set(vertex);
        return vertex;
    }

    /** A tuple comes as a list, and is named by its JSON. */
    private static String name(JsonNode id) {
        return id.isContainerNode() ? Json.write(id) : id.asText();
    }
}
