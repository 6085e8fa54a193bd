/** Generators of regular shapes and patterns. */
@NullMarked
package patina.nodes.pattern;

import org.jspecify.annotations.NullMarked;
