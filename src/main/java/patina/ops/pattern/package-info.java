/** Generators of regular shapes and patterns. */
@NullMarked
package patina.ops.pattern;

import org.jspecify.annotations.NullMarked;
