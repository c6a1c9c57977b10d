package dev.treefold.audit.cases;

import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProofStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up proofs that have the shape of a program, and alters real ones. */
final class ProgramProofFuzzer {
    private static final int MOST_SPLITS = 4;

    private final SplitMix64 random;
    private final TreeFoldProgram program;
    private final List<ProofStep> steps = new ArrayList<>();
    private int splits;

    ProgramProofFuzzer(SplitMix64 random, TreeFoldProgram program) {
        this.random = random;
        this.program = program;
    }

    /** Returns random steps. Wide dynamic programs make them prove the optimum, and narrow ones cut it close. */
    List<ProofStep> proof() {
        write(0, random.pick(List.of(0, 3, 10, 40, 200)));
        return steps;
    }

    /** Writes the proof for a node, and returns the first node that is not below it. */
    private int write(int v, int widest) {
        List<Node> nodes = program.nodes();
        Node node = nodes.get(v);
        int end = IntStream.range(v + 1, nodes.size())
                .filter(u -> nodes.get(u).depth() <= node.depth())
                .findFirst()
                .orElse(nodes.size());
        int brick = random.between(node.from(), node.to() - 1);
        List<Interval> bounds = program.bricks().get(brick).bounds();
        if (splits < MOST_SPLITS && !bounds.isEmpty() && random.oneIn(5)) {
            splits++;
            int variable = random.nextInt(bounds.size());
            steps.add(new ProofStep.Split(
                    brick,
                    variable,
                    bounds.get(variable).nearest(BigInteger.ZERO).add(BigInteger.valueOf(random.between(-1, 2)))));
            write(v, widest);
            return write(v, widest);
        }
        if (random.oneIn(v == 0 ? 8 : 60) || (isMostlyEven() && random.oneIn(2))) {
            steps.add(new ProofStep.Lattice(
                    BigInteger.valueOf(random.pick(List.of(2, 2, 3))),
                    nodes.subList(v, end).stream()
                            .map(below ->
                                    MatrixGenerator.vector(random, below.rhs().size(), -1, 1))
                            .toList()));
            return end;
        }
        int count = program.isLeaf(node)
                ? bounds.size()
                : (int) nodes.subList(v, end).stream()
                        .filter(below -> below.depth() == node.depth() + 1)
                        .count();
        steps.add(new ProofStep.Prices(
                MatrixGenerator.vector(
                        random,
                        node.rhs().size(),
                        -2,
                        program.sense() == TreeFoldProgram.Sense.EQUAL || random.oneIn(20) ? 2 : 0),
                BigInteger.valueOf(random.between(widest / 2, widest)),
                random.oneIn(2)
                        ? List.of()
                        : Arrays.stream(random.permutation(count)).boxed().toList()));
        for (int child = v + 1; child < end; ) {
            child = write(child, widest);
        }
        return end;
    }

    private boolean isMostlyEven() {
        return program.blocks().stream()
                .allMatch(block -> block.rows() == 1
                        && block.columns() > 0
                        && !block.get(0, 0).testBit(0));
    }

    /** Returns the steps with one of them changed a little. */
    List<ProofStep> altered(List<ProofStep> real) {
        int at = random.nextInt(real.size());
        BigInteger nudge = BigInteger.valueOf(random.between(-2, 2));
        return Shrinking.with(
                real,
                at,
                real.get(at)
                        .<ProofStep>match(
                                step -> new ProofStep.Prices(
                                        step.prices()
                                                .plus(MatrixGenerator.vector(
                                                        random, step.prices().size(), -1, 1)),
                                        step.width().add(nudge).abs(),
                                        step.order()),
                                step -> new ProofStep.Split(
                                        step.brick(),
                                        step.variable(),
                                        step.atMost().add(nudge)),
                                step -> new ProofStep.Lattice(step.modulus().add(nudge.abs()), step.multipliers())));
    }

    /** Returns the step with one number nearer to 0. */
    static Stream<ProofStep> simpler(ProofStep any) {
        return any.match(
                step -> Stream.concat(
                        Shrinking.lower(step.width())
                                .map(width -> new ProofStep.Prices(step.prices(), width, step.order())),
                        Shrinking.lower(step.prices())
                                .map(prices -> new ProofStep.Prices(prices, step.width(), step.order()))),
                step -> Shrinking.lower(step.atMost())
                        .map(most -> new ProofStep.Split(step.brick(), step.variable(), most)),
                step -> Shrinking.inOnePlace(step.multipliers(), Shrinking::lower)
                        .map(all -> new ProofStep.Lattice(step.modulus(), all)));
    }
}
