package dev.treefold.io.table;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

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
                "length cost distance len dist wt edgeweight edgelength branchlength gewicht lange laenge kosten"
                        + " entfernung poids longueur cout peso longitud distancia",
                "w time duration value");

        @SuppressWarnings("ImmutableEnumChecker") // Both the list and its sets are unmodifiable.
        private final List<Set<String>> ranks;

        Role(String... ranks) {
            this.ranks = Arrays.stream(ranks).map(Headings::words).toList();
        }
    }

    static final int UNKNOWN = Integer.MAX_VALUE;

    private static final int LONGEST = 80;
    private static final Pattern RATE = Pattern.compile("(?i)(cost|weight|time|[(\\[][^/]+) ?/ ?(km|m|mi|mile|ft)\\b");
    private static final Set<String> FILLERS = words("node vertex bus id name label point station end knoten");
    private static final Set<String> COUNTERS = words("id index idx no nr number row edge line unnamed fid objectid");

    /** A heading of these alone, such as "km" or "cable_m", is a weight. */
    private static final Set<String> MEASURES = words("km m metre meter mile ft feet minute second hour");

    private static final Set<String> OTHER_UNITS = words(
            "mm cm um nm kilometre kilometer mi yd yard in inch foot s sec ms min h hr day kg g t lb eur usd gbp chf");

    /** What may stand beside a vague word or a unit and leave it the weight. */
    private static final Set<String> QUALIFIERS = words(
            "edge line link arc branch segment section span cable pipe road route path leg trip travel drive driving walk walking transit processing");

    /** What makes "length" or "cost" part of something else, as in "cost_per_km" or "distance_from_root". */
    private static final Set<String> DISQUALIFIERS =
            words("per pro root cum cumulative limit id code type class name label");

    private static final Set<String> UNIT_HEADINGS = words("unit uom einheit unite unidad");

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
            return rankAsWeight(singular(heading));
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

    private static int rankAsWeight(List<String> tokens) {
        if (tokens.isEmpty()
                || tokens.stream().anyMatch(DISQUALIFIERS::contains)
                || UNIT_HEADINGS.contains(tokens.get(tokens.size() - 1))) {
            return UNKNOWN;
        }
        int rank = tokens.stream()
                .mapToInt(word -> rankOfWord(word, Role.WEIGHT))
                .min()
                .orElseThrow();
        if (rank <= 1) {
            // "cable length" is a length, but "unit weight" is no surer than a plain "length".
            return tokens.size() > 1 ? 1 : rank;
        }
        boolean plain = tokens.stream()
                .allMatch(word -> isUnit(word) || QUALIFIERS.contains(word) || rankOfWord(word, Role.WEIGHT) == 2);
        return plain && (rank == 2 || tokens.stream().anyMatch(MEASURES::contains)) ? 2 : UNKNOWN;
    }

    /**
     * Returns the heading that names the weight most surely. It warns of lesser rivals, and refuses a tie.
     */
    public static Optional<String> weightAmong(List<String> headings, InputText text, Supplier<String> place) {
        Optional<String> weight = only(headings, Role.WEIGHT, text, place);
        List<String> weights = headings.stream()
                .filter(cell -> rank(cell, Role.WEIGHT) != UNKNOWN)
                .toList();
        if (weights.size() > 1) {
            text.warn(
                    place.get(),
                    "of " + listed(weights) + ", the weight is taken from " + quote(weight.orElseThrow())
                            + "; --columns chooses another");
        }
        return weight;
    }

    /** Returns the heading that names the role most surely, and refuses a tie. */
    static Optional<String> only(List<String> headings, Role role, InputText text, Supplier<String> place) {
        List<String> rivals = EdgeColumns.candidates(headings, role).stream()
                .map(headings::get)
                .toList();
        if (rivals.size() > 1) {
            throw text.error(
                    place.get(),
                    "the columns " + listed(rivals) + " could each be '" + Wording.word(role)
                            + "'; choose with --columns FROM,TO,WEIGHT");
        }
        return rivals.stream().findFirst();
    }

    /** Explains why numbers under unknown headings are refused. It recommends none of them, as none may be a weight. */
    public static String hiddenWeight(List<String> numeric, String ends) {
        return "no column is headed as the weight, but " + listed(numeric) + (numeric.size() == 1 ? " holds" : " hold")
                + " numbers; if a column is the edge's own length or cost, put its heading for WEIGHT in --columns '"
                + ends
                + ",WEIGHT', and if not, add one. Only to count edges, weighing each 1, leave out ,WEIGHT";
    }

    static String listed(List<String> names) {
        return names.stream().map(Quoting::quote).collect(Collectors.joining(", "));
    }

    /** Returns whether the heading gives a unit to something that is not known as a weight, as "diameter_m" does. */
    static boolean measuresSomethingElse(String heading) {
        List<String> tokens = singular(heading);
        return rank(heading, Role.WEIGHT) == UNKNOWN
                && ((tokens.size() > 1 && isUnit(tokens.get(tokens.size() - 1)))
                        || isUnit(StringUtils.defaultString(StringUtils.substringBetween(heading, "(", ")"))));
    }

    static boolean isUnit(String word) {
        return Stream.of(word, Strings.CS.removeEnd(word, "s"))
                .anyMatch(unit -> MEASURES.contains(unit) || OTHER_UNITS.contains(unit));
    }

    /** Returns whether a column holds the units of a weight's column, as "unit" and "length_unit" do for "length". */
    static boolean isUnitOf(String heading, String weight) {
        List<String> tokens = singular(heading);
        return !heading.equals(weight)
                && tokens.stream().anyMatch(UNIT_HEADINGS::contains)
                && tokens.stream()
                        .allMatch(word -> UNIT_HEADINGS.contains(word)
                                || singular(weight).contains(word)
                                || List.of("of", "measure", "measurement").contains(word)
                                || rankOfWord(word, Role.WEIGHT) <= 1);
    }

    /** Returns the tokens without a plural's s, and with "per" for the stroke in "cost (EUR/km)". */
    private static List<String> singular(String heading) {
        boolean rate = heading.length() <= LONGEST && RATE.matcher(heading).find();
        return tokens(rate ? "per " + heading : heading).stream()
                .map(word -> word.length() > 3
                                && word.endsWith("s")
                                && rankOfWord(word, Role.WEIGHT) == UNKNOWN
                                && !word.endsWith("ss")
                        ? StringUtils.chop(word)
                        : word)
                .toList();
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

    /** Of several such headings, returns whether this one holds what the parent's column does: ids, or names. */
    static boolean isKeyFor(String heading, String parent) {
        List<String> said = tokens(parent).stream().filter(FILLERS::contains).toList();
        return said.isEmpty()
                ? !tokens(heading).contains("label")
                : tokens(heading).contains(said.get(said.size() - 1));
    }

    /** Returns whether the column just numbers the rows, so that its numbers are surely no weights. */
    public static boolean isCounter(String heading) {
        List<String> tokens = tokens(heading).stream()
                .filter(word -> !StringUtils.isNumeric(word))
                .toList();
        return heading.equals("#")
                || (!tokens.isEmpty() && COUNTERS.contains(tokens.get(tokens.size() - 1)) && !tokens.contains("per"));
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
