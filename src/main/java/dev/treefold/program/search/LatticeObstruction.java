package dev.treefold.program.search;

import dev.treefold.lattice.Hermite;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProofStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds out whether a program's equations have an integer solution when the bounds are dropped, and if not, why. From
 * the leaves up, each node brings its columns into Hermite form, uses those that reach its own rows to cancel its
 * right-hand side, and hands the others to its parent. Vectors list a node's own rows first, and the root's last.
 */
final class LatticeObstruction {
    private final TreeFoldProgram program;
    private final List<Node> nodes;
    private final Limit limit;
    private final List<List<IntVector>> pivots = new ArrayList<>();

    private LatticeObstruction(TreeFoldProgram program, Limit limit) {
        this.program = program;
        this.limit = limit;
        nodes = program.nodes();
        nodes.forEach(node -> pivots.add(List.of()));
    }

    static Optional<ProofStep> find(TreeFoldProgram program, Limit limit) {
        return program.sense() == TreeFoldProgram.Sense.EQUAL
                ? new LatticeObstruction(program, limit).run()
                : Optional.empty();
    }

    private Optional<ProofStep> run() {
        int levels = program.blocks().size();
        int[] size = new int[levels];
        List<Set<IntVector>> columns = new ArrayList<>();
        List<IntVector> rest = new ArrayList<>();
        for (int depth = 0; depth < levels; depth++) {
            size[depth] = program.blocks().get(depth).rows() + (depth == 0 ? 0 : size[depth - 1]);
            columns.add(new LinkedHashSet<>());
            rest.add(IntVector.zero(size[depth]));
        }
        for (int v = nodes.size() - 1; v >= 0; v--) {
            Node node = nodes.get(v);
            int depth = node.depth();
            int rows = node.rhs().size();
            IntVector wanted =
                    rest.get(depth).plus(Assembly.join(List.of(node.rhs(), IntVector.zero(size[depth] - rows))));
            for (int j = 0;
                    program.isLeaf(node)
                            && j < program.bricks().get(node.from()).cost().size();
                    j++) {
                Interval bounds = program.bricks().get(node.from()).bounds().get(j);
                if (bounds.isFinite() && bounds.lower().equals(bounds.upper())) {
                    wanted = wanted.minus(
                            column(node.from(), j).times(bounds.lower().orElseThrow()));
                } else {
                    columns.get(depth).add(column(node.from(), j));
                }
            }
            IntMatrix form = Hermite.form(IntMatrix.ofRows(size[depth], List.copyOf(columns.get(depth))), limit);
            List<IntVector> all =
                    IntStream.range(0, form.rows()).mapToObj(form::row).toList();
            pivots.set(v, all.stream().filter(vector -> lead(vector) < rows).toList());
            for (IntVector pivot : pivots.get(v)) {
                wanted = wanted.minus(pivot.times(wanted.get(lead(pivot)).divide(pivot.get(lead(pivot)))));
            }
            if (lead(wanted) < rows) {
                return Optional.of(multipliers(v, lead(wanted), wanted.get(lead(wanted))));
            }
            columns.get(depth).clear();
            rest.set(depth, IntVector.zero(size[depth]));
            if (depth > 0) {
                all.stream()
                        .filter(vector -> lead(vector) >= rows)
                        .forEach(vector -> columns.get(depth - 1).add(drop(vector, rows)));
                rest.set(depth - 1, rest.get(depth - 1).plus(drop(wanted, rows)));
            }
        }
        return Optional.empty();
    }

    /**
     * A remainder is left in one row of one node. That row gets a multiplier, and each row with a pivot before it or
     * below it gets the one that cancels its pivot's column. The multipliers are scaled so that all are whole.
     */
    private ProofStep multipliers(int failed, int row, BigInteger remainder) {
        BigInteger[] perLevel = new BigInteger[program.blocks().size()];
        Arrays.fill(perLevel, BigInteger.ONE);
        for (int v = failed; v < nodes.size(); v++) {
            BigInteger product = pivots.get(v).stream()
                    .map(pivot -> pivot.get(lead(pivot)))
                    .reduce(BigInteger.ONE, BigInteger::multiply);
            int depth = nodes.get(v).depth();
            perLevel[depth] = perLevel[depth].multiply(product.divide(product.gcd(perLevel[depth])));
        }
        BigInteger scale = Arrays.stream(perLevel).reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger modulus = pivots.get(failed).stream()
                .filter(pivot -> lead(pivot) == row)
                .map(pivot -> pivot.get(row))
                .findFirst()
                .orElse(remainder.abs().add(BigInteger.ONE));
        List<IntVector> multipliers = new ArrayList<>();
        List<IntVector> path = new ArrayList<>();
        boolean below = false;
        for (int v = 0; v < nodes.size(); v++) {
            Node node = nodes.get(v);
            below = v == failed || (below && node.depth() > nodes.get(failed).depth());
            path.subList(node.depth(), path.size()).clear();
            BigInteger[] own = new BigInteger[node.rhs().size()];
            Arrays.fill(own, BigInteger.ZERO);
            if (v == failed) {
                own[row] = scale;
            }
            IntVector outer = path.isEmpty() ? IntVector.zero(0) : path.get(path.size() - 1);
            for (int k = pivots.get(v).size() - 1; below && k >= 0; k--) {
                IntVector pivot = pivots.get(v).get(k);
                if (v != failed || lead(pivot) < row) {
                    limit.spend(pivot.size());
                    own[lead(pivot)] = Assembly.join(List.of(IntVector.of(Arrays.asList(own)), outer))
                            .dot(pivot)
                            .negate()
                            .divide(pivot.get(lead(pivot)));
                }
            }
            multipliers.add(IntVector.of(Arrays.asList(own)));
            path.add(Assembly.join(List.of(multipliers.get(v), outer)));
        }
        return new ProofStep.Lattice(modulus.multiply(scale), multipliers);
    }

    private IntVector column(int brick, int j) {
        List<IntMatrix> blocks = program.blocksOf(brick);
        return Assembly.join(IntStream.range(0, blocks.size())
                .mapToObj(k -> blocks.get(blocks.size() - 1 - k).column(j))
                .toList());
    }

    private static int lead(IntVector vector) {
        return IntStream.range(0, vector.size())
                .filter(i -> vector.get(i).signum() != 0)
                .findFirst()
                .orElse(vector.size());
    }

    private static IntVector drop(IntVector vector, int count) {
        return IntVector.generate(vector.size() - count, i -> vector.get(count + i));
    }
}
