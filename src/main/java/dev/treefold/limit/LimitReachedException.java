package dev.treefold.limit;

/** A limit on time, work or size ended a computation. The message says which, in words fit to show a user. */
public final class LimitReachedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitReachedException(String message) {
        super(message, null, false, false);
    }
}
