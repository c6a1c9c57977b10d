package dev.treefold.io.table;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The row that a table of vertices has for its root. Tools give the root no parent, itself for a parent, or a mark
 * such as NA, and for its length nothing, a mark or 0.
 */
record RootRow(String parent, String vertex, String weight, int line) {
    /** What databases, R and pandas write for a missing value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|null|nil|none|nan|#?n/?a|<na>|\\\\N");

    /** What parent arrays write for the root's parent. */
    private static final Pattern NO_NUMBER = Pattern.compile("-(1([.,]0+)?)?");

    static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.matcher(cell).matches();
    }

    static boolean meansNoParent(String cell) {
        return isMissing(cell) || NO_NUMBER.matcher(cell).matches();
    }

    boolean isOwnParent() {
        return parent.equals(vertex);
    }

    /** Returns whether the parent is a mark such as NA, which may yet turn out to be a vertex's name. */
    boolean isMarked() {
        return !parent.isEmpty() && !isOwnParent();
    }

    boolean isWeightless() {
        return isMissing(weight) || weight.equals("-") || StringUtils.containsOnly(weight, "0.,");
    }
}
