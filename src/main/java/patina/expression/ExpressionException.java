package patina.expression;

/** A mistake in a text, and the stretch of it to mark. The stretch is empty where something is missing at the end. */
public final class ExpressionException extends Exception {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;

    ExpressionException(String message, int start, int end) {
        super(message);
        this.start = start;
        this.end = end;
    }

    ExpressionException(String message, Token token) {
        this(message, token.start(), token.end());
    }

    ExpressionException(String message, SyntaxTerm term) {
        this(message, term.start(), term.end());
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Such as "column 5", or "line 2, column 5" if the text has several lines. Both count from 1. */
    public String placeIn(String text) {
        String column = "column " + (text.codePointCount(text.lastIndexOf('\n', start - 1) + 1, start) + 1);
        long line = text.chars().limit(start).filter(c -> c == '\n').count() + 1;
        return text.contains("\n") ? "line " + line + ", " + column : column;
    }
}
