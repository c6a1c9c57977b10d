package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.GraverBestStep.Case;
import dev.treefold.lemma.Position;
import dev.treefold.limit.Limit;
import dev.treefold.program.Step;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of graver-best-step. The dynamic program takes |H|² steps for each brick and length, so H stays small. */
public final class StepCases implements Cases<Case> {
    private final PositionCases positions = new PositionCases(70, 26);

    @Override
    public Case draw(SplitMix64 random, int size) {
        return new Case(positions.draw(random, size));
    }

    /** A given step means nothing in another program, so it is left as it is. */
    @Override
    public Stream<Case> shrink(Case input) {
        return input.step().isPresent()
                ? Stream.empty()
                : positions.shrink(input.position()).map(Case::new);
    }

    @Override
    public Optional<Stream<Case>> on(Subject subject, SplitMix64 random, Limit limit) {
        return positions.on(subject, random, limit).map(all -> all.map(Case::new));
    }

    @Override
    public CaseProfile profile(Case input) {
        return positions.profile(input.position());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        positions.write(input.position(), out);
        input.step()
                .ifPresent(step -> out.integer("length", step.length())
                        .vectors("direction", step.direction())
                        .integer("gain", step.gain()));
    }

    @Override
    public Case read(Fields.Reader in) {
        Position position = positions.read(in);
        return in.has("length") || in.has("direction") || in.has("gain")
                ? new Case(
                        position,
                        Optional.of(new Step(in.integer("length"), in.vectors("direction"), in.integer("gain"))))
                : new Case(position);
    }
}
