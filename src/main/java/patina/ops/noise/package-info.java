/** Generators of random detail. */
@NullMarked
package patina.ops.noise;

import org.jspecify.annotations.NullMarked;
