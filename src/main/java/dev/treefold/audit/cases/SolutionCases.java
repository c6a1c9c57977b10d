package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.Variable;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.IlpToCover.Case;
import dev.treefold.lemma.IlpToCover.Copy;
import dev.treefold.lemma.IlpToCover.Given;
import dev.treefold.lemma.IlpToCover.Searched;
import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/** The cases of ilp-to-cover. They hold no solutions unless a user gives one: the checker solves the rows. */
public final class SolutionCases extends TreeCases<Case> {
    private final IlpCases instances = new IlpCases();

    @Override
    public Case draw(SplitMix64 random, int size) {
        return sampled(random, instances.draw(random, size));
    }

    /** A given solution means nothing on another tree, so it is left as it is. */
    @Override
    public Stream<Case> shrink(Case input) {
        return input.solutions() instanceof Searched searched
                ? instances
                        .shrink(input.instance())
                        .map(smaller -> new Case(smaller, new Searched(IlpCases.keptFor(smaller, searched.sample()))))
                : Stream.empty();
    }

    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IlpCases.everyAtFullBudget(vertices, maxWeight)
                .map(instance -> new Case(instance, new Searched(Optional.empty())));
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
        if (input.solutions() instanceof Searched searched) {
            IlpCases.writeSample(searched.sample(), out);
        } else if (input.solutions() instanceof Given given) {
            List<List<Integer>> values = new ArrayList<>();
            given.solution()
                    .values()
                    .forEach((x, count) -> values.add(List.of(x.vertex(), x.configuration(), x.location(), count)));
            out.rows("solution", values);
            given.copies()
                    .ifPresent(copies -> out.rows(
                            "copies", copies.stream().map(SolutionCases::row).toList()));
        }
    }

    @Override
    public Case read(Fields.Reader in) {
        IlpInstance instance = instances.read(in);
        if (!in.has("solution")) {
            Validate.isTrue(!in.has("copies"), "copies need the solution that they come from");
            return new Case(instance, new Searched(IlpCases.readSample(in)));
        }
        Map<Variable, Integer> values = new HashMap<>();
        for (List<Long> row : in.rows("solution")) {
            Validate.isTrue(row.size() == 4, "a value is [vertex, configuration, location, count], not %s", row);
            Variable x = new Variable(asInt(row.get(0)), asInt(row.get(1)), asInt(row.get(2)));
            Validate.isTrue(values.put(x, asInt(row.get(3))) == null, "%s is given twice", x);
        }
        Optional<List<Copy>> copies = in.has("copies")
                ? Optional.of(
                        in.rows("copies").stream().map(SolutionCases::copy).toList())
                : Optional.empty();
        return new Case(instance, new Given(new IlpSolution(values), copies));
    }

    private static Case sampled(SplitMix64 random, IlpInstance instance) {
        return new Case(instance, new Searched(IlpCases.drawSample(random, instance)));
    }

    private static List<Integer> row(Copy copy) {
        return Stream.concat(Stream.of(copy.configuration()), copy.vertices().stream())
                .toList();
    }

    private static Copy copy(List<Long> row) {
        Validate.isTrue(!row.isEmpty(), "a copy is its configuration's number and then its vertices");
        return new Copy(
                asInt(row.get(0)), row.stream().skip(1).map(TreeCases::asInt).toList());
    }
}
