package dev.treefold.io;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** One edit of a text: at a place, so many characters give way to others. A place past the end wraps round. */
record Damage(int place, int cut, String insert) {
    /** One to four edits, which insert these pieces or nothing. */
    static Arbitrary<List<Damage>> of(List<String> pieces) {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 9999).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.frequencyOf(
                                Tuple.of(19, Arbitraries.of(0, 1, 2)),
                                Tuple.of(1, Arbitraries.integers().between(0, 60))),
                        Arbitraries.frequencyOf(Tuple.of(1, Arbitraries.just("")), Tuple.of(3, Arbitraries.of(pieces))))
                .as(Damage::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    static String apply(List<Damage> edits, String sound) {
        StringBuilder text = new StringBuilder(sound);
        for (Damage edit : edits) {
            int at = edit.place % (text.length() + 1);
            text.replace(at, at + edit.cut, edit.insert);
        }
        return text.toString();
    }
}
