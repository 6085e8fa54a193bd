/** Generators of random detail. */
@NullMarked
package patina.nodes.noise;

import org.jspecify.annotations.NullMarked;
