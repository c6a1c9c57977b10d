package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Sample;
import dev.treefold.limit.Limit;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A tree-fold form read as plain equations. A point is one array, brick after brick. */
public final class ProgramPoints {
    private final int width;
    private final int[] upper;
    private final int[] cost;
    private final Equations equations;

    /** The program must be one that {@link #isReadable} accepts. */
    public ProgramPoints(TreeFoldProgram program, Limit limit) {
        width = program.width();
        upper = new int[width * program.bricks().size()];
        cost = new int[upper.length];
        for (int i = 0; i < upper.length; i++) {
            Interval bounds = program.bricks().get(i / width).bounds().get(i % width);
            upper[i] = bounds.upper().orElseThrow().intValueExact();
            cost[i] = program.bricks().get(i / width).cost().get(i % width).intValueExact();
        }
        equations = new Equations(upper);
        List<List<int[]>> supports =
                program.blocks().stream().map(block -> supports(block, limit)).toList();
        for (Node node : program.nodes()) {
            IntMatrix block = program.blocks().get(node.depth());
            for (int r = 0; r < block.rows(); r++) {
                Map<Integer, Integer> terms = new LinkedHashMap<>();
                for (int column : supports.get(node.depth()).get(r)) {
                    limit.spend(node.to() - node.from());
                    for (int brick = node.from(); brick < node.to(); brick++) {
                        terms.put(brick * width + column, block.get(r, column).intValueExact());
                    }
                }
                equations.add(terms, node.rhs().get(r).intValueExact());
            }
        }
    }

    private static List<int[]> supports(IntMatrix block, Limit limit) {
        List<int[]> supports = new ArrayList<>();
        for (int r = 0; r < block.rows(); r++) {
            limit.spend(block.columns() / 16);
            IntVector row = block.row(r);
            supports.add(IntStream.range(0, row.size())
                    .filter(column -> row.get(column).signum() != 0)
                    .toArray());
        }
        return supports;
    }

    /** Returns whether the program is one of equations, with every variable between 0 and a bound. */
    public static boolean isReadable(TreeFoldProgram program) {
        return program.sense() == TreeFoldProgram.Sense.EQUAL
                && program.bricks().stream()
                        .flatMap(brick -> brick.bounds().stream())
                        .allMatch(bounds -> bounds.isFinite()
                                && bounds.lower().orElseThrow().signum() == 0);
    }

    public void visit(Optional<Sample> sample, Limit limit, Predicate<int[]> visitor) {
        equations.visit(sample, limit, visitor);
    }

    public boolean isFeasible(int[] point) {
        return equations.isSolution(point);
    }

    public long cost(int[] point) {
        long sum = 0;
        for (int i = 0; i < cost.length; i++) {
            sum += (long) cost[i] * point[i];
        }
        return sum;
    }

    public List<IntVector> split(int[] point) {
        return IntStream.range(0, upper.length / width)
                .mapToObj(brick -> IntVector.generate(width, c -> BigInteger.valueOf(point[brick * width + c])))
                .toList();
    }

    public static int[] join(List<IntVector> bricks) {
        int[] point = new int[bricks.stream().mapToInt(IntVector::size).sum()];
        int at = 0;
        for (IntVector brick : bricks) {
            for (int c = 0; c < brick.size(); c++) {
                point[at++] = brick.get(c).intValueExact();
            }
        }
        return point;
    }
}
