package dev.treefold.solve;

/** What {@link Status#OPTIMAL} or {@link Status#INFEASIBLE} rests on. */
public enum Proof {
    /** The answer's certificate, which the checker has confirmed. */
    CERTIFICATE,
    /** A complete search with nothing to show for it. */
    SEARCH,
    /** The status claims nothing that needs a proof. */
    NONE
}
