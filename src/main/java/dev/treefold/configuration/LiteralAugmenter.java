package dev.treefold.configuration;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Augmentation;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.narration.Transcript;
import java.util.List;
import java.util.function.Consumer;

/** Theorem 2 as printed. It has no use for a goal, and always goes on to the optimum. */
record LiteralAugmenter(Consumer<AugmentationSizes> sizes) implements Augmenter {
    @Override
    public ProgramAnswer optimise(
            TreeFoldProgram program, List<IntVector> start, int goal, Limit limit, Consumer<String> lines) {
        Transcript transcript = new Transcript(lines, Trace.NONE);
        ProgramAnswer answer =
                transcript.follow(program, start, () -> Augmentation.optimise(program, start, transcript, limit));
        sizes.accept(transcript.sizes());
        return answer;
    }
}
