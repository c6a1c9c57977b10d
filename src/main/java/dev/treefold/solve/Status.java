package dev.treefold.solve;

/** What is known about a question. */
public enum Status {
    /** The cover is proved best. */
    OPTIMAL,
    /** The cover is valid. For a yes-or-no question this is the yes. */
    FEASIBLE,
    /** It is proved that the question admits no cover. */
    INFEASIBLE,
    /** A limit ended the run with neither a cover nor a proof that there is none. */
    UNKNOWN
}
