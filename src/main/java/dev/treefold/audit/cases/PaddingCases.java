package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of padding: a tree alone, since the checker tries every number of salesmen. */
public final class PaddingCases extends TreeCases<Tree> {

    @Override
    public Tree draw(SplitMix64 random, int size) {
        return anyTree(random, size);
    }

    @Override
    public Stream<Tree> shrink(Tree input) {
        return TreeShrinker.smaller(input);
    }

    @Override
    Stream<Tree> every(int vertices, int maxWeight) {
        return TreeEnumeration.upTo(vertices, maxWeight);
    }

    @Override
    Optional<Stream<Tree>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(Stream.of(subject.tree()));
    }

    @Override
    public CaseProfile profile(Tree input) {
        return CaseProfile.of(input);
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
