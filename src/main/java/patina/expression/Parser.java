package patina.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import patina.expression.SyntaxTerm.TermType;
import patina.expression.Token.TokenType;

/** Reads a text into terms. Only nesting, which is limited, recurses: every chain of operators is read by a loop. */
final class Parser {
    /** The operators that group to the left, loosest first. */
    private static final List<Set<String>> PRECEDENCE = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    /** An operator that groups to the right and waits for its last operand. */
    private record PendingOperator(Token token, List<Integer> operands) {}

    private final List<Token> tokens;
    private final List<SyntaxTerm> terms = new ArrayList<>();
    private final Map<String, Integer> namedResults = new HashMap<>();
    private int position;
    private int depth;

    private Parser(String text) {
        tokens = Lexer.code(text);
    }

    /** The last term is the result. */
    static List<SyntaxTerm> parse(String text) throws ExpressionException {
        if (text.length() > Expression.MAX_LENGTH) {
            throw new ExpressionException(
                    "the text is longer than " + Expression.MAX_LENGTH + " characters",
                    Expression.MAX_LENGTH,
                    text.length());
        }
        return new Parser(text).statements();
    }

    private List<SyntaxTerm> statements() throws ExpressionException {
        while (peek().type() == TokenType.NAME && tokens.get(position + 1).is("=")) {
            String name = next().text();
            next();
            namedResults.put(name, conditional());
            if (peek().type() != TokenType.END) {
                expect(";", "an operator or \";\"");
            }
            if (peek().type() == TokenType.END) {
                throw new ExpressionException(
                        "the result is missing: end with a value, as in \"; " + name + "\"", peek());
            }
        }
        conditional();
        boolean closed = accept(";");
        if (peek().type() != TokenType.END) {
            throw unexpected(closed ? "nothing after the result" : "an operator");
        }
        return List.copyOf(terms);
    }

    private int conditional() throws ExpressionException {
        Deque<PendingOperator> pending = new ArrayDeque<>();
        int last = binary(0);
        while (peek().is("?")) {
            Token question = next();
            int chosen = nested(question);
            expect(":", "\":\"");
            pending.push(new PendingOperator(question, List.of(last, chosen)));
            last = binary(0);
        }
        return complete(pending, last);
    }

    private int nested(Token opening) throws ExpressionException {
        if (++depth > Expression.MAX_DEPTH) {
            throw new ExpressionException("this is nested more than " + Expression.MAX_DEPTH + " levels deep", opening);
        }
        int term = conditional();
        depth--;
        return term;
    }

    private int binary(int level) throws ExpressionException {
        if (level == PRECEDENCE.size()) {
            return signsAndPowers();
        }
        int left = binary(level + 1);
        while (PRECEDENCE.get(level).contains(peek().text())) {
            Token operator = next();
            int right = binary(level + 1);
            left = add(TermType.OPERATOR, operator, List.of(left, right), startOf(left));
        }
        return left;
    }

    /** Both group to the right: {@code -2^-3^2} is {@code -(2^(-(3^2)))}. */
    private int signsAndPowers() throws ExpressionException {
        Deque<PendingOperator> pending = new ArrayDeque<>();
        while (true) {
            while (peek().is("-") || peek().is("!")) {
                pending.push(new PendingOperator(next(), List.of()));
            }
            int last = channels(primary());
            if (!peek().is("^")) {
                return complete(pending, last);
            }
            pending.push(new PendingOperator(next(), List.of(last)));
        }
    }

    private int complete(Deque<PendingOperator> pending, int last) {
        int result = last;
        for (PendingOperator operator : pending) {
            List<Integer> operands = new ArrayList<>(operator.operands());
            operands.add(result);
            int start = Math.min(operator.token().start(), startOf(operands.get(0)));
            result = add(TermType.OPERATOR, operator.token(), operands, start);
        }
        return result;
    }

    private int channels(int color) throws ExpressionException {
        int result = color;
        while (accept(".")) {
            if (!Dialect.CHANNELS.contains(peek().text())) {
                throw unexpected("r, g, b or a after the dot");
            }
            result = add(TermType.CHANNEL, next(), List.of(result), startOf(result));
        }
        return result;
    }

    private int primary() throws ExpressionException {
        Token token = peek();
        if (accept("(")) {
            int inner = nested(token);
            expect(")", "an operator or \")\"");
            return add(TermType.ALIAS, token, List.of(inner), token.start());
        }
        return switch (token.type()) {
            case NUMBER -> add(TermType.NUMBER, next(), List.of(), token.start());
            case COLOR -> color(next());
            case NAME -> name(next());
            default -> throw unexpected("a value");
        };
    }

    private int color(Token token) throws ExpressionException {
        if (!token.text().matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
            throw new ExpressionException("a colour is written #rrggbb or #rrggbbaa", token);
        }
        return add(TermType.COLOR, token, List.of(), token.start());
    }

    private int name(Token name) throws ExpressionException {
        Integer definition = namedResults.get(name.text());
        if (!accept("(")) {
            return definition == null
                    ? add(TermType.NAME, name, List.of(), name.start())
                    : add(TermType.ALIAS, name, List.of(definition), name.start());
        }
        if (definition != null && Builtin.named(name.text()).isEmpty()) {
            throw new ExpressionException(
                    "\"" + name.text() + "\" is a named result here, so it takes no arguments", name);
        }
        List<Integer> arguments = new ArrayList<>();
        if (!accept(")")) {
            do {
                arguments.add(nested(name));
            } while (accept(","));
            expect(")", "an operator, \",\" or \")\"");
        }
        return add(TermType.CALL, name, arguments, name.start());
    }

    /** Adds a term that ends with the token last read. */
    private int add(TermType type, Token token, List<Integer> operands, int start) {
        terms.add(new SyntaxTerm(
                type,
                token,
                List.copyOf(operands),
                start,
                tokens.get(position - 1).end()));
        return terms.size() - 1;
    }

    private int startOf(int term) {
        return terms.get(term).start();
    }

    private Token peek() {
        return tokens.get(position);
    }

    private Token next() {
        return tokens.get(position++);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            position++;
        }
        return found;
    }

    private void expect(String symbol, String wanted) throws ExpressionException {
        if (!accept(symbol)) {
            throw unexpected(wanted);
        }
    }

    private ExpressionException unexpected(String wanted) {
        String found = peek().type() == TokenType.END ? "the text ends" : "found \"" + peek().text() + "\"";
        String hint = peek().is("=") ? "; to compare, write \"==\"" : "";
        return new ExpressionException("expected " + wanted + ", but " + found + hint, peek());
    }
}
