package dev.treefold.cli;

/** The exit codes of every command. */
final class Exit {
    static final int OK = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;

    /** A fault in Treefold itself. It has its own code so that no script takes it for a verdict. */
    static final int INTERNAL_ERROR = 70;

    private Exit() {}
}
