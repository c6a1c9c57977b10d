package dev.treefold.lemma.bruteforce;

import dev.treefold.configuration.Configuration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The checkers' own test of isomorphism, which relies on no order of a configuration's locations. */
public final class Isomorphism {
    private Isomorphism() {}

    /** Returns a configuration that is isomorphic to an earlier one. */
    public static Optional<Configuration> repeat(List<Configuration> configurations) {
        Set<String> seen = new HashSet<>();
        return configurations.stream().filter(c -> !seen.add(shape(c))).findFirst();
    }

    private static String shape(Configuration configuration) {
        List<List<String>> below = new ArrayList<>();
        while (below.size() < configuration.size()) {
            below.add(new ArrayList<>());
        }
        for (int k = configuration.size() - 1; ; k--) {
            Collections.sort(below.get(k));
            String shape = configuration.weight(k) + below.get(k).toString();
            if (k == Configuration.ROOT) {
                return shape;
            }
            below.get(configuration.parent(k)).add(shape);
        }
    }
}
