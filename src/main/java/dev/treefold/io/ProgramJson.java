package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.json.ProgramField;
import dev.treefold.io.text.Wording;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and writes tree-fold programs. spec/tree-fold-programs.md defines the format. */
public final class ProgramJson {
    /** The value of the {@code format} field. */
    public static final String FORMAT = "treefold/program/1";

    private static final String COLUMN = "column of the blocks";

    private ProgramJson() {}

    private record Pending(ProgramField node, int depth) {}

    /** Returns whether a value is meant as a program, be it well formed or not. */
    public static boolean isProgram(JsonNode json) {
        return json.has("blocks") || json.path("format").asText().startsWith("treefold/program/");
    }

    /** Reads a program, or throws an {@link InputException} that names the node and the field. */
    public static TreeFoldProgram read(Text text) {
        return read(text.source(), Json.parse(text));
    }

    /** Does the same for parsed JSON. Errors call the input {@code source}. */
    public static TreeFoldProgram read(String source, JsonNode json) {
        ProgramField top = ProgramField.top(source, json);
        top.requireFormat(FORMAT);
        top.allowOnly("a program", List.of("format", "sense", "blocks", "root"));
        List<IntMatrix> blocks = blocks(top);
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks).sense(sense(top.field("sense")));
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top.field("root"), 0)));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            ProgramField node = next.node();
            int depth = next.depth();
            boolean isLeaf = depth == blocks.size() - 1;
            requireLevel(node, isLeaf, depth, blocks.size());
            IntVector rhs = ProgramField.vector(
                    node.field("rhs").elements(blocks.get(depth).rows(), "row of blocks[" + depth + "]"));
            if (isLeaf) {
                builder.leaf(rhs, brick(node, blocks.get(0).columns()));
            } else {
                builder.node(depth, rhs);
                List<ProgramField> children = node.field("children").elements();
                for (int i = children.size() - 1; i >= 0; i--) {
                    pending.push(new Pending(children.get(i), depth + 1));
                }
            }
        }
        return builder.build();
    }

    private static Sense sense(ProgramField field) {
        return switch (field.isAbsent() ? "=" : field.word()) {
            case "=", "==" -> Sense.EQUAL;
            case "<=" -> Sense.AT_MOST;
            default -> throw field.error("must be \"=\" or \"<=\"; for \">=\", negate the blocks and right-hand sides");
        };
    }

    private static List<IntMatrix> blocks(ProgramField top) {
        List<List<ProgramField>> blocks = top.field("blocks").elements().stream()
                .map(ProgramField::elements)
                .toList();
        if (blocks.isEmpty()) {
            throw top.field("blocks").error("needs at least one block");
        }
        int width = blocks.stream()
                .flatMap(List::stream)
                .findFirst()
                .map(row -> row.elements().size())
                .orElseGet(() -> firstCostSize(top.value().path("root")));
        return blocks.stream()
                .map(rows -> IntMatrix.ofRows(
                        width,
                        rows.stream()
                                .map(row -> ProgramField.vector(row.elements(width, COLUMN)))
                                .toList()))
                .toList();
    }

    /** Blocks without any row do not show their width. */
    private static int firstCostSize(JsonNode root) {
        JsonNode node = root;
        while (!node.path("children").isEmpty()) {
            node = node.path("children").path(0);
        }
        return node.path("cost").size();
    }

    private static void requireLevel(ProgramField node, boolean isLeaf, int depth, int levels) {
        ProgramField children = node.field("children");
        boolean childless = children.isAbsent() || children.elements().isEmpty();
        if (childless != isLeaf) {
            throw children.error((isLeaf ? "cannot be here" : "must list at least one node") + ": this is level "
                    + (depth + 1) + ", and with " + Wording.count(levels, "block", "blocks")
                    + " every leaf lies at level " + levels);
        }
        if (isLeaf) {
            node.allowOnly("a leaf", List.of("rhs", "cost", "lower", "upper", "children"));
        } else {
            node.allowOnly("an inner node", List.of("rhs", "children"));
        }
    }

    private static Brick brick(ProgramField leaf, int width) {
        IntVector cost = ProgramField.vector(leaf.field("cost").elements(width, COLUMN));
        List<Optional<BigInteger>> lower = ends(leaf.field("lower"), width);
        List<Optional<BigInteger>> upper = ends(leaf.field("upper"), width);
        return new Brick(
                cost,
                IntStream.range(0, width)
                        .mapToObj(j -> new Interval(lower.get(j), upper.get(j)))
                        .toList());
    }

    /** A missing list is refused, because some would take it for zeros and others for no bounds. */
    private static List<Optional<BigInteger>> ends(ProgramField list, int width) {
        return list.value().isNull()
                ? Collections.nCopies(width, Optional.empty())
                : list.elements(width, COLUMN).stream()
                        .map(end -> end.ifPresent().map(ProgramField::integer))
                        .toList();
    }

    /** Returns the JSON that {@link #read} turns back into an equal program. */
    public static ObjectNode write(TreeFoldProgram program) {
        ObjectNode json = Json.object().put("format", FORMAT);
        if (program.sense() == Sense.AT_MOST) {
            json.put("sense", "<=");
        }
        ArrayNode blocks = json.putArray("blocks");
        for (IntMatrix block : program.blocks()) {
            ArrayNode rows = blocks.addArray();
            IntStream.range(0, block.rows()).forEach(row -> rows.add(ProgramField.toJson(block.row(row))));
        }
        ArrayNode[] children = new ArrayNode[program.blocks().size()];
        for (Node node : program.nodes()) {
            ObjectNode object = node.depth() == 0 ? json.putObject("root") : children[node.depth() - 1].addObject();
            object.set("rhs", ProgramField.toJson(node.rhs()));
            if (program.isLeaf(node)) {
                write(program.bricks().get(node.from()), object);
            } else {
                children[node.depth()] = object.putArray("children");
            }
        }
        return json;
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
