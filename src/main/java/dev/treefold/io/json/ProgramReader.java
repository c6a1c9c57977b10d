package dev.treefold.io.json;

import dev.treefold.io.InputException;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.json.ProgramInput.Document;
import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a program. The shape makes sense only once the blocks are known, so it gets a second pass if it comes before them.
 * The recursion is as deep as there are levels, of which a file has at most {@value ProgramInput#MAX_LEVELS}.
 */
public final class ProgramReader {
    private static final Set<String> REMARKS = Set.of("id", "name", "comment");
    private static final String COLUMN = "column of the blocks";

    private final List<Draft> drafts = new ArrayList<>();
    private final RecentValues recent = new RecentValues();
    private List<List<IntVector>> blocks = List.of();
    private Sense sense = Sense.EQUAL;

    /** Blocks without any row do not show their width, which is then that of the first leaf that uses them. */
    private Optional<Integer> width = Optional.empty();

    /** A node takes its place before its children do, though its right-hand side may come after them. */
    private static final class Draft {
        private final int depth;
        private IntVector rhs = IntVector.of();
        private Optional<Brick> brick = Optional.empty();
        private Optional<List<IntMatrix>> ownBlocks = Optional.empty();

        Draft(int depth) {
            this.depth = depth;
        }
    }

    private ProgramReader() {}

    public static TreeFoldProgram read(Document document) {
        ProgramReader reader = new ProgramReader();
        document.read(reader::top);
        if (reader.drafts.isEmpty()) {
            document.read(reader::top);
        }
        return reader.build();
    }

    private ProgramReader top(ProgramInput json) throws IOException {
        List<String> names = new ArrayList<>();
        json.forEachField(name -> {
            names.add(name);
            if (name.equals("format")) {
                json.requireFormat(ProgramJson.FORMAT);
            } else if (name.equals("sense")) {
                sense = json.optional(ProgramReader::sense).orElse(Sense.EQUAL);
            } else if (name.equals("blocks") && blocks.isEmpty()) {
                readBlocks(json);
            } else if (name.equals("root") && !blocks.isEmpty()) {
                new NodeFields(json, 0).read();
            }
        });
        List<String> known = List.of("format", "sense", "blocks", "root");
        for (String name : names) {
            if (!known.contains(name) && !REMARKS.contains(name)) {
                throw noSuchField(json, "a program", name, String.join(", ", known));
            }
        }
        for (String needed : List.of("blocks", "root")) {
            json.required(needed, Optional.of(needed).filter(names::contains));
        }
        return this;
    }

    private void readBlocks(ProgramInput json) throws IOException {
        blocks = json.list(ProgramInput::vectors, ProgramInput.MAX_LEVELS);
        if (blocks.isEmpty()) {
            throw json.error("needs at least one block");
        }
        width = blocks.stream().flatMap(List::stream).findFirst().map(IntVector::size);
        width.ifPresent(columns -> requireColumns(json, "", blocks, columns, COLUMN));
    }

    private static Sense sense(ProgramInput json) throws IOException {
        return switch (json.word()) {
            case "=", "==" -> Sense.EQUAL;
            case "<=" -> Sense.AT_MOST;
            default -> throw json.error("must be \"=\" or \"<=\"; for \">=\", negate the blocks and right-hand sides");
        };
    }

    private TreeFoldProgram build() {
        ProgramBuilder builder =
                TreeFoldProgram.withBlocks(matrices(blocks, width.orElse(0))).sense(sense);
        for (Draft node : drafts) {
            if (node.brick.isEmpty()) {
                builder.node(node.depth, node.rhs);
            } else if (node.ownBlocks.isEmpty()) {
                builder.leaf(node.rhs, node.brick.get());
            } else {
                builder.leaf(node.rhs, node.brick.get(), node.ownBlocks.get());
            }
        }
        return builder.build();
    }

    private static List<IntMatrix> matrices(List<List<IntVector>> blocks, int columns) {
        List<IntMatrix> matrices = new ArrayList<>();
        for (List<IntVector> rows : blocks) {
            matrices.add(IntMatrix.ofRows(columns, rows));
        }
        return List.copyOf(matrices);
    }

    /** A misspelt or unsupported field would silently change the program. */
    private static InputException noSuchField(ProgramInput json, String what, String name, String fields) {
        return json.error(what + " has no field " + Quoting.quote(name) + "; its fields are " + fields);
    }

    private static void requireColumns(
            ProgramInput json, String field, List<List<IntVector>> blocks, int columns, String each) {
        for (int k = 0; k < blocks.size(); k++) {
            for (int row = 0; row < blocks.get(k).size(); row++) {
                int size = blocks.get(k).get(row).size();
                if (size != columns) {
                    throw json.errorIn(field + "[" + k + "][" + row + "]", wrongSize(size, columns, each));
                }
            }
        }
    }

    private static String wrongSize(int size, int needed, String each) {
        return "has " + Wording.count(size, "entry", "entries") + " but needs " + needed + ", one for each " + each;
    }

    /** One node's fields, which are checked against each other once all are read. */
    private final class NodeFields {
        private final ProgramInput json;
        private final Draft draft;
        private final boolean isLeaf;
        private Optional<IntVector> rhs = Optional.empty();
        private Optional<IntVector> cost = Optional.empty();
        private Optional<List<List<IntVector>>> own = Optional.empty();
        private Optional<String> unknown = Optional.empty();
        private boolean hasChildren;

        /** A missing list of bounds is refused, because some would take it for zeros and others for no bounds. */
        private Optional<Ends> lower = Optional.empty();

        private Optional<Ends> upper = Optional.empty();

        NodeFields(ProgramInput json, int depth) {
            this.json = json;
            draft = new Draft(depth);
            isLeaf = depth == blocks.size() - 1;
        }

        Draft read() throws IOException {
            drafts.add(draft);
            json.forEachField(this::field);
            if (!isLeaf && !hasChildren) {
                throw json.errorIn("children", "must list at least one node" + level());
            }
            if (unknown.isPresent()) {
                throw isLeaf
                        ? noSuchField(json, "a leaf", unknown.get(), "rhs, cost, lower, upper, blocks")
                        : noSuchField(json, "an inner node", unknown.get(), "rhs, children");
            }
            draft.rhs = json.required("rhs", rhs);
            requireRows(() -> "rhs", draft.rhs.size(), draft.depth);
            if (isLeaf) {
                draft.brick = Optional.of(brick());
            }
            return draft;
        }

        private void field(String name) throws IOException {
            if (name.equals("rhs")) {
                rhs = Optional.of(json.vector());
            } else if (name.equals("children")) {
                children();
            } else if (!(isLeaf && leafField(name)) && !REMARKS.contains(name)) {
                unknown = unknown.or(() -> Optional.of(name));
            }
        }

        private void children() throws IOException {
            if (json.isNull()) {
                return;
            }
            hasChildren = !json.list(child -> isLeaf ? child.skip() : new NodeFields(child, draft.depth + 1).read())
                    .isEmpty();
            if (isLeaf && hasChildren) {
                throw json.error("cannot be here" + level());
            }
        }

        private String level() {
            return ": this is level " + (draft.depth + 1) + ", and with "
                    + Wording.count(blocks.size(), "block", "blocks") + " every leaf lies at level " + blocks.size();
        }

        private boolean leafField(String name) throws IOException {
            switch (name) {
                case "cost" -> cost = Optional.of(json.vector());
                case "lower" -> lower = Optional.of(ends());
                case "upper" -> upper = Optional.of(ends());
                case "blocks" -> own = json.optional(list -> list.list(ProgramInput::vectors));
                default -> {
                    return false;
                }
            }
            return true;
        }

        private Ends ends() throws IOException {
            return new Ends(json.isNull() ? null : json.integersOrNulls());
        }

        private Brick brick() {
            IntVector costs = json.required("cost", cost);
            String each = own.isPresent() ? "entry of the leaf's cost" : COLUMN;
            if (own.isPresent()) {
                draft.ownBlocks = Optional.of(ownBlocks(own.get(), costs.size(), each));
            } else if (width.isEmpty()) {
                width = Optional.of(costs.size());
            } else if (costs.size() != width.get()) {
                throw json.errorIn("cost", wrongSize(costs.size(), width.get(), each));
            }
            Ends from = fitting("lower", lower, costs.size(), each);
            Ends to = fitting("upper", upper, costs.size(), each);
            List<Interval> bounds = new ArrayList<>();
            for (int j = 0; j < costs.size(); j++) {
                bounds.add(recent.interval(from.get(j), to.get(j)));
            }
            return new Brick(costs, bounds);
        }

        private Ends fitting(String field, Optional<Ends> given, int columns, String each) {
            Ends list = json.required(field, given);
            int size = list.sizeOr(columns);
            if (size != columns) {
                throw json.errorIn(field, wrongSize(size, columns, each));
            }
            return list;
        }

        private List<IntMatrix> ownBlocks(List<List<IntVector>> rows, int columns, String each) {
            if (rows.size() != blocks.size()) {
                throw json.errorIn("blocks", wrongSize(rows.size(), blocks.size(), "level, from the root's down"));
            }
            for (int k = 0; k < rows.size(); k++) {
                int level = k;
                requireRows(() -> "blocks[" + level + "]", rows.get(k).size(), k);
            }
            requireColumns(json, "blocks", rows, columns, each);
            return matrices(rows, columns);
        }

        private void requireRows(Supplier<String> field, int size, int depth) {
            int rows = blocks.get(depth).size();
            if (size != rows) {
                throw json.errorIn(field.get(), wrongSize(size, rows, "row of blocks[" + depth + "]"));
            }
        }
    }

    /** One side's bounds. Null is no bound, for one variable or for all. */
    private record Ends(@Nullable List<@Nullable BigInteger> entries) {
        int sizeOr(int columns) {
            return entries == null ? columns : entries.size();
        }

        @Nullable
        BigInteger get(int variable) {
            return entries == null ? null : entries.get(variable);
        }
    }
}
