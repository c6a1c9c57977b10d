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
    private final IlpCases instances = new IlpCases();

    @Override
    public Case draw(SplitMix64 random, int size) {
        return sampled(random, instances.draw(random, size));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        return instances
                .shrink(input.instance())
                .map(smaller -> new Case(smaller, IlpCases.keptFor(smaller, input.sample())));
    }

    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IlpCases.everyAtFullBudget(vertices, maxWeight).map(instance -> new Case(instance, Optional.empty()));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(IlpCases.toSampleOn(subject).map(instance -> sampled(random, instance)));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.instance().tree());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        instances.write(input.instance(), out);
        IlpCases.writeSample(input.sample(), out);
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(instances.read(in), IlpCases.readSample(in));
    }

    private static Case sampled(SplitMix64 random, IlpInstance instance) {
        return new Case(instance, IlpCases.drawSample(random, instance));
    }
}
