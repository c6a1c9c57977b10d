package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.bruteforce.ExtremalElement;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import dev.treefold.program.Node;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * No smaller λ serves in Lemma 1: for any blocks, some shape has a Graver element with exactly λ nonzero bricks. The
 * claim is ours. Only a case's blocks matter.
 */
public final class LeastLambda implements Lemma<TreeFoldProgram> {
    private static final long WORK_ON_PLAIN_FORM = 60_000;

    private final BiFunction<List<IntMatrix>, Limit, BigInteger> recipe;
    private final boolean plainFormToo;

    /** Checks {@link Sparsity#lambda}, and {@link Sparsity#plainLambda} where it is quick. */
    public LeastLambda() {
        recipe = Sparsity::lambda;
        plainFormToo = true;
    }

    /** Checks another recipe. */
    public LeastLambda(BiFunction<List<IntMatrix>, Limit, BigInteger> recipe) {
        this.recipe = recipe;
        plainFormToo = false;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        List<IntMatrix> blocks = program.blocks();
        Optional<ExtremalElement> built = ExtremalElement.longest(blocks, limit);
        if (built.isPresent() && !built.get().isGraverElement(limit)) {
            return Verdict.violated("the construction gives " + built.get() + ", which is not a Graver element");
        }
        BigInteger bricks =
                BigInteger.valueOf(built.map(element -> element.bricks().size()).orElse(0));
        String witness = built.map(element -> "the Graver element " + element + " has " + bricks + " nonzero bricks")
                .orElse("no shape has a Graver element");
        Optional<BigInteger> plain = plainFormToo
                ? OptionalWork.within(WORK_ON_PLAIN_FORM, limit, part -> Sparsity.plainLambda(blocks, part))
                : Optional.empty();
        Optional<BigInteger> wrong = Stream.concat(Stream.of(recipe.apply(blocks, limit)), plain.stream())
                .filter(lambda -> !lambda.equals(bricks))
                .findFirst();
        if (wrong.isPresent()) {
            return Verdict.violated("lambda = " + wrong.get() + ", but at best " + witness);
        }
        return built.isEmpty()
                ? Verdict.vacuous(witness)
                : Verdict.held(witness + ", and that is lambda")
                        .noting("four bricks", bricks.intValueExact() >= 4)
                        .noting(
                                "an element that branches at three levels",
                                branchings(built.get().program()) >= 3)
                        .noting("the plain recipe too", plain.isPresent());
    }

    private static long branchings(TreeFoldProgram shape) {
        return shape.nodes().stream()
                        .collect(Collectors.groupingBy(Node::depth, Collectors.counting()))
                        .values()
                        .stream()
                        .distinct()
                        .count()
                - 1;
    }
}
