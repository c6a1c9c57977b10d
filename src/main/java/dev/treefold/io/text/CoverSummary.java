package dev.treefold.io.text;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A cover that is too long to list, in about one screen. */
public final class CoverSummary {
    private static final int MOST_SALESMEN = 8;
    private static final int SAMPLE_SALESMEN = 3;
    private static final int MOST_LEAVES = 8;
    private static final int WEIGHT_CLASSES = 6;
    private static final int MOST_PATTERNS = 16;

    /** Up to this many bins are easier to read with their items' names. */
    private static final int FEW_BINS = 10;

    private static final String ALL =
            "--tours prints every tour, and --json or -o FILE gives every salesman's leaves.\n";

    private CoverSummary() {}

    /** Returns the first salesmen with some of their leaves, after a table of the weights if there are many. */
    public static String salesmen(Cover cover) {
        boolean many = cover.size() > MOST_SALESMEN;
        StringBuilder text = new StringBuilder(many ? weights(cover) + "\n" : "");
        for (int i = 0; i < (many ? SAMPLE_SALESMEN : cover.size()); i++) {
            int[] leaves = cover.subtrees().get(i).leaves();
            text.append(heading(cover, i))
                    .append(Arrays.stream(leaves)
                            .limit(MOST_LEAVES)
                            .mapToObj(leaf -> Wording.name(cover.tree(), leaf))
                            .collect(Collectors.joining(
                                    ", ", "  leaves ", leaves.length > MOST_LEAVES ? ", ...\n" : "\n")));
        }
        if (many) {
            text.append("... and ")
                    .append(Wording.count(cover.size() - SAMPLE_SALESMEN, "more salesman", "more salesmen"))
                    .append('\n');
        }
        return text + "\n" + ALL;
    }

    public static String heading(Cover cover, int index) {
        Subtree subtree = cover.subtrees().get(index);
        return "Salesman " + (index + 1) + ": weight " + Wording.weight(cover.tree(), subtree.weight())
                + ", tour length " + subtree.tourLength().toPlainString() + ", "
                + Wording.leaves(subtree.leaves().length) + "\n";
    }

    /** Counts the salesmen in a few equal ranges of weight, the heaviest first. */
    private static String weights(Cover cover) {
        long makespan = cover.makespan();
        long lightest =
                cover.subtrees().stream().mapToLong(Subtree::weight).min().orElseThrow();
        long width = (makespan - lightest) / WEIGHT_CLASSES + 1;
        StringBuilder text = new StringBuilder(" Salesmen  Weight\n");
        cover.subtrees().stream()
                .collect(Collectors.groupingBy(
                        subtree -> (makespan - subtree.weight()) / width,
                        TreeMap::new,
                        Collectors.summarizingLong(Subtree::weight)))
                .values()
                .forEach(range -> text.append(column(range.getCount()))
                        .append(Wording.weight(cover.tree(), range.getMin()))
                        .append(
                                range.getMin() == range.getMax()
                                        ? ""
                                        : " to " + Wording.weight(cover.tree(), range.getMax()))
                        .append('\n'));
        return text.toString();
    }

    /** Returns a star's cover as cutting patterns with their counts, if it has at least two bins to a pattern. */
    public static Optional<String> patterns(Cover cover) {
        Tree tree = cover.tree();
        if (tree.leafCount() != tree.size() - 1 || cover.size() <= FEW_BINS) {
            return Optional.empty();
        }
        Map<Map<Long, Integer>, Integer> counts = new LinkedHashMap<>();
        for (Subtree subtree : cover.subtrees()) {
            Map<Long, Integer> pattern = new TreeMap<>(Comparator.reverseOrder());
            Arrays.stream(subtree.leaves()).forEach(leaf -> pattern.merge(tree.weight(leaf), 1, Integer::sum));
            counts.merge(pattern, 1, Integer::sum);
        }
        if (2 * counts.size() > cover.size()) {
            return Optional.empty();
        }
        List<Map.Entry<Map<Long, Integer>, Integer>> commonest = new ArrayList<>(counts.entrySet());
        commonest.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        // A cutting plan is of no use in part, and an optimal one needs only about as many patterns as sizes.
        long sizes = counts.keySet().stream()
                .flatMap(pattern -> pattern.keySet().stream())
                .distinct()
                .count();
        int shown = commonest.size() <= MOST_PATTERNS + 3 * Math.min(sizes, 100) ? commonest.size() : MOST_PATTERNS;
        StringBuilder text = new StringBuilder("    Count  Pattern (pieces x size)\n");
        commonest
                .subList(0, shown)
                .forEach(entry -> text.append(column(entry.getValue())).append(pattern(tree, entry.getKey())));
        if (shown < commonest.size()) {
            text.append("... and ")
                    .append(Wording.count(commonest.size() - shown, "rarer pattern", "rarer patterns"))
                    .append('\n');
        }
        return Optional.of(text + "\n" + ALL);
    }

    private static String pattern(Tree tree, Map<Long, Integer> pieces) {
        long weight = pieces.entrySet().stream()
                .mapToLong(size -> size.getKey() * size.getValue())
                .sum();
        String terms = pieces.entrySet().stream()
                .map(size -> size.getValue() + " x " + Wording.weight(tree, size.getKey()))
                .collect(Collectors.joining(" + "));
        return StringUtils.abbreviate(terms, 400) + " = " + Wording.weight(tree, weight) + "\n";
    }

    private static String column(long count) {
        return String.format(Locale.ROOT, "%,9d  ", count);
    }
}
