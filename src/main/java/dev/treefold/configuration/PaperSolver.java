package dev.treefold.configuration;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Theorem 1's algorithm: padding, configurations, ILP(T), its tree-fold form, augmentation and reconstruction. It suits
 * trees of any size whose makespan B is a few edges' worth. The least makespan is found by trying values of B.
 */
public final class PaperSolver implements ExactSolver {
    public PaperSolver() {}

    @Override
    public Optional<Cover> solve(Tree tree, Question question, Limit limit) {
        return new Run(tree, limit, line -> {}).answer(question);
    }

    /** Does the same as {@link #solve}, and describes each stage and step as it comes, a line at a time. */
    public Optional<Cover> explain(Tree tree, Question question, Limit limit, Consumer<String> lines) {
        return new Run(tree, limit, line -> lines.accept(line.get())).answer(question);
    }

    private record Run(Tree tree, Limit limit, Consumer<Supplier<String>> lines) {
        Optional<Cover> answer(Question question) {
            int salesmen = question.salesmenFor(tree);
            return switch (question.kind()) {
                case FEWEST_SALESMEN -> cover(question.budgetFor(tree), OptionalInt.empty());
                case DECISION -> cover(question.budgetFor(tree), OptionalInt.of(salesmen));
                case LEAST_MAKESPAN -> Optional.of(leastMakespan(salesmen));
            };
        }

        /** The work grows steeply with B, so B creeps up from below, and is bisected once a cover is known. */
        private Cover leastMakespan(int salesmen) {
            long unit = IntStream.range(0, tree.size())
                    .mapToObj(v -> BigInteger.valueOf(tree.weight(v)))
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .max(BigInteger.ONE)
                    .longValueExact();
            long total = tree.totalWeight() / unit;
            long first = Math.max(tree.radius() / unit, (total + salesmen - 1) / salesmen);
            lines.accept(
                    () -> "The least makespan is a multiple of " + units(unit) + ", and at least " + units(first * unit)
                            + " by the farthest vertex and the total weight. Each B is a run of its own.");
            long least = first;
            Optional<Cover> best = Optional.empty();
            while (best.isEmpty() || best.get().makespan() / unit > least) {
                long budget = best.isEmpty()
                        ? Math.min(total, least + (least - first) / 3)
                        : (least + best.get().makespan() / unit - 1) / 2;
                Optional<Cover> cover = cover(budget * unit, OptionalInt.of(salesmen));
                if (cover.isPresent()) {
                    best = cover;
                } else {
                    least = budget + 1;
                }
            }
            return best.get();
        }

        /** Returns a cover by at most so many salesmen, or by the fewest if no number is given. */
        private Optional<Cover> cover(long budget, OptionalInt salesmen) {
            lines.accept(() -> "B = " + units(budget));
            if (tree.radius() > budget) {
                lines.accept(() -> "  A vertex lies at distance " + units(tree.radius()) + ", so there is no cover.");
                return Optional.empty();
            }
            PaddedTree padded = PaddedTree.of(tree);
            lines.accept(() -> Narration.padding(padded));
            ConfigurationIlp ilp = new ConfigurationIlp(padded, Configurations.occurring(padded, budget, limit));
            Narration.configurations(ilp.configurations()).forEach(line -> lines.accept(() -> line));
            TreeFoldForm form = TreeFoldForm.of(ilp);
            lines.accept(() -> Narration.ilp(ilp));
            lines.accept(() -> Narration.form(form));
            ProgramAnswer answer = augment(form, salesmen);
            int count = answer.objective().orElseThrow().intValueExact();
            boolean enough = salesmen.isPresent() && count <= salesmen.getAsInt();
            if (!enough && !answer.isProved()) {
                throw limit.isReached()
                        ? new LimitReachedException(answer.reason())
                        : ReductionLimits.exceeded(answer.reason());
            }
            lines.accept(() -> "     It ends at " + count + ": " + answer.reason() + ".");
            if (salesmen.isPresent() && !enough) {
                lines.accept(() -> "  So " + salesmen.getAsInt() + " cannot cover the tree within this B (Lemma 3).");
                return Optional.empty();
            }
            Reconstruction copies =
                    Reconstruction.of(ilp, form.toSolution(answer.point().orElseThrow()));
            lines.accept(() -> Narration.reconstruction(copies));
            return Optional.of(copies.cover());
        }

        private ProgramAnswer augment(TreeFoldForm form, OptionalInt salesmen) {
            Tree padded = form.ilp().padded().tree();
            Cover alone = Cover.ofOwners(
                    padded, IntStream.range(0, padded.leafCount()).toArray());
            lines.accept(() -> "  5. Augmentation starts at " + alone.size() + ", one subtree per leaf (Lemma 3).");
            ProgramSolver solver = new ProgramSolver()
                    .withTrace((phase, step, value) -> lines.accept(
                            () -> "     A step leaves " + value + ". Bricks changed: " + step.changedBricks() + "."));
            return solver.withGoal(BigInteger.valueOf(salesmen.orElse(0)))
                    .improve(form.program(), form.toPoint(form.ilp().fromCover(alone)), limit);
        }

        private String units(long ticks) {
            return tree.toUnits(ticks).toPlainString();
        }
    }
}
