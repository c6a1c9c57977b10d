package dev.treefold.cli.flags;

import dev.treefold.audit.Statement;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the statements that a user names, by their ids or by the paper's numbers. */
public final class StatementNames {
    private static final Pattern KIND = Pattern.compile("(?i)lemma|theorem|observation|section|appendix");

    private StatementNames() {}

    /**
     * Returns the statements of each name. A section of the paper has several. A number that the shell has split from its
     * word, as in {@code Lemma 1} without quotes, is joined to it again.
     *
     * @throws IllegalArgumentException if a name has none
     */
    public static Map<String, List<Statement<?>>> select(List<String> words, List<Statement<?>> known) {
        Map<String, List<Statement<?>>> selected = new LinkedHashMap<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            String name = KIND.matcher(word).matches() && rest.hasNext() ? word + " " + rest.next() : word;
            List<Statement<?>> named = known.stream()
                    .filter(statement -> Stream.concat(Stream.of(statement.id()), statement.paperNumber().stream())
                            .anyMatch(own -> key(own).equals(key(name))))
                    .toList();
            if (named.isEmpty()) {
                throw new IllegalArgumentException("there is no statement '" + name + "'; the paper's numbers are "
                        + known.stream()
                                .flatMap(statement -> statement.paperNumber().stream())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", "))
                        + ", and the ids are "
                        + known.stream().map(Statement::id).collect(Collectors.joining(", ")));
            }
            selected.put(name, named);
        }
        return selected;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]|section|appendix", "");
    }
}
