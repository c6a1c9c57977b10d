package dev.treefold.io.trees;

import static dev.treefold.io.text.Wording.count;

import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.text.InputText;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Optional;
import java.util.StringTokenizer;

/** Reads the two benchmark formats that describe a star: P||Cmax for scheduling and BPPLIB for bin packing. */
public final class JobsReader {
    private static final String ROOT = "root";

    private final InputText text;
    private final ParsedEdges edges;
    private final String leafPrefix;
    private final Iterator<String> lines;
    private StringTokenizer words = new StringTokenizer("");
    private int linesRead;

    /** The line of the latest word. */
    private int line = 1;

    private JobsReader(InputText text, String leafPrefix) {
        this.text = text;
        this.edges = new ParsedEdges(text, position -> "line " + position);
        this.leafPrefix = leafPrefix;
        this.lines = text.content().lines().iterator();
        edges.vertex(ROOT);
    }

    public static ParsedTree scheduling(InputText text) {
        return new JobsReader(text, "job").scheduling();
    }

    public static ParsedTree binPacking(InputText text) {
        return new JobsReader(text, "item").binPacking();
    }

    private ParsedTree scheduling() {
        String header = "the line 'p p_cmax JOBS MACHINES'";
        if (!word(header).equalsIgnoreCase("p") || !word(header).equalsIgnoreCase("p_cmax") || wordsOnLine() < 2) {
            throw error("expected " + header);
        }
        int jobs = size("the number of jobs");
        int machines = whole("the number of machines", 1);
        BigDecimal last = BigDecimal.ONE;
        while (edges.size() < jobs) {
            requireMore(jobs, last.signum() == 0 ? edges.size() - 1 : edges.size(), "job", "jobs");
            last = number("the duration");
            add(last);
        }
        if (!hasWord() && last.signum() == 0) {
            throw error("the header promises " + count(jobs, "job", "jobs") + ", but the closing 0 comes after "
                    + (jobs - 1) + "; if the last duration is 0, add another 0");
        }
        if (hasWord() && (number("the duration").signum() != 0 || hasWord())) {
            throw surplus(jobs, "job", "jobs");
        }
        return star(Question.leastMakespan(machines));
    }

    private ParsedTree binPacking() {
        int entries = size("the number of items");
        BigDecimal capacity = number("the capacity");
        if (capacity.signum() < 0) {
            throw error("the capacity cannot be negative");
        }
        // The first entry settles the layout: a file that mixes the two has no single reading.
        boolean counted = wordsOnLine() == 0 && hasWord() && wordsOnLine() == 2;
        boolean oneToALine = !counted && wordsOnLine() == 1;
        String one = counted ? "'size count' line" : "size";
        for (int entry = 0; entry < entries; entry++) {
            requireMore(entries, entry, one, one + "s");
            if ((counted && wordsOnLine() != 2) || (oneToALine && wordsOnLine() != 1)) {
                throw error("expected " + (counted ? "a size and a count" : "one size") + ", as on the lines above");
            }
            BigDecimal size = number("the size");
            if (size.signum() < 0) {
                throw error("the size " + size + " is negative");
            }
            for (int copies = counted ? size("the count") : 1; copies > 0; copies--) {
                add(size);
            }
        }
        if (hasWord()) {
            throw surplus(entries, one, one + "s");
        }
        return star(Question.fewestSalesmen(capacity));
    }

    private void add(BigDecimal weight) {
        edges.add(0, edges.vertex(leafPrefix + (edges.size() + 1)), weight, line);
    }

    private ParsedTree star(Question question) {
        return new ParsedTree(edges, Optional.of(ROOT), Optional.of(question));
    }

    private void requireMore(int promised, int found, String one, String many) {
        if (!hasWord()) {
            throw error("the header promises " + count(promised, one, many) + ", but the file ends after " + found);
        }
    }

    private InputException surplus(int promised, String one, String many) {
        return error("the header promises " + count(promised, one, many) + ", but more follow");
    }

    /** Reads a number of leaves to come, refusing it before any is made if they would be too many. */
    private int size(String what) {
        BigDecimal size = number(what);
        if (size.compareTo(BigDecimal.valueOf(Tree.MAX_VERTICES - edges.size())) >= 0) {
            throw error(what + " takes the tree past the limit of " + count(Tree.MAX_VERTICES, "vertex", "vertices")
                    + "; split the instance");
        }
        return whole(what, size, 0);
    }

    private int whole(String what, int least) {
        return whole(what, number(what), least);
    }

    private int whole(String what, BigDecimal value, int least) {
        try {
            return Numerals.parseCount(value.toString(), least);
        } catch (NumberFormatException e) {
            throw error(what + " " + e.getMessage());
        }
    }

    private BigDecimal number(String what) {
        try {
            return Numerals.parse(word(what));
        } catch (NumberFormatException e) {
            throw error(what + " " + e.getMessage());
        }
    }

    private String word(String what) {
        if (!hasWord()) {
            throw error("the file ends before " + what);
        }
        return words.nextToken();
    }

    private int wordsOnLine() {
        return words.countTokens();
    }

    /** Moves past empty lines and comments, which begin with "#" or, as in DIMACS files, with the word "c". */
    private boolean hasWord() {
        while (!words.hasMoreTokens() && lines.hasNext()) {
            String next = lines.next().replace('\t', ' ').replace('\u00A0', ' ').strip();
            linesRead++;
            if (!next.isEmpty() && !next.startsWith("#") && !(next + " ").regionMatches(true, 0, "c ", 0, 2)) {
                words = new StringTokenizer(next);
                line = linesRead;
            }
        }
        return words.hasMoreTokens();
    }

    private InputException error(String cause) {
        return text.errorOnLine(line, cause);
    }
}
