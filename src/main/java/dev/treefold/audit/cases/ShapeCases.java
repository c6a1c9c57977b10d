package dev.treefold.audit.cases;

import dev.treefold.audit.Subject;
import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shape;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The cases of the statements about a tree-fold matrix: blocks and a shape, with no costs or bounds. */
public enum ShapeCases implements OneProgramCases {
    /** Any number of levels, with a λ that is within reach. */
    SPARSE,
    /** Two levels. */
    N_FOLD,
    /** Blocks as in {@link #SPARSE}, on a single brick. */
    BLOCKS_ONLY,
    /** Any blocks, whatever their λ. */
    ANY_BLOCKS;

    /** A third of the shapes are this small, so that their whole Graver basis is tried. */
    private static final int SMALL = 6;

    @Override
    public TreeFoldProgram draw(SplitMix64 random, int size) {
        int bricks = random.oneIn(3) ? Math.min(size, SMALL) : size;
        int mostLevels = Math.min(Math.max(3, bricks - 2), Math.max(5, 4 + bricks / 20));
        int levels = this == N_FOLD ? 2 : random.oneIn(4) ? mostLevels : random.between(2, mostLevels);
        int maxLambda = Math.max(4, this == N_FOLD ? bricks / 2 : bricks);
        int minLambda =
                bricks > SMALL && random.oneIn(3) ? maxLambda * 3 / 5 : random.between(2, Math.min(maxLambda, 8));
        List<IntMatrix> blocks = this == ANY_BLOCKS
                ? MatrixGenerator.anyBlocks(random, levels)
                : MatrixGenerator.blocks(random, levels, minLambda, maxLambda, OptionalInt.empty());
        return ProgramGenerator.bare(blocks, Shape.draw(random, levels, this == BLOCKS_ONLY ? 1 : bricks));
    }

    /** Costs and bounds play no part, so a step that changes only them is no step. */
    @Override
    public Stream<TreeFoldProgram> shrink(TreeFoldProgram input) {
        return ProgramShrinker.smaller(input, Optional.empty())
                .filter(smaller -> !smaller.blocks().equals(input.blocks())
                        || smaller.leaves().size() < input.bricks().size())
                .map(AnchoredProgram::program);
    }

    @Override
    public Optional<Stream<TreeFoldProgram>> on(Subject subject, SplitMix64 random, Limit limit) {
        return ProgramCases.programIn(subject)
                .filter(program -> this != N_FOLD || program.blocks().size() == 2)
                .map(program -> Stream.of(program).map(ProgramCases::equations));
    }

    /** Where only the blocks matter, the checker builds a shape of λ bricks. */
    @Override
    public CaseProfile profile(TreeFoldProgram input) {
        CaseProfile shape = CaseProfile.ofShape(input);
        CaseProfile profile = this == ANY_BLOCKS ? shape : shape.withLambda(input.blocks());
        return this == BLOCKS_ONLY ? profile.with("bricks", profile.sizes().getOrDefault("lambda", 1L)) : profile;
    }
}
