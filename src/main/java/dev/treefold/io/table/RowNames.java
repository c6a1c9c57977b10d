package dev.treefold.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** R's write.table puts a name before each row, and no heading above the names. */
final class RowNames {
    private RowNames() {}

    /** Returns whether every row has one cell more than the header, and no two begin alike. */
    static boolean fit(List<String> header, List<List<String>> rows) {
        return !rows.isEmpty()
                && rows.stream().allMatch(row -> row.size() == header.size() + 1)
                && rows.stream().anyMatch(row -> !row.get(header.size()).isEmpty())
                && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
    }

    /**
     * Returns whether rows that {@link #fit} surely begin with names. The extra cell could also be the last: a weight
     * without a heading, or the part after a decimal comma.
     *
     * @param columns the columns as they would be without row names
     * @param quoted whether the header and every row begin with a quote, as R's do by default
     */
    static boolean areCertain(EdgeColumns columns, List<List<String>> rows, boolean quoted) {
        boolean numbers = rows.stream().allMatch(row -> StringUtils.isNumeric(row.get(0)));
        boolean weighted = columns.weight() != EdgeColumns.NONE;
        boolean lastIsAccountedFor = weighted && columns.separator() != Separator.COMMA;
        if (quoted) {
            return numbers || lastIsAccountedFor;
        }
        int weight = weighted ? columns.weight() : columns.width();
        boolean wordForWeight = rows.stream().noneMatch(row -> WeightColumn.looksNumeric(row.get(weight)));
        boolean counting =
                IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).get(0).equals(String.valueOf(i + 1)));
        return (numbers && weighted && wordForWeight) || (counting && (lastIsAccountedFor || wordForWeight));
    }
}
