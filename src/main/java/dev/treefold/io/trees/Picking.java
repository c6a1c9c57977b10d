package dev.treefold.io.trees;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;

/** Picks one of the trees or problems in a file. */
public final class Picking {
    private static final int MOST_LISTED = 4;

    private Picking() {}

    /** Returns the place of the one picked, from 0. A name may be empty, and a name comes before a number. */
    public static int index(InputText text, List<String> names, Optional<String> pick, String noun) {
        if (pick.isEmpty() && names.size() == 1) {
            return 0;
        }
        String wanted = pick.orElse("");
        if (!wanted.isEmpty() && Collections.frequency(names, wanted) == 1) {
            return names.indexOf(wanted);
        }
        int number = NumberUtils.toInt(wanted, 0);
        if (number >= 1 && number <= names.size()) {
            return number - 1;
        }
        String listed = names.stream()
                .filter(name -> !name.isEmpty())
                .limit(MOST_LISTED)
                .map(Quoting::quote)
                .collect(Collectors.joining(", "));
        throw new InputException(
                text.source(),
                pick.map(given -> quote(given) + " names no single " + noun + ": ")
                                .orElse("")
                        + "the file holds " + Wording.count(names.size(), noun, noun + "s")
                        + "; choose one with --pick 1" + (names.size() > 1 ? " to " + names.size() : "")
                        + (listed.isEmpty()
                                ? ""
                                : ", or by its name: " + listed + (names.size() > MOST_LISTED ? ", ..." : "")));
    }
}
