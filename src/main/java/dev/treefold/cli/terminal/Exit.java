package dev.treefold.cli.terminal;

/** The exit codes of every command. */
public final class Exit {
    public static final int OK = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int LIMIT = 3;

    /** A fault in Treefold itself. It has its own code so that no script takes it for a verdict. */
    public static final int INTERNAL_ERROR = 70;

    private Exit() {}
}
