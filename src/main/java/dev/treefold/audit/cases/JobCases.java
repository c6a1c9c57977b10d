package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.lemma.StarScheduling.Case;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of star-scheduling: jobs and a number of machines. */
public final class JobCases extends TreeCases<Case> {
    private static final int MAX_JOBS = 7;

    @Override
    public Case draw(SplitMix64 random, int size) {
        int most = Math.max(1, Math.min(size - 1, MAX_JOBS));
        int count = Math.max(random.nextInt(1, most + 1), random.nextInt(1, most + 1));
        long shortest = random.oneIn(3) ? 0 : random.nextInt(2, 5);
        long longest = random.oneIn(8) ? 1_000_000_000_000L : shortest + random.nextInt(2, 7);
        return new Case(
                random.longs(count, shortest, longest).boxed().toList(),
                count < 5 ? random.nextInt(1, count + 2) : random.nextInt(2, 4));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        List<Long> jobs = input.jobs();
        return Stream.concat(
                Stream.concat(Shrinking.withoutOne(jobs), Shrinking.inOnePlace(jobs, Shrinking::lower))
                        .filter(smaller -> !smaller.isEmpty())
                        .map(smaller -> new Case(smaller, input.machines())),
                Shrinking.lower(input.machines())
                        .filter(machines -> machines > 0)
                        .map(machines -> new Case(jobs, machines.intValue())));
    }

    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IntStream.range(1, vertices)
                .boxed()
                .flatMap(count -> TreeEnumeration.multisets(count, 0, maxWeight))
                .flatMap(jobs -> IntStream.rangeClosed(1, jobs.size())
                        .mapToObj(machines ->
                                new Case(jobs.stream().map(Integer::longValue).toList(), machines)));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        Tree tree = subject.tree();
        if (tree.leafCount() != tree.size() - 1) {
            return Optional.empty();
        }
        List<Long> jobs = Arrays.stream(tree.leaves()).mapToObj(tree::weight).toList();
        return Optional.of(salesmen(subject).mapToObj(machines -> new Case(jobs, machines)));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.star());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.numbers("jobs", input.jobs()).number("machines", input.machines());
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(in.numbers("jobs"), in.count("machines"));
    }
}
