package dev.treefold.lemma;

import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.Placement;
import dev.treefold.configuration.Variable;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.lemma.bruteforce.Isomorphism;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/**
 * A pruned subtree within B is a copy of some configuration, by a map that keeps depths, weights and parents.
 * Conversely, no such map lays a configuration on a subtree heavier than itself.
 */
public final class ConfigurationConsistency implements Lemma<IlpInstance> {
    private static final long IMPOSSIBLE = -1;

    private final BiFunction<IlpInstance, Limit, ConfigurationIlp> listing;
    private final BiFunction<PaddedTree, int[], Placement> placing;
    private final BiPredicate<ConfigurationIlp, Variable> consistency;

    /** Checks the listed configurations, {@link Placement#of} and {@link ConfigurationIlp#isConsistent}. */
    public ConfigurationConsistency() {
        this(IlpInstance::ilp, Placement::of, ConfigurationIlp::isConsistent);
    }

    /**
     * Checks other parts in their place.
     *
     * @param placing maps the subtree above some padded leaves onto a configuration
     * @param consistency says whether a vertex may stand at a location
     */
    public ConfigurationConsistency(
            BiFunction<IlpInstance, Limit, ConfigurationIlp> listing,
            BiFunction<PaddedTree, int[], Placement> placing,
            BiPredicate<ConfigurationIlp, Variable> consistency) {
        this.listing = listing;
        this.placing = placing;
        this.consistency = consistency;
    }

    @Override
    public Verdict check(IlpInstance input, Limit limit) {
        if (!input.isWithinReach()) {
            return Verdict.vacuous(IlpInstance.OUT_OF_REACH);
        }
        ConfigurationIlp ilp = listing.apply(input, limit);
        IlpDefinition definition = new IlpDefinition(ilp);
        Set<Configuration> listed = new HashSet<>(ilp.configurations());
        Set<Configuration> used = new HashSet<>();
        List<List<Integer>> subtrees = Subtrees.leafSets(ilp.padded().tree(), input.budget(), limit);
        for (List<Integer> leaves : subtrees) {
            limit.spend(ilp.padded().tree().size());
            Placement placement = placing.apply(
                    ilp.padded(), leaves.stream().mapToInt(Integer::intValue).toArray());
            Optional<String> fault = definition
                    .fault(placement)
                    .or(() -> faultOfImage(ilp.padded().tree(), leaves, placement, input.budget()))
                    .or(() -> Optional.of("the configuration is not listed")
                            .filter(any -> !listed.contains(placement.configuration())));
            if (fault.isPresent()) {
                return violated(
                        ilp,
                        "the subtree above the leaves " + leaves + " lies on " + placement.configuration() + " as "
                                + placement.vertices() + ", but " + fault.get());
            }
            used.add(placement.configuration());
        }
        Optional<String> fault =
                Isomorphism.repeat(ilp.configurations()).map(c -> c + " is listed twice, up to isomorphism");
        for (int j = 0; j < ilp.configurations().size() && fault.isEmpty(); j++) {
            Configuration configuration = ilp.configurations().get(j);
            limit.spend((long) configuration.size() * ilp.padded().tree().size());
            fault = input.family() == IlpInstance.Family.OCCURRING && !used.contains(configuration)
                    ? Optional.of(configuration + " is listed, but no subtree within B has it")
                    : faultOfTest(ilp, definition, j);
        }
        return fault.map(reason -> violated(ilp, reason))
                .orElseGet(() -> Verdict.held(
                                subtrees.size() + " pruned subtrees map onto " + used.size() + " configurations")
                        .noting("isomorphic subtrees", used.size() < subtrees.size())
                        .noting("dummy", Subtrees.hasZeroWeight(ilp.padded().tree()))
                        .noting("zero weight", Subtrees.hasZeroWeight(input.tree())));
    }

    private static Verdict violated(ConfigurationIlp ilp, String reason) {
        return Verdict.violated(reason + ", in the padded " + ilp.padded().tree());
    }

    private static Optional<String> faultOfImage(Tree tree, List<Integer> leaves, Placement placement, long budget) {
        BitSet image = new BitSet();
        placement.vertices().forEach(image::set);
        int locations = placement.vertices().size();
        if (!image.equals(Subtrees.above(tree, leaves)) || image.cardinality() != locations) {
            return Optional.of("that is not one to one onto the subtree");
        }
        return budget < locations && locations > budget * budget + 1
                ? Optional.of("that is more than B² + 1 locations")
                : Optional.empty();
    }

    private Optional<String> faultOfTest(ConfigurationIlp ilp, IlpDefinition definition, int j) {
        Tree tree = ilp.padded().tree();
        Configuration configuration = ilp.configurations().get(j);
        boolean[][] allowed = new boolean[configuration.size()][tree.size()];
        Optional<String> disagreement = Optional.empty();
        for (int k = 0; k < configuration.size(); k++) {
            for (int v = 0; v < tree.size(); v++) {
                allowed[k][v] = consistency.test(ilp, new Variable(v, j, k));
                if (allowed[k][v] != definition.isConsistent(v, configuration, k)) {
                    disagreement = Optional.of("vertex " + v + " is wrongly called "
                            + (allowed[k][v] ? "consistent" : "inconsistent") + " with location " + k + " of "
                            + configuration);
                }
            }
        }
        long heaviest = heaviestLaying(tree, configuration, allowed);
        return heaviest > configuration.totalWeight()
                ? Optional.of(
                        "the consistency test lets the locations of " + configuration + " hold a weight of " + heaviest)
                : disagreement;
    }

    /** Over all allowed maps that keep parents, the most that the locations' vertices weigh. No image is heavier. */
    private static long heaviestLaying(Tree tree, Configuration configuration, boolean[][] allowed) {
        long[][] most = new long[configuration.size()][tree.size()];
        for (int k = 0; k < most.length; k++) {
            boolean[] here = allowed[k];
            Arrays.setAll(most[k], v -> here[v] ? tree.weight(v) : IMPOSSIBLE);
        }
        for (int k = most.length - 1; k != Configuration.ROOT; k--) {
            long[] above = most[configuration.parent(k)];
            for (int v = 0; v < tree.size(); v++) {
                long best = IMPOSSIBLE;
                for (int child = v + 1; child < tree.end(v); child = tree.end(child)) {
                    best = Math.max(best, most[k][child]);
                }
                // A faulty test may count a vertex many times, so the sum stops short of wrapping.
                above[v] = best == IMPOSSIBLE || above[v] == IMPOSSIBLE
                        ? IMPOSSIBLE
                        : Math.min(above[v] + best, 2 * Tree.MAX_TOTAL_WEIGHT);
            }
        }
        return most[Configuration.ROOT][Tree.ROOT];
    }
}
