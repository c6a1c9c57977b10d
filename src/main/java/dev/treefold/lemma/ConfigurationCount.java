package dev.treefold.lemma;

import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.lemma.bruteforce.Isomorphism;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Observation 1: there are at most 5^B configurations, each of at most B² + 1 locations. The bound 5^B is ours. */
public final class ConfigurationCount implements Lemma<IlpInstance> {
    private static final int MAX_BUDGET = 200;

    private final BiFunction<IlpInstance, Limit, ConfigurationIlp> listing;

    /** Checks {@link dev.treefold.configuration.Configurations}. */
    public ConfigurationCount() {
        this(IlpInstance::ilp);
    }

    /** Checks another way to list an instance's configurations. */
    public ConfigurationCount(BiFunction<IlpInstance, Limit, ConfigurationIlp> listing) {
        this.listing = listing;
    }

    @Override
    public Verdict check(IlpInstance input, Limit limit) {
        if (!input.isWithinReach()) {
            return Verdict.vacuous(IlpInstance.OUT_OF_REACH);
        }
        if (input.budget() > MAX_BUDGET) {
            throw new LimitReachedException("the checker counts configurations up to B = " + MAX_BUDGET);
        }
        int budget = (int) input.budget();
        ConfigurationIlp ilp = listing.apply(input, limit);
        int height = ilp.padded().height();
        List<Configuration> listed = ilp.configurations();
        for (Configuration configuration : listed) {
            Optional<String> fault = fault(configuration, height, budget);
            if (fault.isPresent()) {
                return Verdict.violated(configuration + " " + fault.get());
            }
        }
        Optional<Configuration> repeat = Isomorphism.repeat(listed);
        if (repeat.isPresent()) {
            return Verdict.violated(repeat.get() + " is listed twice, up to isomorphism");
        }
        BigInteger possible = possible(height, budget, limit);
        BigInteger bound = BigInteger.valueOf(5).pow(budget);
        String counts = listed.size() + " configurations are listed, of " + possible + " with h = " + height
                + " and B = " + budget;
        int surplus = BigInteger.valueOf(listed.size()).compareTo(possible);
        if (surplus > 0 || (surplus < 0 && input.family() == IlpInstance.Family.ALL)) {
            return Verdict.violated(counts);
        }
        return possible.compareTo(bound) > 0
                ? Verdict.violated(counts + ", which is more than 5^B")
                : Verdict.held(counts)
                        .measuring("configurations / 5^B", BigInteger.valueOf(listed.size()), bound)
                        .measuring(
                                "locations / (Bh + 1)",
                                listed.stream()
                                        .mapToInt(Configuration::size)
                                        .max()
                                        .orElse(0),
                                (long) budget * height + 1)
                        .noting("all configurations", input.family() == IlpInstance.Family.ALL);
    }

    private static Optional<String> fault(Configuration configuration, int height, int budget) {
        long weight = 0;
        for (int k = 0; k < configuration.size(); k++) {
            weight += configuration.weight(k);
            if (configuration.isLeaf(k) && configuration.depth(k) != height) {
                return Optional.of("has a leaf that is not at depth " + height);
            }
            if (k == Configuration.ROOT ? configuration.weight(k) != 0 : !isPositiveOrDummy(configuration, k)) {
                return Optional.of("has a weight at location " + k + " that no padded tree has there");
            }
        }
        if (weight > budget) {
            return Optional.of("weighs more than " + budget);
        }
        return configuration.size() > budget * Math.min(height, budget) + 1
                ? Optional.of("has more than B·h + 1 or B² + 1 locations")
                : Optional.empty();
    }

    private static boolean isPositiveOrDummy(Configuration configuration, int k) {
        int parent = configuration.parent(k);
        return configuration.weight(k) > 0
                || (parent != Configuration.ROOT
                        && configuration.children(parent).length == 1
                        && (configuration.isLeaf(k) || configuration.weight(k + 1) == 0));
    }

    /** Counts the cores, level by level: a core is a multiset of branches, and a branch an edge over a lower core. */
    private static BigInteger possible(int height, int budget, Limit limit) {
        BigInteger[] cores = onlyEmpty(budget);
        for (int level = 1; level <= height; level++) {
            BigInteger[] higher = onlyEmpty(budget);
            // Euler's transform: w·higher[w] is the sum over i of higher[w − i]·pointed[i].
            BigInteger[] pointed = new BigInteger[budget + 1];
            Arrays.fill(pointed, BigInteger.ZERO);
            BigInteger branches = BigInteger.ZERO;
            for (int w = 1; w <= budget; w++) {
                limit.spend(w);
                branches = branches.add(cores[w - 1]);
                for (int multiple = w; multiple <= budget; multiple += w) {
                    pointed[multiple] = pointed[multiple].add(branches.multiply(BigInteger.valueOf(w)));
                }
                for (int i = 1; i <= w; i++) {
                    higher[w] = higher[w].add(higher[w - i].multiply(pointed[i]));
                }
                higher[w] = higher[w].divide(BigInteger.valueOf(w));
            }
            cores = higher;
        }
        // The bare root is a configuration only at height 0.
        return Arrays.stream(cores).skip(Math.min(height, 1)).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger[] onlyEmpty(int budget) {
        BigInteger[] byWeight = new BigInteger[budget + 1];
        Arrays.setAll(byWeight, w -> w == 0 ? BigInteger.ONE : BigInteger.ZERO);
        return byWeight;
    }
}
