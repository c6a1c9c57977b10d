package dev.treefold.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The words that people head an edge list's columns with. */
public final class Headings {
    /** What a column holds. Its words come in ranks, the most telling first. */
    enum Role {
        FROM(
                "parent from",
                "source src origin upstream ancestor von de desde",
                "u start begin tail first fbus fromnode"),
        TO(
                "child to",
                "target tgt dst dest destination downstream descendant nach vers hasta",
                "v end head second sink tbus tonode"),
        WEIGHT(
                "weight",
                "weights length cost distance len dist wt edgeweight edgelength branchlength gewicht lange laenge kosten"
                        + " entfernung poids longueur cout peso longitud distancia",
                "w time duration value km m metres meters miles ft feet minutes seconds hours");

        @SuppressWarnings("ImmutableEnumChecker") // Both the list and its sets are unmodifiable.
        private final List<Set<String>> ranks;

        Role(String... ranks) {
            this.ranks = Arrays.stream(ranks).map(Headings::words).toList();
        }
    }

    static final int UNKNOWN = Integer.MAX_VALUE;

    private static final int LONGEST = 80;
    private static final Set<String> FILLERS = words("node vertex bus id name label point station end knoten");
    private static final Set<String> COUNTERS = words("id index idx no nr number row edge line unnamed fid objectid");

    private Headings() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /** Returns a heading as it is compared with the one that the user names. */
    public static String plain(String heading) {
        return Normalizer.normalize(heading.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Returns how surely the heading names the role: 0 is surest, and {@link #UNKNOWN} is not at all. */
    static int rank(String heading, Role role) {
        List<String> tokens = tokens(heading);
        if (role == Role.WEIGHT) {
            // "cable length" is a length, but "unit weight" is no surer than a plain "length".
            int rank = tokens.stream()
                    .mapToInt(word -> rankOfWord(word, role))
                    .min()
                    .orElse(UNKNOWN);
            return tokens.size() > 1 && rank != UNKNOWN ? Math.max(1, rank) : rank;
        }
        List<String> telling = tokens.size() == 1
                ? tokens
                : tokens.stream().filter(word -> !FILLERS.contains(word)).toList();
        if (telling.size() != 1) {
            return role == Role.TO && telling.isEmpty() && tokens.contains("end") ? 2 : UNKNOWN;
        }
        Set<String> ordinals = role == Role.FROM ? Set.of("1", "a") : Set.of("2", "b");
        return tokens.size() > 1 && ordinals.contains(telling.get(0)) ? 2 : rankOfWord(telling.get(0), role);
    }

    private static int rankOfWord(String word, Role role) {
        return IntStream.range(0, role.ranks.size())
                .filter(rank -> role.ranks.get(rank).contains(word))
                .findFirst()
                .orElse(UNKNOWN);
    }

    static boolean isParent(String heading) {
        return tokens(heading).contains("parent");
    }

    /** Returns whether the heading is like "id" or "node", which beside a "parent" means the child. */
    static boolean isVertex(String heading) {
        List<String> tokens = tokens(heading);
        return !tokens.isEmpty() && FILLERS.containsAll(tokens);
    }

    /** Returns whether the column just numbers the rows, so that its numbers are surely no weights. */
    static boolean isCounter(String heading) {
        return heading.equals("#") || tokens(heading).stream().anyMatch(COUNTERS::contains);
    }

    /** Splits "fromNode_1 (km)" into from, node and 1: lower case, without accents and without what is in brackets. */
    private static List<String> tokens(String heading) {
        if (heading.length() > LONGEST) {
            return List.of();
        }
        StringBuilder words = new StringBuilder();
        boolean bracketed = false;
        char before = ' ';
        for (char c : Normalizer.normalize(heading, Normalizer.Form.NFKD).toCharArray()) {
            bracketed = c == '(' || c == '[' || (bracketed && c != ')' && c != ']');
            if (bracketed || Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            if ((Character.isLowerCase(before) && Character.isUpperCase(c))
                    || (Character.isLetter(before) && Character.isDigit(c))) {
                words.append(' ');
            }
            words.append(Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : ' ');
            before = c;
        }
        return List.of(StringUtils.split(words.toString()));
    }
}
