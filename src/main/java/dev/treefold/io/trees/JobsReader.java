package dev.treefold.io.trees;

import static dev.treefold.io.text.Wording.count;

import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.text.InputText;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Reads the benchmark formats that describe a star: P||Cmax, and bin packing as BPPLIB, OR-Library or VPSolver has it. */
public final class JobsReader {
    private static final String ROOT = "root";
    private static final Pattern NAMED_PROBLEM =
            Pattern.compile("\\s*+(\\d++\\h*+\n\\s*+)?(?!c\\s)\\p{Alpha}.*+\n\\s*+\\S++\\h++\\S++\\h++\\S");

    /** As BPPLIB this would be one item with more after it. */
    private static final Pattern ONE_DIMENSION =
            Pattern.compile("\\s*+1\\h*+\n\\s*+\\S++\\h*+\n\\s*+\\d++\\h*+\n\\s*+\\d\\S*+\\h++\\d");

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

    /** OR-Library's files name each problem, where BPPLIB's hold numbers only. */
    public static ParsedTree binPacking(InputText text, Optional<String> pick) {
        JobsReader reader = new JobsReader(text, "item");
        if (NAMED_PROBLEM.matcher(text.content()).lookingAt()) {
            return reader.orLibrary(pick);
        }
        Picking.index(text, List.of(""), pick, "problem");
        return ONE_DIMENSION.matcher(text.content()).lookingAt() ? vectorPacking(text) : reader.bpplib();
    }

    public static ParsedTree vectorPacking(InputText text) {
        return new JobsReader(text, "item").vectorPacking();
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

    private ParsedTree bpplib() {
        int entries = size("the number of items");
        BigDecimal capacity = notNegative("the capacity");
        // The first entry settles the layout: a file that mixes the two has no single reading.
        boolean counted = wordsOnLine() == 0 && hasWord() && wordsOnLine() == 2;
        return packing(capacity, entries, counted, counted || wordsOnLine() == 1);
    }

    private ParsedTree vectorPacking() {
        int dimensions = whole("the number of dimensions", 1);
        if (dimensions > 1) {
            throw error(
                    "the items have " + dimensions + " dimensions, and only packing in one dimension is subtree cover");
        }
        BigDecimal capacity = notNegative("the capacity");
        int entries = size("the number of item types");
        return packing(capacity, entries, true, wordsOnLine() == 0 && hasWord() && wordsOnLine() == 2);
    }

    private ParsedTree packing(BigDecimal capacity, int entries, boolean counted, boolean oneToALine) {
        String one = counted ? "'size count' line" : "size";
        for (int entry = 0; entry < entries; entry++) {
            requireMore(entries, entry, one, one + "s");
            if (oneToALine && wordsOnLine() != (counted ? 2 : 1)) {
                throw error("expected " + (counted ? "a size and a count" : "one size") + ", as on the lines above");
            }
            BigDecimal size = notNegative("the size");
            for (int copies = counted ? size("the count") : 1; copies > 0; copies--) {
                add(size);
            }
        }
        if (hasWord()) {
            throw surplus(entries, one, one + "s");
        }
        return star(Question.fewestSalesmen(capacity));
    }

    /** Goes through the file once for the problems' names, and again for the items of the one picked. */
    private ParsedTree orLibrary(Optional<String> pick) {
        List<String> names = new ArrayList<>();
        new JobsReader(text, leafPrefix).problems(-1, names);
        return star(Question.fewestSalesmen(problems(Picking.index(text, names, pick, "problem"), new ArrayList<>())));
    }

    /** Lists every problem's name, adds the items of the one kept, and returns its capacity. */
    private BigDecimal problems(int kept, List<String> names) {
        int promised =
                Character.isDigit(text.content().stripLeading().charAt(0)) ? whole("the number of problems", 1) : -1;
        BigDecimal keptCapacity = BigDecimal.ZERO;
        while (hasWord()) {
            boolean keep = names.size() == kept;
            names.add(words.nextToken("").strip());
            if (!hasWord() || wordsOnLine() != 3) {
                throw error(
                        "expected a problem's name, then a line with its capacity, its number of items and its best known count");
            }
            BigDecimal capacity = notNegative("the capacity");
            int items = whole("the number of items", 0);
            number("the best known count");
            for (int item = 0; item < items; item++) {
                requireMore(items, item, "size", "sizes");
                BigDecimal size = notNegative("the size");
                if (keep) {
                    add(size);
                }
            }
            keptCapacity = keep ? capacity : keptCapacity;
        }
        if (promised >= 0 && promised != names.size()) {
            throw text.errorOnLine(
                    1,
                    "the header promises " + count(promised, "problem", "problems") + ", but the file holds "
                            + names.size());
        }
        return keptCapacity;
    }

    private BigDecimal notNegative(String what) {
        BigDecimal number = number(what);
        if (number.signum() < 0) {
            throw error(what + " " + number + " is negative");
        }
        return number;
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
