package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.ProgramCertificateSoundness.Case;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import dev.treefold.program.certificate.ProofStep;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cases of program-certificate-soundness: the solver's certificates, those altered or moved to another program, and
 * random ones. Each claims the most that the checker derives from its steps, or one more, so that any rule which proves
 * too much shows.
 */
public final class ProgramCertificateCases implements Cases<Case> {
    private static final long WORK = 100_000;

    @Override
    public Case draw(SplitMix64 random, int size) {
        AnchoredProgram anchored = random.oneIn(8) ? evenOnTheLeft(random, size) : program(random, size);
        TreeFoldProgram program = anchored.program();
        TreeFoldProgram source =
                random.oneIn(6) ? ProgramGenerator.shifted(random, anchored).program() : program;
        return forge(random, program, random.oneIn(2) ? Optional.empty() : solved(source));
    }

    private static AnchoredProgram program(SplitMix64 random, int size) {
        int width = random.between(1, 3);
        List<IntMatrix> blocks = blocks(
                random,
                IntStream.range(0, random.between(1, 4)).map(depth -> random.pick(List.of(0, 1, 1, 1, 2))),
                width);
        AnchoredProgram anchored =
                ProgramGenerator.around(random, blocks, Math.max(1, Math.min(size, 2 * size / width)), 2);
        if (random.oneIn(4)) {
            anchored = anchored.withLeaves(anchored.leaves().stream()
                    .map(leaf -> new AnchoredProgram.Leaf(
                            leaf.brick(),
                            leaf.anchor(),
                            Optional.of(blocks(random, blocks.stream().mapToInt(IntMatrix::rows), width))))
                    .toList());
        }
        anchored = random.oneIn(3) ? ProgramGenerator.withInequalities(random, anchored) : anchored;
        anchored = random.oneIn(4) ? ProgramGenerator.shifted(random, anchored) : anchored;
        return random.oneIn(5) && anchored.leaves().size() * width <= 4
                ? ProgramGenerator.opened(random, anchored, 30)
                : anchored;
    }

    /** Equations with even entries but for a few, and a moved right-hand side, are where the lattice rule applies. */
    private static AnchoredProgram evenOnTheLeft(SplitMix64 random, int size) {
        List<IntMatrix> blocks = Stream.generate(() -> IntMatrix.ofRows(
                        2, List.of(IntVector.of(2L * random.between(-2, 2), random.pick(List.of(-2, 2, 4, 6, 3))))))
                .limit(random.between(1, 3))
                .toList();
        return ProgramGenerator.shifted(random, ProgramGenerator.around(random, blocks, size, 2));
    }

    private static List<IntMatrix> blocks(SplitMix64 random, IntStream rows, int width) {
        return rows.mapToObj(count -> IntMatrix.ofRows(
                        width,
                        Stream.generate(() -> MatrixGenerator.vector(random, width, -2, 3))
                                .limit(count)
                                .toList()))
                .toList();
    }

    private static Optional<ProgramCertificate> solved(TreeFoldProgram program) {
        return new ProgramSolver()
                .certify(program, Limit.ofWork(WORK))
                .certificate()
                .filter(found -> found.kind() != ProgramCertificate.Kind.UNBOUNDED);
    }

    private static Case forge(SplitMix64 random, TreeFoldProgram program, Optional<ProgramCertificate> real) {
        ProgramProofFuzzer fuzzer = new ProgramProofFuzzer(random, program);
        BigInteger scale = real.map(ProgramCertificate::scale)
                .orElseGet(() -> BigInteger.valueOf(random.pick(List.of(0, 1, 1, 1, 2, 3))));
        List<ProofStep> steps = real.map(found -> random.oneIn(2) ? found.steps() : fuzzer.altered(found.steps()))
                .orElseGet(fuzzer::proof);
        if (scale.signum() == 0) {
            return new Case(program, ProgramCertificate.ofInfeasibility(steps));
        }
        BigInteger bound;
        try {
            // A proof that there is no point supports any bound.
            bound = ProgramCertificateChecker.provedBound(
                            program, ProgramCertificate.ofBound(BigInteger.ZERO, scale, steps), Limit.ofWork(WORK))
                    .orElse(BigInteger.TEN.pow(9));
        } catch (IllegalArgumentException | LimitReachedException brokenOrLong) {
            bound = BigInteger.TEN.pow(9);
        }
        return new Case(
                program,
                ProgramCertificate.ofBound(
                        real.isPresent() && random.oneIn(3) ? bound.add(BigInteger.ONE) : bound, scale, steps));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        ProgramCertificate certificate = input.certificate();
        return Stream.concat(
                ProgramShrinker.smaller(input.program()).map(program -> new Case(program, certificate)),
                Shrinking.inOnePlace(certificate.steps(), ProgramProofFuzzer::simpler)
                        .map(steps -> new Case(
                                input.program(),
                                new ProgramCertificate(
                                        certificate.kind(), certificate.bound(), certificate.scale(), steps))));
    }

    @Override
    public Optional<Stream<Case>> on(Subject subject, SplitMix64 random, Limit limit) {
        return ProgramCases.anyProgramIn(subject).map(program -> {
            Optional<ProgramCertificate> real = solved(program);
            return Stream.generate(() -> forge(random, program, real.filter(any -> !random.oneIn(3))));
        });
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.program());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.program("program", input.program()).programCertificate("programCertificate", input.certificate());
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(in.program("program"), in.programCertificate("programCertificate"));
    }
}
