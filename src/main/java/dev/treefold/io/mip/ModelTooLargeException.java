package dev.treefold.io.mip;

/** A model is past a limit on its size. The message is the cause alone, for {@link dev.treefold.io.Export} to add the remedy. */
public final class ModelTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ModelTooLargeException(String cause) {
        super(cause, null, false, false);
    }
}
