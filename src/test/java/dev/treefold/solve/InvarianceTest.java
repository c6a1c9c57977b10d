package dev.treefold.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.Choices;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Changes of a tree whose effect on the optimum is known without solving it. */
class InvarianceTest {
    record Job(Tree tree, int salesmen, Method method) {
        BigDecimal optimum(Tree changed) {
            Answer answer = Treefold.solve(
                    changed,
                    Question.leastMakespan(salesmen),
                    Options.defaults().withMethod(method));
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            return answer.value().orElseThrow();
        }
    }

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.lists();
    }

    @Provide
    Arbitrary<Job> jobs() {
        return Combinators.combine(
                        TreeArbitraries.upTo(12).filter(tree -> tree.leafCount() <= 8),
                        Arbitraries.integers().between(1, 4),
                        Arbitraries.of(Method.AUTO, Method.EXHAUSTIVE, Method.PROFILES))
                .as(Job::new);
    }

    @Property
    void relabellingAndReorderingChangeNothing(@ForAll("jobs") Job job, @ForAll("choices") List<Integer> drawn) {
        Tree tree = job.tree();
        Choices choices = new Choices(drawn);
        List<Integer> label = shuffled(0, tree.size(), choices);
        TreeBuilder changed = Tree.rootedAt("v" + label.get(0));
        for (int v : shuffled(1, tree.size(), choices)) {
            String child = "v" + label.get(v);
            String parent = "v" + label.get(tree.parent(v));
            boolean flip = choices.flip();
            changed.edge(flip ? child : parent, flip ? parent : child, tree.weight(v));
        }
        assertThat(job.optimum(changed.build())).isEqualTo(job.optimum(tree));
    }

    @Property
    void scalingScalesTheOptimum(@ForAll("jobs") Job job, @ForAll @IntRange(min = 1, max = 999) int hundredths) {
        Tree tree = job.tree();
        BigDecimal factor = BigDecimal.valueOf(hundredths, 2);
        TreeBuilder changed = Tree.rootedAt(tree.name(0));
        for (int v = 1; v < tree.size(); v++) {
            changed.edge(tree.name(tree.parent(v)), tree.name(v), factor.multiply(BigDecimal.valueOf(tree.weight(v))));
        }
        assertThat(job.optimum(changed.build()))
                .isEqualByComparingTo(job.optimum(tree).multiply(factor));
    }

    @Property
    void subdividingEdgesChangesNothing(@ForAll("jobs") Job job, @ForAll("choices") List<Integer> drawn) {
        Tree tree = job.tree();
        Choices choices = new Choices(drawn);
        TreeBuilder changed = Tree.rootedAt(tree.name(0));
        for (int v = 1; v < tree.size(); v++) {
            long upper = choices.between(0L, tree.weight(v) + 1);
            changed.edge(tree.name(tree.parent(v)), "mid" + v, upper)
                    .edge("mid" + v, tree.name(v), tree.weight(v) - upper);
        }
        assertThat(job.optimum(changed.build())).isEqualTo(job.optimum(tree));
    }

    @Property
    void aStemAboveTheRootAddsItsWeight(@ForAll("jobs") Job job, @ForAll @IntRange(max = 50) int stem) {
        Tree tree = job.tree();
        TreeBuilder changed = Tree.rootedAt("top").edge("top", tree.name(0), stem);
        for (int v = 1; v < tree.size(); v++) {
            changed.edge(tree.name(tree.parent(v)), tree.name(v), tree.weight(v));
        }
        assertThat(job.optimum(changed.build())).isEqualTo(job.optimum(tree).add(BigDecimal.valueOf(stem)));
    }

    private static List<Integer> shuffled(int from, int to, Choices choices) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(from, to).boxed().toList());
        for (int i = 1; i < numbers.size(); i++) {
            Collections.swap(numbers, i, i - choices.below(i + 1));
        }
        return numbers;
    }
}
