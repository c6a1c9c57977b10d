package dev.treefold.io.networkx;

import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Reads what {@code write_edgelist} writes by default: two ends and a Python dictionary, {@code a b {'weight': 4}}. */
public final class AttributeListReader {
    private static final int HEAD = 1 << 20;
    private static final Pattern DICTIONARY = Pattern.compile("([ \t,;|])\\{(?=['\"}])");
    private static final Pattern TUPLES = Pattern.compile("(\\([^()]*+\\))\\W(\\([^()]*+\\))");

    /** The repr of a number that is not built in, such as np.float64(4.0) or Decimal('4'). */
    private static final Pattern WRAPPED = Pattern.compile("[\\w.]++\\(([^(),]++)\\)");

    private AttributeListReader() {}

    /** Returns whether the first edge ends in a dictionary. */
    public static boolean recognises(InputText text) {
        return StringUtils.left(text.content(), HEAD)
                .lines()
                .map(String::strip)
                .filter(AttributeListReader::isEdge)
                .findFirst()
                .filter(line -> line.endsWith("}")
                        && !Strings.CS.startsWithAny(line, "{", "[")
                        && DICTIONARY.matcher(line).find())
                .isPresent();
    }

    private static boolean isEdge(String line) {
        return !line.isEmpty() && (!line.startsWith("#") || (line.endsWith("}") && !line.startsWith("# ")));
    }

    /** Takes the user's names for the two ends and the weight, or none. */
    public static ParsedTree read(InputText text, List<String> columns) {
        ParsedEdges edges = new ParsedEdges(text, line -> "line " + line);
        EdgeAttributes weights = new EdgeAttributes(text, columns);
        Iterator<String> lines = text.content().lines().map(String::strip).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            int at = number;
            if (!isEdge(line)) {
                continue;
            }
            if (line.startsWith("#")) {
                throw text.errorOnLine(
                        at,
                        "this could be a comment or an edge; put a blank after a comment's '#', or write node-link JSON");
            }
            Matcher start = DICTIONARY.matcher(line);
            Optional<Map<String, String>> attributes =
                    start.find() ? dictionary(line.substring(start.end())) : Optional.empty();
            if (attributes.isEmpty()) {
                throw text.errorOnLine(at, "the line does not end in a whole dictionary, such as {'weight': 4}");
            }
            List<String> ends = ends(line.substring(0, start.start()).strip(), start.group(1));
            if (ends.size() != 2) {
                throw text.errorOnLine(
                        at,
                        "there must be two ends before the dictionary; for names with blanks, give write_edgelist delimiter='\\t'");
            }
            BigDecimal weight = weights.weight(attributes.get(), () -> "line " + at);
            edges.add(edges.vertex(ends.get(0)), edges.vertex(ends.get(1)), weight, at);
        }
        return new ParsedTree(edges, Optional.empty(), Optional.empty());
    }

    /** The ends are parted as the dictionary is. A grid's vertices are tuples, which have blanks of their own. */
    private static List<String> ends(String both, String delimiter) {
        Matcher tuples = TUPLES.matcher(both);
        if (tuples.matches()) {
            return List.of(tuples.group(1), tuples.group(2));
        }
        boolean padded = delimiter.equals(" ") && StringUtils.containsAny(StringUtils.right(both, 1), ",;|");
        return Stream.of(StringUtils.split(both, padded ? StringUtils.right(both, 1) : delimiter))
                .map(String::strip)
                .toList();
    }

    /** Splits the text after a dictionary's opening brace at the colons and commas outside quotes and brackets. */
    private static Optional<Map<String, String>> dictionary(String rest) {
        Map<String, String> entries = new LinkedHashMap<>();
        String key = null;
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < rest.length(); i++) {
            char c = rest.charAt(i);
            if (quote != 0) {
                i += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (depth > 0 || "([{".indexOf(c) >= 0) {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            } else if (c == ':' && key == null) {
                key = plain(rest.substring(start, i));
                start = i + 1;
            } else if (c == ',' || c == '}') {
                String value = plain(rest.substring(start, i));
                if (key == null ? !value.isEmpty() : entries.put(key, value) != null) {
                    return Optional.empty();
                }
                if (c == '}') {
                    return i == rest.length() - 1 ? Optional.of(entries) : Optional.empty();
                }
                key = null;
                start = i + 1;
            }
        }
        return Optional.empty();
    }

    private static String plain(String repr) {
        Matcher wrapped = WRAPPED.matcher(repr.strip());
        return StringUtils.strip(wrapped.matches() ? wrapped.group(1) : repr.strip(), "'\"");
    }
}
