package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.ExtremalElement;
import dev.treefold.lemma.bruteforce.GraverElements;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.search.Radius;
import dev.treefold.program.search.StackedBlocks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each row of each block, the blocks alone fix a radius: the row times the sum of any bricks of a Graver element is
 * no larger in magnitude. The claim is ours. Only a case's blocks and shape matter.
 */
public final class RowRadius implements Lemma<TreeFoldProgram> {
    private static final long WORK_PER_BUILT_ELEMENT = 200_000;

    private final BiFunction<List<IntMatrix>, Limit, List<IntVector>> recipe;

    /** Checks the radii within which {@link dev.treefold.program.ProgramSolver} searches for a step. */
    public RowRadius() {
        this(RowRadius::reference);
    }

    /** Checks another recipe, which returns for each block the radii of its rows. */
    public RowRadius(BiFunction<List<IntMatrix>, Limit, List<IntVector>> recipe) {
        this.recipe = recipe;
    }

    private static List<IntVector> reference(List<IntMatrix> blocks, Limit limit) {
        Radius radius = Radius.proved(blocks, limit);
        StackedBlocks stacked = new StackedBlocks(blocks);
        return IntStream.range(0, blocks.size())
                .mapToObj(depth -> IntVector.generate(
                        blocks.get(depth).rows(), row -> radius.rows().get(stacked.firstRow(depth) + row)))
                .toList();
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        List<IntMatrix> blocks = program.blocks();
        List<IntVector> radii = recipe.apply(blocks, limit);
        GraverElements basis = GraverElements.of(program, limit);
        if (basis.elements().isEmpty()) {
            return Verdict.vacuous(Hypotheses.NO_KERNEL);
        }
        limit.spend((long) basis.elements().size()
                * program.width()
                * program.bricks().size());
        List<List<IntVector>> elements = basis.elements().stream()
                .map(g -> Assembly.split(program, g).stream()
                        .filter(brick -> !brick.isZero())
                        .sorted()
                        .toList())
                .distinct()
                .toList();
        List<String> witnesses = new ArrayList<>();
        Map<BigInteger, BigInteger> seenByRadius = new TreeMap<>();
        for (int depth = 0; depth < blocks.size(); depth++) {
            for (int r = 0; r < blocks.get(depth).rows(); r++) {
                IntVector row = blocks.get(depth).row(r);
                BigInteger radius = radii.get(depth).get(r);
                limit.spend(elements.size());
                List<IntVector> worst = Stream.concat(elements.stream(), built(blocks, row, limit).stream())
                        .max(Comparator.comparing(bricks -> farthest(row, bricks)))
                        .orElseThrow();
                BigInteger seen = farthest(row, worst);
                String finding = "the row " + row + " of level " + (depth + 1) + " has radius " + radius
                        + ", and reaches " + seen + " on some of the bricks " + worst;
                if (seen.compareTo(radius) > 0) {
                    return Verdict.violated(finding + " of a Graver element");
                }
                if (radius.signum() > 0) {
                    witnesses.add(finding);
                    seenByRadius.put(radius, seen);
                }
            }
        }
        BigInteger widest = seenByRadius.keySet().stream().reduce(BigInteger.ZERO, BigInteger::max);
        return Verdict.held("on " + basis + " and those built for the rows, "
                        + (witnesses.isEmpty() ? "every row sum is 0" : String.join("; ", witnesses)))
                .measuring("row sum / radius", seenByRadius.getOrDefault(widest, BigInteger.ZERO), widest)
                .noting("a radius of 4 or more", widest.compareTo(BigInteger.valueOf(4)) >= 0)
                .noting("three rows with a positive radius", witnesses.size() >= 3);
    }

    /** The bound is claimed for every shape, so the element that is worst for this row is tried too, on its own shape. */
    private static Optional<List<IntVector>> built(List<IntMatrix> blocks, IntVector row, Limit limit) {
        return OptionalWork.within(
                        WORK_PER_BUILT_ELEMENT,
                        limit,
                        part -> ExtremalElement.heaviest(
                                        blocks, atom -> row.dot(atom).max(BigInteger.ZERO), part)
                                .filter(element -> element.isGraverElement(part)))
                .flatMap(element -> element.map(ExtremalElement::bricks));
    }

    /** A sum over some bricks is farthest from 0 when it takes all the positive terms, or all the negative ones. */
    private static BigInteger farthest(IntVector row, List<IntVector> bricks) {
        List<BigInteger> terms = bricks.stream().map(row::dot).toList();
        BigInteger positive = terms.stream().map(BigInteger.ZERO::max).reduce(BigInteger.ZERO, BigInteger::add);
        return positive.max(terms.stream().map(BigInteger.ZERO::min).reduce(BigInteger.ZERO, BigInteger::subtract));
    }
}
