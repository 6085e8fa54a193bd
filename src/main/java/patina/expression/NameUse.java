package patina.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import patina.expression.Token.TokenType;

/**
 * A name that stands for a value, found from tokens alone so that the text need not parse.
 *
 * @param local whether it defines or uses a named result
 */
record NameUse(Token token, boolean local) {
    /** In the order of the text. Functions and channels are left out. */
    static List<NameUse> in(List<Token> code) {
        List<NameUse> uses = new ArrayList<>();
        Set<String> defined = new HashSet<>();
        int statement = 0;
        for (int i = 0; i < code.size(); i++) {
            Token token = code.get(i);
            if (token.is(";")) {
                if (defines(code, statement)) {
                    defined.add(code.get(statement).text());
                }
                statement = i + 1;
            } else if (token.type() == TokenType.NAME
                    && !code.get(i + 1).is("(")
                    && (i == 0 || !code.get(i - 1).is("."))) {
                uses.add(new NameUse(token, (i == statement && defines(code, i)) || defined.contains(token.text())));
            }
        }
        return uses;
    }

    /** The results whose definitions have ended by a position. */
    static Set<String> resultsNamedBefore(List<Token> code, int position) {
        Set<String> defined = new LinkedHashSet<>();
        int statement = 0;
        for (int i = 0; i < code.size() && code.get(i).end() <= position; i++) {
            if (code.get(i).is(";")) {
                if (defines(code, statement)) {
                    defined.add(code.get(statement).text());
                }
                statement = i + 1;
            }
        }
        return defined;
    }

    private static boolean defines(List<Token> code, int index) {
        return code.get(index).type() == TokenType.NAME && code.get(index + 1).is("=");
    }

    boolean isVariable(Dialect dialect) {
        return !local && !dialect.builtInNames().contains(token.text());
    }
}
