package patina.cli;

/** The command was typed wrongly, whatever the files hold. */
final class UsageException extends RuntimeException {
    UsageException(String message) {
        super(message);
    }
}
