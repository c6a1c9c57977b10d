package dev.treefold.search;

import dev.treefold.certificate.Certificate;
import dev.treefold.tree.Cover;

/** Where the search hands in what it finds. It calls from one thread at a time. */
public interface Findings {
    /** Takes a cover. One that the question does not admit is ignored. */
    void cover(Cover cover);

    /** Takes a certificate and checks it. */
    void certificate(Certificate certificate);

    /** Takes a bound that rests on a complete search alone: salesmen if the fewest are asked for, otherwise ticks. */
    void searched(long lowerBound);
}
