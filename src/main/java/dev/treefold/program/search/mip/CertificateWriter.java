package dev.treefold.program.search.mip;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.Node;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProofStep;
import dev.treefold.program.search.mip.FloatProof.Branched;
import dev.treefold.program.search.mip.FloatProof.Priced;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a {@link FloatProof} into a certificate's steps. Prices that are simple fractions come out exactly, which a
 * variable without bounds needs, and the others are rounded finely enough for the ranges of the variables.
 */
final class CertificateWriter {
    private static final double LOSS_BY_ROUNDING = 1e-6;

    private final SparseProgram model;
    private final long mostDenominator;
    private final List<ProofStep> steps = new ArrayList<>();
    private final int[] programEnd;
    private long denominator = 1;
    private boolean exact = true;
    private final int bits;

    CertificateWriter(SparseProgram model, FloatProof proof) {
        this.model = model;
        mostDenominator = model.bounded ? 1L << 22 : 1L << 34;
        findDenominator(proof);
        bits = exact
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                80, Math.getExponent((1 + model.reach) / LOSS_BY_ROUNDING / (double) denominator) + 1));
        programEnd = ends(model.program.nodes());
        write(0, 0, proof);
    }

    /** Returns the steps with a claim that is still to be filled in. */
    ProgramCertificate certificate() {
        return model.unit.signum() == 0
                ? ProgramCertificate.ofInfeasibility(steps)
                : ProgramCertificate.ofBound(
                        BigInteger.ZERO, BigInteger.valueOf(denominator).shiftLeft(bits), steps);
    }

    private void findDenominator(FloatProof proof) {
        if (proof instanceof Branched split) {
            findDenominator(split.low());
            findDenominator(split.high());
        } else if (proof instanceof Priced priced) {
            for (double price : priced.prices()) {
                long more = Rationals.denominator(price * (double) denominator, mostDenominator / denominator);
                exact &= more != 0;
                denominator *= Math.max(1, more);
            }
            priced.children().forEach(this::findDenominator);
        }
    }

    private static int[] ends(List<Node> nodes) {
        int[] ends = new int[nodes.size()];
        for (int p = nodes.size() - 1; p >= 0; p--) {
            ends[p] = p + 1;
            while (ends[p] < nodes.size()
                    && nodes.get(ends[p]).depth() > nodes.get(p).depth()) {
                ends[p] = ends[ends[p]];
            }
        }
        return ends;
    }

    private BigInteger scaled(double price) {
        double numerator = price * (double) denominator;
        BigInteger whole = Rationals.isWhole(numerator)
                ? Rationals.nearest(numerator).shiftLeft(bits)
                : Rationals.nearest(Math.scalb(numerator, bits));
        return whole.multiply(model.unit.max(BigInteger.ONE));
    }

    /** Writes the proof for a node, which is the p-th of the program. */
    private void write(int v, int p, FloatProof proof) {
        if (proof instanceof Branched split) {
            int x = model.firstVariable[v] + split.variable();
            int brick = model.node(model.leafOf[x]).from();
            BigInteger origin = model.origin.get(brick).get(model.programColumn[x]);
            steps.add(
                    new ProofStep.Split(brick, model.programColumn[x], origin.add(Rationals.nearest(split.atMost()))));
            write(v, p, split.low());
            write(v, p, split.high());
        } else if (proof instanceof Priced priced) {
            // Exact prices make every cost whole, so a width is rounded up; otherwise its margin covers the rounding.
            BigInteger width = Rationals.nearest(Math.ceil(Math.scalb(priced.width() * (double) denominator, bits)))
                    .multiply(model.unit.max(BigInteger.ONE));
            int[] children = model.children(v);
            int[] all = IntStream.iterate(p + 1, q -> q < programEnd[p], q -> programEnd[q])
                    .toArray();
            steps.add(new ProofStep.Prices(
                    prices(v, priced.prices()),
                    width,
                    width.signum() == 0 ? List.of() : order(v, children, all, priced.order())));
            int next = 0;
            for (int q : all) {
                if (next < children.length && model.programNode[children[next]] == q) {
                    write(children[next], q, priced.children().get(next));
                    next++;
                } else {
                    writeFixed(q, width);
                }
            }
        }
    }

    private IntVector prices(int v, double[] found) {
        BigInteger[] prices = new BigInteger[model.node(v).rhs().size()];
        Arrays.fill(prices, BigInteger.ZERO);
        for (int k = 0; k < found.length; k++) {
            prices[model.programRow[v][k]] = scaled(model.atMost ? Math.min(0, found[k]) : found[k]);
        }
        return IntVector.of(Arrays.asList(prices));
    }

    /** Those that cannot move come first. */
    private List<Integer> order(int v, int[] children, int[] all, int[] order) {
        boolean leaf = model.program.isLeaf(model.node(v));
        Set<Integer> moving = new LinkedHashSet<>();
        for (int k : order) {
            moving.add(
                    leaf
                            ? model.programColumn[model.firstVariable[v] + k]
                            : Arrays.binarySearch(all, model.programNode[children[k]]));
        }
        int count = leaf ? model.origin.get(model.node(v).from()).size() : all.length;
        return Stream.concat(IntStream.range(0, count).boxed().filter(k -> !moving.contains(k)), moving.stream())
                .toList();
    }

    /** A subtree in which nothing moves has one point, which any positive width lists. */
    private void writeFixed(int p, BigInteger width) {
        for (Node node : model.program.nodes().subList(p, programEnd[p])) {
            steps.add(new ProofStep.Prices(IntVector.zero(node.rhs().size()), width, List.of()));
        }
    }
}
