package dev.treefold.lemma;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.CertificateChecker;
import dev.treefold.certificate.Step;
import dev.treefold.lemma.bruteforce.FirstFault;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** No certificate that the checker accepts makes a false claim, and no case that it closes holds a cover. */
public final class CertificateSoundness implements Lemma<CertificateSoundness.Case> {
    private static final int MAX_STEPS = 4_000;
    private static final Pattern FAILED_STEP = Pattern.compile("step (\\d+): ");

    /** A certificate, sound or not, and the tree it is offered for. */
    public record Case(Tree tree, Certificate certificate) {}

    /**
     * What a certificate checker made of a certificate.
     *
     * @param stepsPassed how many steps, from the first, it found nothing wrong with; 0 if it cannot say
     */
    public record Ruling(boolean accepted, int stepsPassed) {}

    /** A certificate checker. */
    @FunctionalInterface
    public interface Judge {
        Ruling rule(Tree tree, Certificate certificate, Limit limit);
    }

    private final Judge judge;

    /** Checks {@link CertificateChecker}. */
    public CertificateSoundness() {
        this(CertificateSoundness::rule);
    }

    /** Checks another certificate checker. */
    public CertificateSoundness(Judge judge) {
        this.judge = judge;
    }

    /** Returns the ruling of {@link CertificateChecker}. */
    public static Ruling rule(Tree tree, Certificate certificate, Limit limit) {
        Optional<String> problem = CertificateChecker.check(tree, certificate, limit);
        Matcher failed = FAILED_STEP.matcher(problem.orElse(""));
        if (failed.lookingAt()) {
            return new Ruling(false, Integer.parseInt(failed.group(1)) - 1);
        }
        boolean refusedUnread = certificate.salesmen() < 0 || certificate.below() < 0;
        return new Ruling(
                problem.isEmpty(), refusedUnread ? 0 : certificate.steps().size());
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Tree tree = input.tree();
        Certificate certificate = input.certificate();
        if (certificate.steps().size() > MAX_STEPS) {
            throw new LimitReachedException("the checker follows at most " + MAX_STEPS + " steps");
        }
        Ruling ruling = judge.rule(tree, certificate, limit);
        List<Closed> closed = closedCases(certificate.steps().subList(0, ruling.stepsPassed()));
        FirstFault covers = new FirstFault();
        long budget = Math.max(certificate.below(), 0) - 1;
        Subtrees.partitions(tree, certificate.salesmen(), budget, limit, parts -> {
            limit.spend(closed.size());
            List<BitSet> cover =
                    parts.stream().map(part -> Subtrees.above(tree, part)).toList();
            Optional<String> fault = ruling.accepted()
                    ? Optional.of("the certificate is accepted, but its claim is false: there is the cover ")
                    : closed.stream()
                            .filter(each -> each.holds(cover))
                            .findFirst()
                            .map(each -> "step " + each.step() + " closes a case that holds the cover ");
            return covers.add(fault.map(reason -> reason
                            + parts.stream()
                                    .map(part -> Subtrees.names(tree, part))
                                    .toList()))
                    && !closed.isEmpty();
        });
        if (covers.fault().isPresent()) {
            return Verdict.violated(covers.fault().get());
        }
        boolean isFalse = covers.count() > 0;
        if (!ruling.accepted() && !isFalse && closed.isEmpty()) {
            return Verdict.vacuous("the claim is true, and the certificate is rejected before it closes a case");
        }
        List<Step> splits = closed.stream()
                .flatMap(each -> each.sides().stream())
                .map(Side::split)
                .toList();
        List<Step> closing = closed.stream()
                .map(each -> certificate.steps().get(each.step() - 1))
                .toList();
        List<Long> prices = closing.stream()
                .flatMap(
                        step -> step instanceof Step.Prices priced ? priced.prices().values().stream() : Stream.empty())
                .toList();
        return Verdict.held("the claim is " + !isFalse + ", the certificate is "
                        + (ruling.accepted() ? "accepted" : "rejected") + ", and the " + closed.size()
                        + " cases closed hold no cover")
                .noting("accepted", ruling.accepted())
                .noting("false claim", isFalse)
                .noting("closed by prices", !prices.isEmpty())
                .noting("closed by a negative price", prices.stream().anyMatch(price -> price < 0))
                .noting("closed by loads", closing.stream().anyMatch(Step.Loads.class::isInstance))
                .noting("closed by nested inequalities", closing.stream().anyMatch(Step.Nested.class::isInstance))
                .noting("closed on a coarse tree", closing.stream().anyMatch(Step.Coarse.class::isInstance))
                .noting("closed under a count", splits.stream().anyMatch(Step.Count.class::isInstance))
                .noting("closed under a pair", splits.stream().anyMatch(Step.Pair.class::isInstance));
    }

    /** One side of a split: the first is "at most" for a count and "together" for a pair. */
    private record Side(Step split, boolean first) {
        boolean holds(List<BitSet> cover) {
            if (split instanceof Step.Count count) {
                return first
                        == (cover.stream().filter(s -> s.get(count.vertex())).count() <= count.atMost());
            }
            return split instanceof Step.Pair pair
                    && first == cover.stream().anyMatch(s -> s.get(pair.first()) && s.get(pair.second()));
        }
    }

    private record Closed(int step, List<Side> sides) {
        boolean holds(List<BitSet> cover) {
            return sides.stream().allMatch(side -> side.holds(cover));
        }
    }

    private static List<Closed> closedCases(List<Step> steps) {
        List<Closed> closed = new ArrayList<>();
        Deque<Side> path = new ArrayDeque<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean splits =
                    switch (step.rule()) {
                        case COUNT, PAIR -> true;
                        case VOLUME, PRICES, LOADS, NESTED, COARSE -> false;
                    };
            if (splits) {
                path.push(new Side(step, true));
                continue;
            }
            closed.add(new Closed(i + 1, List.copyOf(path)));
            while (!path.isEmpty() && !path.element().first()) {
                path.pop();
            }
            if (path.isEmpty()) {
                break;
            }
            path.push(new Side(path.pop().split(), false));
        }
        return closed;
    }
}
