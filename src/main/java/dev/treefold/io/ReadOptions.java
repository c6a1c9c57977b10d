package dev.treefold.io;

import dev.treefold.io.table.Headings;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.commons.lang3.Validate;

/** What the user says about a tree's file. Whatever is not said is worked out, or refused if it is ambiguous. */
public final class ReadOptions {
    /** The character between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    final Optional<Format> format;
    final OptionalInt round;
    final Optional<DecimalMark> decimalMark;
    final List<String> columns;
    final Consumer<String> warnings;

    private ReadOptions(
            Optional<Format> format,
            OptionalInt round,
            Optional<DecimalMark> decimalMark,
            List<String> columns,
            Consumer<String> warnings) {
        this.format = format;
        this.round = round;
        this.decimalMark = decimalMark;
        this.columns = columns;
        this.warnings = warnings;
    }

    /** Returns options that say nothing. Whatever the reader skips or assumes is told to {@code warnings}. */
    public static ReadOptions warningTo(Consumer<String> warnings) {
        return new ReadOptions(Optional.empty(), OptionalInt.empty(), Optional.empty(), List.of(), warnings);
    }

    public ReadOptions withFormat(Format format) {
        return new ReadOptions(Optional.of(format), round, decimalMark, columns, warnings);
    }

    /** Rounds every weight to this many decimal places, halves upwards. */
    public ReadOptions withRounding(int decimals) {
        Validate.inclusiveBetween(
                0, Tree.MAX_SCALE, decimals, "the decimal places must be from 0 to " + Tree.MAX_SCALE);
        return new ReadOptions(format, OptionalInt.of(decimals), decimalMark, columns, warnings);
    }

    /** Settles how an edge list's 1,234 or 1.234 is read. */
    public ReadOptions withDecimalMark(DecimalMark mark) {
        return new ReadOptions(format, round, Optional.of(mark), columns, warnings);
    }

    /** Names an edge list's columns by their headings: the first end, the second end and, if any, the weight. */
    public ReadOptions withColumns(List<String> headings) {
        Validate.isTrue(
                (headings.size() == 2 || headings.size() == 3)
                        && headings.stream().map(Headings::plain).distinct().count() == headings.size(),
                "name two or three different columns: FROM,TO or FROM,TO,WEIGHT");
        return new ReadOptions(format, round, decimalMark, List.copyOf(headings), warnings);
    }
}
