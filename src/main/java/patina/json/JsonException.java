package patina.json;

/** Text that is not JSON. The message gives the cause, and the line and column where there is one. */
public final class JsonException extends RuntimeException {
    public JsonException(String message) {
        super(message);
    }
}
