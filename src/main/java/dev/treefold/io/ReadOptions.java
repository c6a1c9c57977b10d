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

    // Each is set only on a fresh copy, so options are immutable once they are returned.
    Optional<Format> format = Optional.empty();
    OptionalInt round = OptionalInt.empty();
    Optional<DecimalMark> decimalMark = Optional.empty();
    List<String> columns = List.of();
    Optional<String> pick = Optional.empty();
    OptionalInt lengthField = OptionalInt.empty();
    final Consumer<String> warnings;

    private ReadOptions(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns options that say nothing. Whatever the reader skips or assumes is told to {@code warnings}. */
    public static ReadOptions warningTo(Consumer<String> warnings) {
        return new ReadOptions(warnings);
    }

    public ReadOptions withFormat(Format format) {
        return with(copy -> copy.format = Optional.of(format));
    }

    /** Rounds every weight to this many decimal places, halves upwards. A negative one may round to 0. */
    public ReadOptions withRounding(int decimals) {
        Validate.inclusiveBetween(
                0, Tree.MAX_SCALE, decimals, "the decimal places must be from 0 to " + Tree.MAX_SCALE);
        return with(copy -> copy.round = OptionalInt.of(decimals));
    }

    /** Settles how an edge list's 1,234 or 1.234 is read. */
    public ReadOptions withDecimalMark(DecimalMark mark) {
        return with(copy -> copy.decimalMark = Optional.of(mark));
    }

    /**
     * Names an edge list's columns by their headings: the first end, the second end and, if any, the weight. In
     * networkx's files they are {@code source}, {@code target} and an attribute.
     */
    public ReadOptions withColumns(List<String> headings) {
        Validate.isTrue(
                (headings.size() == 2 || headings.size() == 3)
                        && headings.stream().map(Headings::plain).distinct().count() == headings.size(),
                "name two or three different columns: FROM,TO or FROM,TO,WEIGHT");
        return with(copy -> copy.columns = List.copyOf(headings));
    }

    /** Picks one of a file's several trees or problems, by its name or else by its number from 1. */
    public ReadOptions withPick(String nameOrNumber) {
        return with(copy -> copy.pick = Optional.of(nameOrNumber));
    }

    /** Says which field is the length, 1 or 2, where a Newick node has two after colons. */
    public ReadOptions withLengthField(int field) {
        Validate.inclusiveBetween(1, 2, field, "the length's field must be 1 or 2");
        return with(copy -> copy.lengthField = OptionalInt.of(field));
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions(warnings);
        copy.format = format;
        copy.round = round;
        copy.decimalMark = decimalMark;
        copy.columns = columns;
        copy.pick = pick;
        copy.lengthField = lengthField;
        change.accept(copy);
        return copy;
    }
}
