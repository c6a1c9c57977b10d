package dev.treefold.audit.cases;

import static dev.treefold.generate.MatrixGenerator.blocks;
import static dev.treefold.generate.ProgramGenerator.around;
import static dev.treefold.generate.ProgramGenerator.levels;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shape;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.SlackForm;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The cases of the statements whose case is one program.
 *
 * @param generator draws a program of a size
 * @param adaptation turns a user's program into one that the statement is about, if there is one
 */
public record ProgramCases(
        BiFunction<SplitMix64, Integer, TreeFoldProgram> generator,
        Function<TreeFoldProgram, Optional<TreeFoldProgram>> adaptation)
        implements Cases<TreeFoldProgram> {
    private static final long MAX_ENTRIES = 1_000_000;

    public static final ProgramCases SPARSE = new ProgramCases(
            (random, size) -> bare(random, blocks(random, levels(random), 8, 400), size),
            program -> Optional.of(equations(program)));

    public static final ProgramCases N_FOLD = new ProgramCases(
            (random, size) -> bare(random, blocks(random, 2, 6, 400), size),
            program -> Optional.of(program)
                    .filter(given -> given.blocks().size() == 2)
                    .map(ProgramCases::equations));

    public static final ProgramCases ANY_SHAPE = new ProgramCases(
            (random, size) -> bare(random, MatrixGenerator.anyBlocks(random, random.nextInt(2, 6)), size),
            program -> Optional.of(equations(program)));

    public static final ProgramCases OFTEN_INFEASIBLE =
            new ProgramCases(ProgramCases::oftenInfeasible, program -> Optional.of(equations(program)));

    public static final ProgramCases EVERY_STATUS = new ProgramCases(ProgramCases::ofAnyStatus, Optional::of);

    private static TreeFoldProgram bare(SplitMix64 random, List<IntMatrix> blocks, int size) {
        return ProgramGenerator.bare(blocks, Shape.draw(random, blocks.size(), size));
    }

    private static TreeFoldProgram oftenInfeasible(SplitMix64 random, int size) {
        AnchoredProgram anchored =
                around(random, MatrixGenerator.anyBlocks(random, random.nextInt(1, 5)), size, random.nextInt(1, 3));
        anchored = random.nextInt(3) > 0 ? ProgramGenerator.shifted(random, anchored) : anchored;
        return (random.oneIn(6) ? ProgramGenerator.opened(random, anchored, 15) : anchored).program();
    }

    private static TreeFoldProgram ofAnyStatus(SplitMix64 random, int size) {
        int kind = random.nextInt(10);
        if (kind == 0) {
            // Slack makes λ large, so programs of inequalities stay small enough to list.
            AnchoredProgram anchored = around(random, blocks(random, levels(random), 4, 100), Math.min(size, 3), 1);
            return ProgramGenerator.shifted(
                            random,
                            new AnchoredProgram(Sense.AT_MOST, anchored.blocks(), anchored.places(), anchored.leaves()))
                    .program();
        }
        long room = kind == 1 ? 1_000_000_000 : random.nextInt(2, 5);
        AnchoredProgram anchored = around(random, blocks(random, levels(random), 6, 100), size, room);
        anchored = random.oneIn(3)
                ? ProgramGenerator.shifted(random, anchored)
                : ProgramGenerator.improvable(random, anchored, 1);
        return (kind >= 7 ? ProgramGenerator.opened(random, anchored, random.nextInt(30, 90)) : anchored).program();
    }

    static Optional<TreeFoldProgram> programIn(Subject subject) {
        return subject instanceof Subject.OfProgram given ? Optional.of(given.program()) : Optional.empty();
    }

    static TreeFoldProgram equations(TreeFoldProgram program) {
        return SlackForm.of(program).program();
    }

    /** Returns the matrix of a program's equations, unless it is too large to write out. */
    static IntMatrix assembled(TreeFoldProgram given, Limit limit) {
        TreeFoldProgram program = equations(given);
        long entries = (long) Assembly.rhs(program).size()
                * program.width()
                * program.bricks().size();
        if (entries > MAX_ENTRIES) {
            throw new LimitReachedException("the assembled matrix has more than " + MAX_ENTRIES + " entries");
        }
        limit.spend(entries);
        return Assembly.matrix(program);
    }

    @Override
    public TreeFoldProgram draw(SplitMix64 random, int size) {
        return generator.apply(random, size);
    }

    @Override
    public Stream<TreeFoldProgram> shrink(TreeFoldProgram input) {
        return ProgramShrinker.smaller(input);
    }

    @Override
    public Optional<Stream<TreeFoldProgram>> on(Subject subject, SplitMix64 random, Limit limit) {
        return programIn(subject).flatMap(adaptation).map(Stream::of);
    }

    @Override
    public void write(TreeFoldProgram input, Fields.Writer out) {
        out.program("program", input);
    }

    @Override
    public TreeFoldProgram read(Fields.Reader in) {
        return in.program("program");
    }
}
