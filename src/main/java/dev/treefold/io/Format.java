package dev.treefold.io;

import dev.treefold.io.networkx.AttributeListReader;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Quoting;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;

/** The formats that a tree can be read from. spec/formats.md describes them. */
public enum Format {
    EDGES,
    JSON,
    NEWICK,
    PCMAX,
    BPP,
    VBP;

    private static final int HEAD = 1 << 16;
    private static final Pattern JSON_START = Pattern.compile("\\[\\s*+\\{\\s*+\"|\\{\\s*+[\"}]");
    private static final Pattern OR_LIBRARY_START = Pattern.compile(
            "\\d++\\s++\\p{Alpha}\\S*+\\h*+\n\\s*+[\\d.]++\\h++\\d++\\h++\\d++\\h*+\n\\s*+[\\d.]++\\h*+(\n|$)");
    private static final Pattern NAMED_TREE = Pattern.compile("[^\\s(),;]++ ?\\([^();]*?[(,]");
    private static final Pattern PROBLEM_LINE = Pattern.compile("(?im)^\\h*+p\\h++p_cmax\\b");

    /**
     * Returns the format with this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Format named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "edges", "csv", "tsv" -> EDGES;
            case "json" -> JSON;
            case "newick", "nexus" -> NEWICK;
            case "pcmax", "p_cmax" -> PCMAX;
            case "bpp", "orlib" -> BPP;
            case "vbp" -> VBP;
            default ->
                throw new IllegalArgumentException(
                        Quoting.quote(name) + " is not a format; choose edges, json, newick, pcmax, bpp or vbp");
        };
    }

    /** Goes by the content where that is telling, and by the file's extension where it is not. */
    static Format of(Text text) {
        String content = text.content().strip();
        String head = content.substring(0, Math.min(content.length(), HEAD));
        boolean bracketed = Strings.CS.startsWithAny(head, "(", "[");
        if (JSON_START.matcher(head).lookingAt()) {
            return JSON;
        }
        if (PROBLEM_LINE.matcher(head).find()) {
            return PCMAX;
        }
        if (Strings.CI.startsWith(head, "#NEXUS") || (bracketed && content.endsWith(";"))) {
            return NEWICK;
        }
        if (AttributeListReader.recognises(new InputText(text))) {
            return EDGES;
        }
        if (OR_LIBRARY_START.matcher(head).lookingAt()) {
            return BPP;
        }
        String extension = text.source().substring(text.source().lastIndexOf('.') + 1);
        return switch (extension.toLowerCase(Locale.ROOT)) {
            case "csv", "tsv" -> EDGES;
            case "json" -> JSON;
            case "nwk", "newick" -> NEWICK;
            case "bpp" -> BPP;
            case "vbp" -> VBP;
            default ->
                bracketed || (NAMED_TREE.matcher(head).lookingAt() && content.endsWith(";"))
                        ? NEWICK
                        : head.startsWith("{") ? JSON : EDGES;
        };
    }
}
