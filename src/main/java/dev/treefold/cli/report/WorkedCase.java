package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Statement;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Tally;
import dev.treefold.audit.Violation;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Printable;
import dev.treefold.lemma.Verdict;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One case of a statement, set out for a reader: the instance, the witness, and why the statement holds.
 *
 * @param tally the outcome of checking it
 */
public record WorkedCase(StoredCase<?> stored, Tally tally) {
    private static final int WIDTH = 100;

    private String finding() {
        return tally.violation()
                .map(Violation::counterexample)
                .orElseGet(() ->
                        tally.examples().stream().map(Verdict::text).findFirst().orElse(""));
    }

    /** Returns the case in its stored form, which {@code --input} replays, with the finding as a comment. */
    public ObjectNode toJson() {
        return CaseJson.write(stored).put("comment", finding());
    }

    public void print(PrintWriter out) {
        Statement<?> statement = stored.statement();
        out.print(statement.id() + "\n" + paragraph(statement.summary()) + "\nThe instance\n");
        CaseJson.write(stored)
                .path("case")
                .properties()
                .forEach(field -> lines(field.getKey(), field.getValue())
                        .forEach(line -> out.print("  " + Printable.line(line) + "\n")));
        out.print("\n"
                + (tally.held() > 0 ? "The witness" : tally.violated() > 0 ? "It is VIOLATED" : "It is no evidence")
                + "\n" + paragraph(finding()));
        tally.tightness()
                .forEach(gauge -> out.print(paragraph(gauge.nearest().measure() + " is "
                        + gauge.nearest().seen() + " / " + gauge.nearest().bound())));
        if (tally.held() > 0 && !statement.proofIdea().isEmpty()) {
            out.print("\nWhy it holds\n" + paragraph(statement.proofIdea()) + "  The proof is in proofs-notes/"
                    + statement.id() + ".md.\n");
        }
    }

    /** Lines break between words, and not inside a vector. */
    private static String paragraph(String text) {
        StringBuilder lines = new StringBuilder(" ");
        int start = 0;
        for (String word : Printable.line(text).split("(?<!\\d,) ", -1)) {
            if (lines.length() - start + word.length() >= WIDTH) {
                start = lines.append('\n').length();
                lines.append(' ');
            }
            lines.append(' ').append(word);
        }
        return lines.append('\n').toString();
    }

    private static List<String> lines(String name, JsonNode value) {
        List<String> lines = new ArrayList<>();
        if (name.equals("tree")) {
            lines.add("tree, with the weight of the edge above each vertex:");
            Map<String, Integer> depths = new HashMap<>();
            lines.add("  " + value.path("root").asText());
            for (JsonNode edge : value.path("edges")) {
                int depth = depths.getOrDefault(edge.path("from").asText(), 0) + 1;
                depths.put(edge.path("to").asText(), depth);
                lines.add("  ".repeat(Math.min(depth, WIDTH / 2) + 1)
                        + edge.path("to").asText() + "  " + edge.path("weight").asText());
            }
        } else if (name.equals("program")) {
            for (int level = 1; level <= value.path("blocks").size(); level++) {
                JsonNode block = value.path("blocks").path(level - 1);
                lines.add("block A" + level + ": " + (block.isEmpty() ? "no rows" : spaced(block)));
            }
            lines.add("shape, where at each node its level's block times the sum of the bricks below is "
                    + value.path("sense").asText("=") + " rhs:");
            shape(value.path("root"), lines);
        } else {
            lines.add(name + ": " + spaced(value));
        }
        return lines;
    }

    private static void shape(JsonNode root, List<String> lines) {
        Deque<Map.Entry<Integer, JsonNode>> open = new ArrayDeque<>(List.of(Map.entry(1, root)));
        for (int bricks = 0; !open.isEmpty(); ) {
            int level = open.element().getKey();
            JsonNode node = open.pop().getValue();
            String fields = node.propertyStream()
                    .filter(field -> !field.getKey().equals("children") && isTelling(field.getKey(), field.getValue()))
                    .map(field -> "  " + field.getKey() + " "
                            + spaced(field.getValue()).replace("null", "none"))
                    .collect(Collectors.joining());
            lines.add("  ".repeat(Math.min(level, WIDTH / 2))
                    + (node.has("children") ? "node of level " + level : "brick " + ++bricks)
                    + fields);
            for (int i = node.path("children").size() - 1; i >= 0; i--) {
                open.push(Map.entry(level + 1, node.path("children").path(i)));
            }
        }
    }

    /** Bounds that are all missing and costs that are all 0 are left out. */
    private static boolean isTelling(String name, JsonNode values) {
        return values.valueStream()
                .anyMatch(value -> !value.isNull()
                        && !(name.equals("cost") && value.asText().equals("0")));
    }

    private static String spaced(JsonNode value) {
        return value.isValueNode()
                ? value.asText()
                : Json.write(value).replaceAll("(?<=[\\d\\]l\"}]),(?=[-\\d\\[n\"{])", ", ");
    }
}
