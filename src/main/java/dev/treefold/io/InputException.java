package dev.treefold.io;

/** Input that cannot be read. The message, always one line, names the file, the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a fault of the input as a whole. */
    public InputException(String source, String cause) {
        super(Printable.line(source + ": " + cause));
    }

    /** Reports a fault at a place such as {@code line 4} or {@code root.children[1].rhs}. */
    public InputException(String source, String place, String cause) {
        this(source, place + ": " + cause);
    }
}
