package dev.treefold.io.table;

import dev.treefold.io.table.LayoutSniffer.Layout;
import dev.treefold.io.text.InputText;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** pandas writes a column of whole numbers as 1.0, 2.0 if one is missing, as the root's parent is, and the other as 1, 2. */
final class FloatIds {
    /** Past 15 digits a double may have changed the id. */
    private static final Pattern FLOAT = Pattern.compile("-?(0|[1-9]\\d{0,14})[.,]0+");

    private final int column;
    private final int other;
    private final Set<String> wholes = new HashSet<>();
    private final Set<String> others = new HashSet<>();
    private boolean consistent = true;

    private FloatIds(int column, int other) {
        this.column = column;
        this.other = other;
    }

    /**
     * Returns the column of ends in which every id is such a float, if the other has none and they share an id. Else
     * it returns {@link EdgeColumns#NONE}, and 1.0 and 1 stay two names.
     */
    static int column(InputText text, Layout layout) {
        EdgeColumns columns = layout.columns();
        for (FloatIds ids :
                List.of(new FloatIds(columns.from(), columns.to()), new FloatIds(columns.to(), columns.from()))) {
            // The first rows spare most files a second reading.
            layout.sample().stream().filter(columns::fit).forEach(ids::note);
            if (ids.consistent && !ids.wholes.isEmpty()) {
                columns.separator().forEachRow(text, layout.offset(), layout.line(), (row, line) -> ids.note(row));
                if (ids.consistent && !Collections.disjoint(ids.wholes, ids.others)) {
                    return ids.column;
                }
            }
        }
        return EdgeColumns.NONE;
    }

    private void note(List<String> row) {
        String id = EdgeColumns.cell(row, column);
        if (FLOAT.matcher(id).matches()) {
            wholes.add(whole(id));
        } else {
            consistent &= RootRow.isMissing(id);
        }
        others.add(EdgeColumns.cell(row, other));
        consistent &= !FLOAT.matcher(EdgeColumns.cell(row, other)).matches();
    }

    /** Returns an id of the column as the other column spells it. */
    static String whole(String id) {
        int mark = StringUtils.indexOfAny(id, '.', ',');
        return mark < 0 ? id : id.substring(0, mark);
    }
}
