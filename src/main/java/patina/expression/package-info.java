/**
 * The language of parameter expressions and per-pixel formulas. {@link patina.expression.Expression} parses a text,
 * then evaluates it for a parameter or compiles it for pixels. {@link patina.expression.ExpressionText} and
 * {@link patina.expression.Completion} serve an editor, and accept text that does not parse.
 *
 * <p>A text is given without the {@code =} that marks it in a file. Positions count its {@code char}s from 0, and an
 * end is exclusive. Variables are given by their declared names, and a text spells those with {@code _} for {@code -}.
 */
@NullMarked
package patina.expression;

import org.jspecify.annotations.NullMarked;
