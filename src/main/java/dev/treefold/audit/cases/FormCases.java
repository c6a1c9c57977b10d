package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.TreeFoldCorrespondence.Case;
import dev.treefold.limit.Limit;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of tree-fold-form: an instance, and a sample unless it is small. */
public final class FormCases extends TreeCases<Case> {

    @Override
    public Case draw(SplitMix64 random, int size) {
        return sampled(random, IlpInstances.draw(random, size));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        return IlpInstances.shrink(input.instance())
                .map(smaller -> new Case(smaller, IlpInstances.keptFor(smaller, input.sample())));
    }

    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IlpInstances.everyAtFullBudget(vertices, maxWeight)
                .map(instance -> new Case(instance, Optional.empty()));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(IlpInstances.toSampleOn(subject).map(instance -> sampled(random, instance)));
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        IlpInstances.write(input.instance(), out);
        IlpInstances.writeSample(input.sample(), out);
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(IlpInstances.read(in), IlpInstances.readSample(in));
    }

    private static Case sampled(SplitMix64 random, IlpInstance instance) {
        return new Case(instance, IlpInstances.drawSample(random, instance));
    }
}
