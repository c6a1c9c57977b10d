package dev.treefold.audit;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The cases of padding: a tree alone, since the checker tries every number of salesmen. */
final class PaddingCases extends CasesOfTrees<Tree> {

    @Override
    public Tree draw(RandomGenerator random, int size) {
        return DrawnTrees.anyWeights(random, size);
    }

    @Override
    public Stream<Tree> shrink(Tree input) {
        return SmallerTree.of(input).map(SmallerTree::tree);
    }

    @Override
    Stream<Tree> every(int vertices, int maxWeight) {
        return AllTrees.upTo(vertices, maxWeight);
    }

    @Override
    Optional<Stream<Tree>> onTree(Subject.OfTree subject, RandomGenerator random, Limit limit) {
        return Optional.of(Stream.of(subject.tree()));
    }

    @Override
    public void write(Tree input, Fields.Writer out) {
        out.tree("tree", input);
    }

    @Override
    public Tree read(Fields.Reader in) {
        return in.tree("tree");
    }
}
