package dev.treefold.lemma;

import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.ConfigurationIlp.Row;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.Placement;
import dev.treefold.configuration.Reconstruction;
import dev.treefold.configuration.Variable;
import dev.treefold.lemma.bruteforce.FirstFault;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lemma 4: any feasible solution of ILP(T) of value m is m copies of configurations, which cover the tree within B. */
public final class IlpToCover implements Lemma<IlpToCover.Case> {
    /** An instance and the solutions to check on it. */
    public record Case(IlpInstance instance, Solutions solutions) {}

    /** Where a case's solutions come from. */
    public sealed interface Solutions {}

    /** Found by solving the rows: a sample of the feasible solutions, or without one all of them. */
    public record Searched(Optional<Sample> sample) implements Solutions {}

    /**
     * One solution, over the configurations of {@link IlpInstance#ilp}.
     *
     * @param copies a reconstruction to check in place of the checker's own
     */
    public record Given(IlpSolution solution, Optional<List<Copy>> copies) implements Solutions {
        public Given {
            copies = copies.map(List::copyOf);
        }
    }

    /**
     * A copy of the configuration with this number.
     *
     * @param vertices the padded vertex at each location
     */
    public record Copy(int configuration, List<Integer> vertices) {
        public Copy {
            vertices = List.copyOf(vertices);
        }
    }

    private final Function<ConfigurationIlp, List<Row>> formulation;
    private final BiFunction<ConfigurationIlp, IlpSolution, List<Placement>> reconstruction;

    /** Checks {@link ConfigurationIlp#rows} and {@link Reconstruction#of}. */
    public IlpToCover() {
        this(ConfigurationIlp::rows, (ilp, x) -> Reconstruction.of(ilp, x).copies());
    }

    /** Checks other rows, or another way to turn a feasible solution into copies. */
    public IlpToCover(
            Function<ConfigurationIlp, List<Row>> formulation,
            BiFunction<ConfigurationIlp, IlpSolution, List<Placement>> reconstruction) {
        this.formulation = formulation;
        this.reconstruction = reconstruction;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        if (!input.instance().isWithinReach()) {
            return Verdict.vacuous(IlpInstance.OUT_OF_REACH);
        }
        Run run = new Run(input.instance(), limit);
        if (input.solutions() instanceof Given given) {
            Optional<String> violation = run.definition.violation(given.solution());
            if (violation.isPresent()) {
                return Verdict.vacuous("the solution is not feasible: it breaks " + violation.get());
            }
            IlpSolution x = given.solution();
            given.copies().ifPresentOrElse(copies -> run.judgeCopies(x, copies), () -> run.judgeFound(x));
        } else if (input.solutions() instanceof Searched searched) {
            run.definition.solve(formulation.apply(run.ilp), searched.sample(), limit, run::judgeFound);
        }
        return run.verdict();
    }

    private final class Run {
        private final long budget;
        private final Limit limit;
        private final ConfigurationIlp ilp;
        private final IlpDefinition definition;
        private final Map<Configuration, Integer> numbers = new HashMap<>();
        private final FirstFault findings = new FirstFault();
        private String example = "";
        private long folded;
        private long least = Long.MAX_VALUE;
        private long most;
        private long mostFolded;

        Run(IlpInstance instance, Limit limit) {
            this.budget = instance.budget();
            this.limit = limit;
            ilp = instance.ilp(limit);
            definition = new IlpDefinition(ilp);
            ilp.configurations().forEach(configuration -> numbers.put(configuration, numbers.size()));
        }

        boolean judgeFound(IlpSolution x) {
            Optional<String> violation = definition.violation(x);
            Optional<String> misjudged = findings.count() == 0 && violation.isEmpty()
                    ? definition.faultOfFeasibility(ilp, x)
                    : Optional.empty();
            if (misjudged.isPresent()) {
                return findings.add(misjudged);
            }
            return violation.isEmpty()
                    ? judge(x, reconstruction.apply(ilp, x))
                    : findings.add(violation.map(
                            broken -> "the rows admit " + definition.describe(x) + ", which breaks " + broken));
        }

        void judgeCopies(IlpSolution x, List<Copy> copies) {
            List<Placement> placements = new ArrayList<>();
            for (Copy copy : copies) {
                int j = copy.configuration();
                if (j < 0
                        || j >= ilp.configurations().size()
                        || ilp.configurations().get(j).size() != copy.vertices().size()) {
                    findings.add(Optional.of("the copy " + copy.vertices() + " does not fill a configuration " + j));
                    return;
                }
                placements.add(new Placement(ilp.configurations().get(j), copy.vertices()));
            }
            judge(x, placements);
        }

        private boolean judge(IlpSolution x, List<Placement> copies) {
            limit.spend((long) numbers.size() * ilp.padded().tree().size());
            boolean folds = copies.stream().anyMatch(Placement::isFolded);
            if (findings.count() == 0 || (folds && folded == 0)) {
                example = copies.stream()
                        .map(copy -> copy.configuration() + " on " + copy.vertices())
                        .collect(Collectors.joining(", "));
            }
            if (folds) {
                folded++;
                mostFolded = Math.max(mostFolded, definition.value(x));
            }
            least = Math.min(least, definition.value(x));
            most = Math.max(most, definition.value(x));
            return findings.add(fault(x, copies).map(reason -> "for " + definition.describe(x) + ", " + reason));
        }

        private Optional<String> fault(IlpSolution x, List<Placement> copies) {
            Tree tree = ilp.padded().tree();
            if (copies.size() != definition.value(x)) {
                return Optional.of("there are " + copies.size() + " copies but the value is " + definition.value(x));
            }
            BitSet covered = new BitSet();
            Map<Variable, Integer> counted = new HashMap<>();
            for (Placement copy : copies) {
                Optional<String> fault = definition.fault(copy).or(() -> faultOfWeight(copy));
                if (fault.isPresent()) {
                    return Optional.of(
                            "in the copy " + copy.vertices() + " of " + copy.configuration() + " " + fault.get());
                }
                int j = numbers.getOrDefault(copy.configuration(), -1);
                for (int k = 0; k < copy.vertices().size(); k++) {
                    covered.set(copy.vertices().get(k));
                    counted.merge(new Variable(copy.vertices().get(k), j, k), 1, Integer::sum);
                }
            }
            if (covered.cardinality() != tree.size()) {
                return Optional.of("the copies leave out vertex " + covered.nextClearBit(0));
            }
            if (!counted.equals(x.values())) {
                return Optional.of("the copies count up to " + definition.describe(new IlpSolution(counted)));
            }
            Cover cover = new Reconstruction(ilp.padded(), copies).cover();
            return cover.tree().equals(ilp.padded().original())
                            && cover.size() <= copies.size()
                            && cover.makespan() <= budget
                    ? Optional.empty()
                    : Optional.of("the original tree gets " + cover);
        }

        private Optional<String> faultOfWeight(Placement copy) {
            long weight = Subtrees.weightAbove(ilp.padded().tree(), copy.vertices());
            return weight > Math.min(budget, copy.configuration().totalWeight())
                    ? Optional.of("the subtree weighs " + weight + ", more than its configuration or B")
                    : Optional.empty();
        }

        Verdict verdict() {
            if (findings.fault().isPresent()) {
                return Verdict.violated(findings.fault().get() + ", in the padded "
                        + ilp.padded().tree());
            }
            return findings.count() == 0
                    ? Verdict.vacuous("the rows have no solution")
                    : Verdict.held("every solution gives a cover (" + findings.count() + " checked, " + folded
                                    + " folded, values from " + least + " to " + most
                                    + "). One counts these copies, each a configuration on the vertices of the padded "
                                    + ilp.padded().tree() + ": " + example)
                            .noting("folded copy", folded > 0)
                            .noting("not optimal", most > least)
                            .noting("folded and not optimal", mostFolded > least)
                            .noting(
                                    "zero weight",
                                    Subtrees.hasZeroWeight(ilp.padded().original()));
        }
    }
}
