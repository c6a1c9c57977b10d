package dev.treefold.io.mip;

import static dev.treefold.io.mip.LinearModel.Relation.AT_MOST;
import static dev.treefold.io.mip.LinearModel.Relation.EQUAL;

import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.configuration.Variable;
import dev.treefold.io.mip.LinearModel.Sum;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** ILP(T) and its tree-fold form as linear models. Both call x[v,j,k] {@code xV_J_K}. */
public final class PaperModels {
    /** Listing configurations can go on finding the same ones, so the size limits alone would not end it soon. */
    private static final long MOST_WORK = 20_000_000;

    private final ConfigurationIlp ilp;
    private final OptionalInt salesmen;
    private final LinearModel.Builder model = new LinearModel.Builder();
    private final Sum count = new Sum();

    private PaperModels(ConfigurationIlp ilp, OptionalInt salesmen) {
        this.ilp = ilp;
        this.salesmen = salesmen;
    }

    static ConfigurationIlp ilp(Tree tree, Question question) {
        PaddedTree padded = PaddedTree.of(tree);
        return new ConfigurationIlp(
                padded, Configurations.occurring(padded, question.budgetFor(tree), Limit.ofWork(MOST_WORK)));
    }

    public static LinearModel configuration(Tree tree, Question question) {
        return new PaperModels(ilp(tree, question), question.salesmen()).configuration();
    }

    public static LinearModel treeFold(Tree tree, Question question) {
        return new PaperModels(ilp(tree, question), question.salesmen()).treeFold();
    }

    private LinearModel configuration() {
        List<Variable> variables = ilp.variables();
        LinearModel.requireColumns(variables.size());
        Map<Variable, Integer> columns = new HashMap<>();
        for (Variable x : variables) {
            boolean counts = x.vertex() == Tree.ROOT && x.location() == Configuration.ROOT;
            columns.put(x, column(x, counts, OptionalLong.empty()));
        }
        for (ConfigurationIlp.Row row : ilp.rows()) {
            Sum sum = new Sum();
            row.plus().forEach(x -> sum.plus(1, columns.getOrDefault(x, -1)));
            row.minus().forEach(x -> sum.plus(-1, columns.getOrDefault(x, -1)));
            model.row(row.name().replace("]", "").replace('[', '_').replace(',', '_'), sum, EQUAL, row.rhs());
        }
        return build("ILP(T).");
    }

    /** Most of a brick is fixed at 0, and is left out. So the work goes by the variables that remain. */
    private LinearModel treeFold() {
        TreeFoldForm form = TreeFoldForm.of(ilp);
        TreeFoldProgram program = form.program();
        List<TreeFoldForm.Column> places = form.columns();
        int[] leaves = ilp.padded().tree().leaves();
        List<Map<Integer, Integer>> columns = new ArrayList<>();
        for (int i = 0; i < leaves.length; i++) {
            Brick brick = program.bricks().get(i);
            Map<Integer, Integer> open = new TreeMap<>();
            for (int c = 0; c < places.size(); c++) {
                if (brick.bounds().get(c).upper().orElseThrow().signum() > 0) {
                    TreeFoldForm.Column place = places.get(c);
                    Variable x = new Variable(leaves[i], place.configuration(), place.location());
                    open.put(c, column(x, brick.cost().get(c).signum() > 0, OptionalLong.of(1)));
                }
            }
            columns.add(open);
        }
        List<List<int[]>> supports =
                program.blocks().stream().map(PaperModels::supports).toList();
        for (int v = 0; v < program.nodes().size(); v++) {
            Node node = program.nodes().get(v);
            addRows(v, node, program.blocks().get(node.depth()), supports.get(node.depth()), columns);
        }
        return build("The tree-fold form of ILP(T).");
    }

    /** Returns for each column of a block the rows in which it is not 0. */
    private static List<int[]> supports(IntMatrix block) {
        return IntStream.range(0, block.columns())
                .mapToObj(c -> IntStream.range(0, block.rows())
                        .filter(r -> block.get(r, c).signum() != 0)
                        .toArray())
                .toList();
    }

    private void addRows(int v, Node node, IntMatrix block, List<int[]> supports, List<Map<Integer, Integer>> columns) {
        IntVector rhs = node.rhs();
        NavigableMap<Integer, Sum> sums = new TreeMap<>();
        IntStream.range(0, rhs.size()).filter(r -> rhs.get(r).signum() != 0).forEach(r -> sums.put(r, new Sum()));
        for (Map<Integer, Integer> brick : columns.subList(node.from(), node.to())) {
            brick.forEach((c, column) -> {
                for (int r : supports.get(c)) {
                    sums.computeIfAbsent(r, first -> new Sum())
                            .plus(block.get(r, c).longValueExact(), column);
                }
            });
        }
        sums.forEach(
                (r, sum) -> model.row("n" + v + "_" + r, sum, EQUAL, rhs.get(r).longValueExact()));
    }

    private int column(Variable x, boolean counts, OptionalLong upper) {
        String name = "x" + x.vertex() + "_" + x.configuration() + "_" + x.location();
        int column = model.column(name, counts ? BigDecimal.ONE : BigDecimal.ZERO, upper);
        count.plus(counts ? 1 : 0, column);
        return column;
    }

    private LinearModel build(String title) {
        salesmen.ifPresent(most -> model.row("salesmen", count, AT_MOST, most));
        return model.build(
                List.of(
                        title + " The objective is the number of salesmen.",
                        "xV_J_K counts the subtrees of configuration J with vertex V at location K.",
                        "The padded tree's vertices and the configurations are listed at the end."),
                this::legend);
    }

    private Stream<String> legend() {
        PaddedTree padded = ilp.padded();
        Tree original = padded.original();
        return Stream.concat(
                IntStream.range(0, original.size())
                        .mapToObj(v -> "vertex " + padded.image(v) + " " + MipComments.quote(original.name(v))),
                IntStream.range(0, ilp.configurations().size())
                        .mapToObj(j -> "configuration " + j + " "
                                + ilp.configurations().get(j)));
    }
}
