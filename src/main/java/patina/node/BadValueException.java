package patina.node;

/** A value does not fit its parameter. The message says what would. */
public final class BadValueException extends RuntimeException {
    public BadValueException(String message) {
        super(message);
    }
}
