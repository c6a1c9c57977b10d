package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.json.ProgramField;
import dev.treefold.io.json.ProgramInput;
import dev.treefold.io.json.ProgramReader;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads and writes tree-fold programs. spec/program-formats.md defines the format. */
public final class ProgramJson {
    /** The value of the {@code format} field. */
    public static final String FORMAT = "treefold/program/1";

    private static final int MOST_DIGITS = 1000;

    private ProgramJson() {}

    /** Returns whether a value is meant as a program, be it well formed or not. */
    public static boolean isProgram(JsonNode json) {
        return json.has("blocks") || json.path("format").asText().startsWith("treefold/program/");
    }

    /** Does the same for any text, be it JSON or not, and builds no nodes. */
    public static boolean isProgram(Text text) {
        String content = text.content();
        if (!content.contains("\"blocks\"") && !content.contains("/program/") && !content.contains("\"rhs\"")) {
            return false;
        }
        Set<String> fields = new HashSet<>();
        try {
            ProgramInput.of(text, MOST_DIGITS).read(json -> {
                json.forEachField(name -> fields.add(isSignOfAProgram(name, json) ? "blocks" : name));
                return fields;
            });
        } catch (InputException leftToTheReader) {
            // The fields before the fault decide which reader reports it.
        }
        // A tree may carry fields of other programs, under any name.
        return fields.contains("blocks") && !fields.contains("edges");
    }

    private static boolean isSignOfAProgram(String field, ProgramInput value) throws IOException {
        return field.equals("blocks")
                || (field.equals("root") && value.isObject())
                || (field.equals("format") && value.remark().startsWith("treefold/program/"));
    }

    /** Reads a program, or throws an {@link InputException} that names the node and the field. */
    public static TreeFoldProgram read(Text text) {
        return ProgramReader.read(ProgramInput.of(text, MOST_DIGITS));
    }

    /** Does the same for parsed JSON. Errors call the input {@code source}. */
    public static TreeFoldProgram read(String source, JsonNode json) {
        return ProgramReader.read(ProgramInput.of(source, json));
    }

    /** Returns the JSON that {@link #read} turns back into an equal program. */
    public static ObjectNode write(TreeFoldProgram program) {
        ObjectNode json = Json.object().put("format", FORMAT);
        if (program.sense() == Sense.AT_MOST) {
            json.put("sense", "<=");
        }
        write(program.blocks(), json);
        ArrayNode[] children = new ArrayNode[program.blocks().size()];
        for (Node node : program.nodes()) {
            ObjectNode object = node.depth() == 0 ? json.putObject("root") : children[node.depth() - 1].addObject();
            object.set("rhs", ProgramField.toJson(node.rhs()));
            if (program.isLeaf(node)) {
                if (!program.blocksOf(node.from()).equals(program.blocks())) {
                    write(program.blocksOf(node.from()), object);
                }
                write(program.bricks().get(node.from()), object);
            } else {
                children[node.depth()] = object.putArray("children");
            }
        }
        return json;
    }

    private static void write(List<IntMatrix> blocks, ObjectNode owner) {
        ArrayNode list = owner.putArray("blocks");
        for (IntMatrix block : blocks) {
            ArrayNode rows = list.addArray();
            IntStream.range(0, block.rows()).forEach(row -> rows.add(ProgramField.toJson(block.row(row))));
        }
    }

    private static void write(Brick brick, ObjectNode leaf) {
        leaf.set("cost", ProgramField.toJson(brick.cost()));
        ArrayNode lower = leaf.putArray("lower");
        ArrayNode upper = leaf.putArray("upper");
        for (Interval bounds : brick.bounds()) {
            bounds.lower().ifPresentOrElse(lower::add, lower::addNull);
            bounds.upper().ifPresentOrElse(upper::add, upper::addNull);
        }
    }
}
