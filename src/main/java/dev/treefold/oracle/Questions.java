package dev.treefold.oracle;

import dev.treefold.generate.PlantedTrees;
import dev.treefold.generate.PlantedTrees.Planted;
import dev.treefold.generate.SplitMix64;
import dev.treefold.oracle.CoverSample.Optimum;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses questions whose answers are not obvious. */
final class Questions {
    private Questions() {}

    /** Returns the question of this kind, leaving out whichever number it asks for. */
    static Question of(Kind kind, int salesmen, long makespan) {
        return switch (kind) {
            case LEAST_MAKESPAN -> Question.leastMakespan(salesmen);
            case FEWEST_SALESMEN -> Question.fewestSalesmen(makespan);
            case DECISION -> Question.decision(salesmen, makespan);
        };
    }

    /** The budget mostly lies between an easy bound and an easy cover, and so near the optimum. */
    static CoverSample about(Tree tree, Kind kind, SplitMix64 random) {
        int leaves = tree.leafCount();
        int salesmen = PlantedTrees.salesmen(leaves, random);
        int[] runs = IntStream.range(0, leaves)
                .map(i -> (int) ((long) i * salesmen / leaves))
                .toArray();
        long enough = Cover.ofOwners(tree, runs).makespan();
        long needed = Math.max(tree.radius(), tree.totalWeight() / salesmen);
        long budget = random.oneIn(3)
                ? random.pick(List.of(enough, Math.max(0, enough - 1), tree.radius(), Math.max(0, tree.radius() - 1)))
                : random.between(needed, enough);
        return new CoverSample(tree, of(kind, salesmen, budget));
    }

    /** Asks about the planted numbers, with the makespan lowered by so much. */
    static CoverSample at(Planted planted, Kind kind, long shortfall) {
        Optional<Optimum> optimum =
                Optional.of(new Optimum(planted.salesmen(), planted.makespan())).filter(any -> planted.isOptimum());
        return new CoverSample(planted.tree(), of(kind, planted.salesmen(), planted.makespan() - shortfall), optimum);
    }

    /** Half the yes-or-no questions are one short of the optimum. */
    static CoverSample planted(int leaves, Kind kind, SplitMix64 random) {
        return at(PlantedTrees.planted(leaves, random), kind, kind == Kind.DECISION ? random.between(0, 1) : 0);
    }

    /** Asks at the optimum or one step short of it. */
    static CoverSample tight(int leaves, Kind kind, SplitMix64 random) {
        CoverSample base = leaves > CoverProblem.EXHAUSTIVE_LEAVES
                ? planted(leaves, kind, random)
                : at(PlantedTrees.solved(leaves, random), kind, 0);
        int salesmen = base.optimum().orElseThrow().salesmen();
        long makespan = base.optimum().orElseThrow().makespan();
        if (random.oneIn(2)) {
            if (kind == Kind.LEAST_MAKESPAN || (kind == Kind.DECISION && salesmen > 1 && random.oneIn(4))) {
                salesmen = Math.max(1, salesmen - 1);
            } else {
                makespan = Math.max(0, makespan - 1);
            }
        }
        return new CoverSample(base.tree(), of(kind, salesmen, makespan), base.optimum());
    }
}
