package dev.treefold.lemma.bruteforce;

/** The reasons for which several statements about programs have nothing to say. */
public final class Hypotheses {
    public static final String OWN_BLOCKS =
            "a leaf has its own blocks, which is outside the scope of the paper's tree-fold programs";
    public static final String INEQUALITIES = "the program has inequalities; the statement is about its slack form";
    public static final String NOT_FEASIBLE = "the point is not feasible";
    public static final String UNBOUNDED = "the program is unbounded, so no step is best";
    public static final String NO_KERNEL = "the matrix has no kernel, so its Graver basis is empty";

    private Hypotheses() {}
}
