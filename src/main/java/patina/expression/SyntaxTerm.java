package patina.expression;

import java.util.List;

/**
 * One node of a syntax tree. The tree is stored as a list in which operands come before their users, so that it is
 * walked with a loop and a long chain cannot overflow the stack.
 *
 * @param token the literal, name or operator
 * @param operands indices of earlier terms
 * @param start where the whole term begins in the text, operands included
 */
record SyntaxTerm(TermType type, Token token, List<Integer> operands, int start, int end) {
    enum TermType {
        NUMBER,
        COLOR,
        /** A variable or a built-in value. */
        NAME,
        /** Stands for its one operand: parentheses, or the use of a named result. */
        ALIAS,
        OPERATOR,
        CALL,
        /** Such as {@code .r}. */
        CHANNEL
    }
}
