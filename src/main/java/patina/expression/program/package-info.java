/** Arithmetic on single numbers, simplified as it is written down and then run on rows of pixels. */
@NullMarked
package patina.expression.program;

import org.jspecify.annotations.NullMarked;
