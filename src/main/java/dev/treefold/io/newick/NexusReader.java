package dev.treefold.io.newick;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.text.InputText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the trees in a NEXUS file. Of the other commands it heeds only those that give numbers to the taxa. */
final class NexusReader {
    private static final String MARK = "#NEXUS";

    private NexusReader() {}

    static boolean recognises(InputText text, NewickScanner scanner) {
        return scanner.peek() == '#' && text.content().regionMatches(true, scanner.at, MARK, 0, MARK.length());
    }

    static List<TreeStatement> trees(InputText text, NewickScanner scanner) {
        scanner.at += MARK.length();
        List<TreeStatement> trees = new ArrayList<>();
        Map<String, String> numbered = Map.of();
        Map<String, String> taxa = numbered;
        while (scanner.peek() != NewickScanner.END) {
            switch (scanner.word().toLowerCase(Locale.ROOT)) {
                case "taxlabels" -> numbered = taxonLabels(scanner);
                case "begin" -> taxa = numbered;
                case "translate" -> taxa = translation(text, scanner);
                case "tree", "utree" -> {
                    scanner.take('*');
                    String name = scanner.word();
                    if (!scanner.take('=')) {
                        throw scanner.unexpected("'=' after the tree's name");
                    }
                    trees.add(new TreeStatement(name, scanner.at, taxa));
                    scanner.skipTree();
                    continue;
                }
                default -> {}
            }
            scanner.skipCommand();
        }
        if (trees.isEmpty()) {
            throw text.errorOnLine(1, "this NEXUS file has no TREE command");
        }
        return trees;
    }

    /** Without a translation, a leaf may be a taxon's number from 1, unless that number is a taxon's name. */
    private static Map<String, String> taxonLabels(NewickScanner scanner) {
        Map<String, String> taxa = new HashMap<>();
        for (String label = scanner.word(); !label.isEmpty(); label = scanner.word()) {
            taxa.put(String.valueOf(taxa.size() + 1), label);
        }
        return taxa.values().stream().anyMatch(taxa::containsKey) ? Map.of() : taxa;
    }

    private static Map<String, String> translation(InputText text, NewickScanner scanner) {
        Map<String, String> taxa = new HashMap<>();
        do {
            String token = scanner.word();
            String name = scanner.label();
            if (token.isEmpty() != name.isEmpty() || (!token.isEmpty() && taxa.put(token, name) != null)) {
                throw text.errorAt(scanner.at, "the translate table must give " + quote(token) + " one name");
            }
        } while (scanner.take(',') && scanner.peek() != ';');
        if (scanner.peek() != ';') {
            throw scanner.unexpected("',' or ';' in the translate table");
        }
        return taxa;
    }
}
