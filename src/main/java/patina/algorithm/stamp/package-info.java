/** Draws many small pictures, called stamps, onto a tile. */
@NullMarked
package patina.algorithm.stamp;

import org.jspecify.annotations.NullMarked;
