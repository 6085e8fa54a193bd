package patina.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patina.expression.Token.TokenType;

/** Splits any text into tokens. It never fails, so that an editor can work on unfinished text. */
final class Lexer {
    /** Marks and joiners are part of words in many scripts. */
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_\\u200c\\u200d]*");

    /** One group for each {@link TokenType}, named after it. */
    private static final Pattern TOKEN = Pattern.compile("(?<COMMENT>//[^\\r\\n]*)"
            + "|(?<NUMBER>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
            + "|(?<COLOR>#\\w*)"
            + "|(?<NAME>" + NAME.pattern() + ")"
            + "|(?<SYMBOL>[<>=!]=|&&|\\|\\||[^\\s\\p{Z}])");

    /** A plan asks for the same texts again for each variant of a stamp, and after each edit. */
    private static final Map<String, List<Token>> CODE = Collections.synchronizedMap(new WeakHashMap<>());

    private Lexer() {}

    /** The tokens but for comments. The last is always {@link TokenType#END}. */
    static List<Token> code(String text) {
        return CODE.computeIfAbsent(
                text,
                key -> tokens(key).stream()
                        .filter(token -> token.type() != TokenType.COMMENT)
                        .toList());
    }

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        while (matcher.find()) {
            for (TokenType type : TokenType.values()) {
                if (matcher.start(type.name()) >= 0) {
                    tokens.add(new Token(type, matcher.group(), matcher.start()));
                    break;
                }
            }
        }
        tokens.add(new Token(TokenType.END, "", text.length()));
        return tokens;
    }
}
