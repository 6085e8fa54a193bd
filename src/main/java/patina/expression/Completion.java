package patina.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patina.expression.Token.TokenType;

/**
 * A name that may be typed at the caret.
 *
 * @param insertion what replaces the text from {@code start} to {@code end}
 * @param label what to show in a list: the name, with its parameters if it is a function
 */
public record Completion(String insertion, int start, int end, String label, String help) {
    private static final List<String> CHANNEL_HELP = List.of("Red.", "Green.", "Blue.", "Alpha.");

    /**
     * The names that begin as the word before the caret does, in any case: named results, variables, built-in values
     * and then functions. After a dot they are the channels. The text need not parse.
     */
    public static List<Completion> at(String text, int caret, Dialect dialect, Collection<String> variables) {
        Token word = new Token(TokenType.NAME, "", caret);
        for (Token token : Lexer.tokens(text)) {
            if (token.start() < caret && caret <= token.end() && token.type() != TokenType.SYMBOL) {
                if (token.type() != TokenType.NAME) {
                    return List.of();
                }
                word = token;
            }
        }
        String typed = text.substring(word.start(), caret);
        return candidates(text, word, dialect, variables).stream()
                .filter(each -> each.insertion().regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
    }

    private static List<Completion> candidates(String text, Token word, Dialect dialect, Collection<String> variables) {
        List<Token> code = Lexer.code(text);
        boolean afterDot = code.stream()
                .filter(token -> token.start() < word.start())
                .reduce((first, second) -> second)
                .filter(token -> token.is("."))
                .isPresent();
        Map<String, String> values = new LinkedHashMap<>();
        if (afterDot) {
            Dialect.CHANNELS.forEach(name -> values.put(name, CHANNEL_HELP.get(values.size())));
        } else {
            NameUse.resultsNamedBefore(code, word.start()).forEach(name -> values.put(name, "A result named above."));
            variables.stream()
                    .filter(name -> VariableNames.problem(name, dialect).isEmpty())
                    .forEach(name -> values.putIfAbsent(VariableNames.spelling(name), "A variable."));
            dialect.builtInNames().forEach(name -> values.putIfAbsent(name, helpFor(name)));
        }
        List<Completion> all = new ArrayList<>();
        values.forEach((name, help) -> all.add(new Completion(name, word.start(), word.end(), name, help)));
        if (!afterDot) {
            String opening = text.startsWith("(", word.end()) ? "" : "(";
            for (Builtin function : Builtin.values()) {
                all.add(new Completion(
                        function.id() + opening, word.start(), word.end(), function.signature(), function.help()));
            }
        }
        return all;
    }

    private static String helpFor(String builtIn) {
        return switch (builtIn) {
            case "pi" -> "Half a turn in radians, 3.14159.";
            case "x" -> "The pixel's centre, from 0 at the left to 1 at the right.";
            case "y" -> "The pixel's centre, from 0 at the top to 1 at the bottom.";
            default -> "The input " + builtIn + " at this pixel; " + builtIn + "(u, v) reads it elsewhere.";
        };
    }
}
