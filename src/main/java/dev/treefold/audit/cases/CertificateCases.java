package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.certificate.edit.Renumbering;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.lemma.CertificateSoundness.Case;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.solve.Options;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of certificate-soundness: real, altered, transplanted and forged certificates around the optimum. */
public final class CertificateCases extends TreeCases<Case> {
    private static final List<Step> BY_VOLUME = List.of(new Step.Volume());
    private static final long SEARCH_WORK = 2_000_000;

    /** How many trees to try for one on which the volume rule falls short. */
    private static final int ATTEMPTS = 6;

    @Override
    public Case draw(SplitMix64 random, int size) {
        Limit limit = Limit.none();
        Tree tree = anyTree(random, size);
        if (random.nextBoolean()) {
            return forged(random, tree, salesmen(random, tree), limit);
        }
        Case real = real(tree, salesmen(random, tree), limit);
        for (int attempt = 1; attempt < ATTEMPTS && real.certificate().steps().equals(BY_VOLUME); attempt++) {
            tree = anyTree(random, size);
            real = real(tree, salesmen(random, tree), limit);
        }
        return varied(random, real, limit);
    }

    @Override
    public Stream<Case> shrink(Case input) {
        List<Step> steps = input.certificate().steps();
        Stream<List<Step>> shorter = Stream.concat(
                IntStream.range(0, steps.size()).mapToObj(length -> steps.subList(0, length)),
                Shrinking.withoutOne(steps));
        // On a smaller tree the old claim is seldom still the one that matters.
        Stream<Case> smaller = TreeShrinker.smaller(input.tree())
                .map(step -> moved(input, step))
                .flatMap(moved -> Stream.of(justPastOptimum(moved, Limit.ofWork(SEARCH_WORK)), moved));
        return Stream.concat(
                Stream.concat(shorter, Shrinking.inOnePlace(steps, CertificateCases::plainer))
                        .map(fewer -> provedBy(input, fewer)),
                smaller);
    }

    /**
     * Certificates cannot all be listed. For each number of salesmen this makes the false claim just past the optimum,
     * and offers for it the weights as prices, then price 1 on each leaf. Both run the volume rule first.
     */
    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return TreeEnumeration.upTo(vertices, maxWeight).flatMap(tree -> {
            Map<Integer, Long> weights = new HashMap<>();
            IntStream.range(0, tree.size()).forEach(v -> weights.put(v, tree.weight(v)));
            Map<Integer, Long> ones = new HashMap<>();
            Arrays.stream(tree.leaves()).forEach(leaf -> ones.put(leaf, 1L));
            long[] least = leastMakespans(tree);
            return IntStream.range(0, least.length)
                    .boxed()
                    .flatMap(i -> Stream.of(new Step.Prices(weights, 1), new Step.Prices(ones, 0))
                            .map(step -> new Case(tree, new Certificate(i + 1, least[i] + 1, List.of(step)))));
        });
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        Tree tree = subject.tree();
        int[] choices = salesmen(subject)
                .map(salesmen -> Math.min(salesmen, tree.leafCount()))
                .toArray();
        return Optional.of(Stream.generate(() -> {
            int salesmen = choices[random.nextInt(choices.length)];
            // The forgery comes first, so that a tree too large for exhaustive search is refused before auto runs on
            // it.
            Case forged = forged(random, tree, salesmen, limit);
            return random.nextBoolean() ? forged : varied(random, real(tree, salesmen, limit), limit);
        }));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.tree());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.tree("tree", input.tree()).certificate("certificate", input.tree(), input.certificate());
    }

    @Override
    public Case read(Fields.Reader in) {
        Tree tree = in.tree("tree");
        return new Case(tree, in.certificate("certificate", tree));
    }

    private static int salesmen(SplitMix64 random, Tree tree) {
        return random.oneIn(12) ? 1 : random.nextInt(2, Math.max(3, Math.min(5, tree.leafCount())));
    }

    private static Case forged(SplitMix64 random, Tree tree, int salesmen, Limit limit) {
        Cover best = Subtrees.best(tree, salesmen, limit);
        long below = best.makespan() + (random.oneIn(4) ? 0 : 1);
        return new Case(tree, new CertificateFuzzer(random, best, salesmen, below, limit).forge());
    }

    /** Returns a certificate from {@code auto}. */
    private static Case real(Tree tree, int salesmen, Limit limit) {
        Options options = Options.defaults().withLimit(limit.fork(SEARCH_WORK));
        return new Case(
                tree,
                Treefold.solve(tree, Question.leastMakespan(salesmen), options)
                        .certificate()
                        .orElseThrow());
    }

    private static Case varied(SplitMix64 random, Case real, Limit limit) {
        return switch (random.nextInt(6)) {
            case 0 -> real;
            case 1 ->
                claiming(
                        real,
                        real.certificate().salesmen() + 1,
                        real.certificate().below());
            case 2 -> transplanted(random, real);
            case 3 -> justPastOptimum(transplanted(random, real), limit);
            case 4 -> justPastOptimum(real, limit);
            default -> justPastOptimum(altered(random, real), limit);
        };
    }

    private static Case claiming(Case input, int salesmen, long below) {
        return new Case(
                input.tree(),
                new Certificate(salesmen, below, input.certificate().steps()));
    }

    private static Case provedBy(Case input, List<Step> steps) {
        Certificate claim = input.certificate();
        return new Case(input.tree(), new Certificate(claim.salesmen(), claim.below(), steps));
    }

    /** Makes the claim false by the least margin. */
    private static Case justPastOptimum(Case input, Limit limit) {
        int salesmen = Math.max(1, input.certificate().salesmen());
        return claiming(
                input, salesmen, Subtrees.best(input.tree(), salesmen, limit).makespan() + 1);
    }

    /** Offers the certificate for a tree that differs in one edge. */
    private static Case transplanted(SplitMix64 random, Case input) {
        return input.tree().size() == 1 ? input : moved(input, new TreeShrinker(input.tree()).neighbour(random));
    }

    private static Case moved(Case input, Tree to) {
        IntUnaryOperator image =
                v -> v >= 0 && v < input.tree().size() ? new TreeShrinker(input.tree()).image(v, to) : v;
        List<Step> steps = input.certificate().steps().stream()
                .map(new Renumbering(image)::apply)
                .toList();
        // Every bound above the total weight is the same claim, and only the least of them can be stored.
        long below = Math.min(input.certificate().below(), to.totalWeight() + 1);
        return new Case(to, new Certificate(input.certificate().salesmen(), below, steps));
    }

    private static Case altered(SplitMix64 random, Case input) {
        List<Step> steps = new ArrayList<>(input.certificate().steps());
        int at = random.nextInt(steps.size());
        if (random.oneIn(4)) {
            steps.subList(at, random.nextBoolean() ? at + 1 : steps.size()).clear();
        } else if (steps.get(at) instanceof Step.Prices prices) {
            steps.set(at, altered(random, prices, input.tree()));
        } else if (steps.get(at) instanceof Step.Count count) {
            steps.set(at, new Step.Count(count.vertex(), Math.max(0, count.atMost() + 2 * random.nextInt(2) - 1)));
        } else {
            steps.set(at, new Renumbering(v -> random.nextInt(input.tree().size())).apply(steps.get(at)));
        }
        return provedBy(input, steps);
    }

    /** Changes one price or the rate, now and then to a size at which careless arithmetic would wrap. */
    private static Step altered(SplitMix64 random, Step.Prices step, Tree tree) {
        long[] amounts = {-3, -1, 1, 2, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 62, 999_999_999_000_000_000L};
        long amount = amounts[random.nextInt(amounts.length)];
        if (random.oneIn(3)) {
            return new Step.Prices(step.prices(), amount);
        }
        Map<Integer, Long> prices = new HashMap<>(step.prices());
        prices.put(random.nextInt(tree.size()), amount);
        return new Step.Prices(prices, step.rate());
    }

    private static Stream<Step> plainer(Step step) {
        return step instanceof Step.Prices prices
                ? prices.prices().keySet().stream().map(vertex -> {
                    Map<Integer, Long> fewer = new HashMap<>(prices.prices());
                    fewer.remove(vertex);
                    return new Step.Prices(fewer, prices.rate());
                })
                : Stream.empty();
    }
}
