package patina.expression;

/** A word or symbol of a text, and where it starts. */
record Token(TokenType type, String text, int start) {
    enum TokenType {
        NUMBER,
        COLOR,
        NAME,
        /** An operator, punctuation, or any character that the language has no use for. */
        SYMBOL,
        COMMENT,
        END
    }

    int end() {
        return start + text.length();
    }

    boolean is(String symbol) {
        return type == TokenType.SYMBOL && text.equals(symbol);
    }
}
