package dev.treefold.audit.cases;

import static dev.treefold.generate.MatrixGenerator.blocks;
import static dev.treefold.generate.ProgramGenerator.around;
import static dev.treefold.generate.ProgramGenerator.levels;

import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.SlackForm;
import dev.treefold.program.TreeFoldProgram;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of the statements that solve a whole program. */
public enum ProgramCases implements OneProgramCases {
    /** Equations, with bounds that are mostly narrow enough to list. */
    OFTEN_INFEASIBLE,
    /** Optimal, infeasible and unbounded programs, of equations and of inequalities. */
    EVERY_STATUS;

    @Override
    public TreeFoldProgram draw(SplitMix64 random, int size) {
        return (this == OFTEN_INFEASIBLE ? oftenInfeasible(random, size) : ofAnyStatus(random, size)).program();
    }

    private static AnchoredProgram oftenInfeasible(SplitMix64 random, int size) {
        int room = random.between(1, 2);
        AnchoredProgram anchored = random.oneIn(3)
                ? oneRow(random, size)
                : around(
                        random,
                        MatrixGenerator.anyBlocks(random, random.between(1, 5)),
                        random.between(Math.min(size, 3), size),
                        room);
        anchored = random.oneIn(4) ? ProgramGenerator.withEqualBricks(random, anchored) : anchored;
        anchored = random.oneIn(6) ? ProgramGenerator.translated(random, anchored, 1L << 33) : anchored;
        anchored = random.nextInt(5) < 2 ? ProgramGenerator.shifted(random, anchored) : anchored;
        return random.oneIn(4) ? ProgramGenerator.opened(random, anchored, 15) : anchored;
    }

    private static AnchoredProgram ofAnyStatus(SplitMix64 random, int size) {
        int kind = random.nextInt(12);
        // Slack makes λ large, so the programs that need it, for inequalities or for A.5, stay small.
        AnchoredProgram anchored =
                switch (kind) {
                    case 0, 1 -> around(random, blocks(random, levels(random), 4, 40), Math.min(size, 3), 1);
                    case 2, 3 -> oneRow(random, size);
                    case 4, 5 -> PositionCases.alongOneElement(random, size);
                    case 6, 7 -> halfOpen(random, size);
                    default ->
                        ProgramGenerator.improvable(
                                random,
                                around(
                                        random,
                                        blocks(random, levels(random), 6, 60),
                                        Math.min(size, random.upTo(3, size)),
                                        kind == 8 ? 1_000_000_000 : random.between(2, 4)),
                                1);
                };
        anchored = kind <= 2 ? ProgramGenerator.withInequalities(random, anchored) : anchored;
        anchored = random.oneIn(4) ? ProgramGenerator.withEqualBricks(random, anchored) : anchored;
        anchored = random.oneIn(4) ? ProgramGenerator.shifted(random, anchored) : anchored;
        anchored = random.oneIn(8) ? ProgramGenerator.withHugeCosts(random, anchored) : anchored;
        if (kind == 4) {
            return anchored.withBricks(leaf -> openedAhead(random, leaf));
        }
        return kind != 6 && kind != 7 && random.oneIn(2)
                ? ProgramGenerator.opened(random, anchored, random.between(20, 90))
                : anchored;
    }

    /** Returns a program in standard form, or its mirror image, whose rows vanish on a vector of ones. So it may have a ray. */
    private static AnchoredProgram halfOpen(SplitMix64 random, int size) {
        int width = random.between(1, 2);
        List<IntMatrix> blocks = Stream.generate(() -> IntVector.of(Arrays.copyOf(new long[] {width - 1L, -1}, width))
                        .times(random.between(-2, 2)))
                .map(row -> IntMatrix.ofRows(width, row.isZero() ? List.of() : List.of(row)))
                .limit(levels(random))
                .toList();
        boolean upwards = random.oneIn(2);
        return around(random, blocks, Math.min(size, 3), 2)
                .withBricks(leaf -> new Brick(
                        leaf.brick().cost(),
                        leaf.brick().bounds().stream()
                                .map(bound -> upwards
                                        ? new Interval(bound.lower(), Optional.empty())
                                        : new Interval(Optional.empty(), bound.upper()))
                                .toList()));
    }

    /** Returns a program so narrow that the plain algorithm can solve its auxiliary program. */
    private static AnchoredProgram oneRow(SplitMix64 random, int size) {
        int width = random.oneIn(3) ? 2 : 1;
        List<IntMatrix> empty = Collections.nCopies(random.upTo(1, 3), IntMatrix.ofRows(width, List.of()));
        IntVector row = width == 1
                ? IntVector.of(random.upTo(1, 5) * (random.oneIn(2) ? 1L : -1L))
                : MatrixGenerator.vector(random, width, -2, 2);
        return around(
                random,
                Shrinking.with(
                        empty,
                        random.oneIn(2) ? 0 : random.nextInt(empty.size()),
                        IntMatrix.ofRows(width, List.of(row))),
                Math.min(size, 3),
                2);
    }

    /** Drops nearly all the bounds that the anchor does not touch. Whether there is a ray then hangs on one brick. */
    private static Brick openedAhead(SplitMix64 random, AnchoredProgram.Leaf leaf) {
        boolean kept = random.oneIn(10);
        List<Interval> bounds = leaf.brick().bounds();
        return kept
                ? leaf.brick()
                : new Brick(
                        leaf.brick().cost(),
                        Shrinking.indices(bounds.size())
                                .map(j -> new Interval(
                                        bounds.get(j)
                                                .lower()
                                                .filter(leaf.anchor().get(j)::equals),
                                        bounds.get(j)
                                                .upper()
                                                .filter(leaf.anchor().get(j)::equals)))
                                .toList());
    }

    /** Returns a user's program, if it is a tree-fold program in the paper's sense. */
    static Optional<TreeFoldProgram> programIn(Subject subject) {
        return anyProgramIn(subject).filter(program -> !program.hasOwnBlocks());
    }

    /** Returns it even if leaves have their own blocks, for the statements about any integer program. */
    static Optional<TreeFoldProgram> anyProgramIn(Subject subject) {
        return subject instanceof Subject.OfProgram given ? Optional.of(given.program()) : Optional.empty();
    }

    static TreeFoldProgram equations(TreeFoldProgram program) {
        return SlackForm.of(program).program();
    }

    /** Returns a program's equations as one system, unless that is too large to write out. */
    static LinearSystem system(TreeFoldProgram program, Limit limit) {
        return program.hasOwnBlocks()
                ? LinearSystem.of(program, limit).asEquations(limit)
                : LinearSystem.of(equations(program), limit);
    }

    @Override
    public Stream<TreeFoldProgram> shrink(TreeFoldProgram input) {
        return ProgramShrinker.smaller(input);
    }

    @Override
    public Optional<Stream<TreeFoldProgram>> on(Subject subject, SplitMix64 random, Limit limit) {
        return programIn(subject)
                .map(program -> Stream.of(program).map(given -> this == OFTEN_INFEASIBLE ? equations(given) : given));
    }

    @Override
    public CaseProfile profile(TreeFoldProgram input) {
        return this == OFTEN_INFEASIBLE
                ? CaseProfile.of(input)
                : CaseProfile.of(input).withLambda(input.blocks());
    }
}
