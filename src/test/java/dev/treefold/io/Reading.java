package dev.treefold.io;

import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One reading of a text, in a form that is easy to state. In the text, a tilde stands for a line end. */
record Reading(Instance instance, List<String> warnings) {
    static Reading of(String content) {
        return of(content, options -> options);
    }

    static Reading of(String content, UnaryOperator<ReadOptions> settings) {
        List<String> warnings = new ArrayList<>();
        Text text = new Text("input", content.replace('~', '\n'));
        return new Reading(
                TreeFile.parse(text, settings.apply(ReadOptions.warningTo(warnings::add)))
                        .instance(),
                warnings);
    }

    /** Returns the edges in depth-first order, each as parent>child:weight. */
    String edges() {
        Tree tree = instance.tree();
        return IntStream.range(1, tree.size())
                .mapToObj(v -> tree.name(tree.parent(v)) + ">" + tree.name(v) + ":"
                        + tree.toUnits(tree.weight(v)).toPlainString())
                .collect(Collectors.joining(" "));
    }
}
