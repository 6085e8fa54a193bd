/** Draws outlines, lines and steps with anti-aliased edges. */
@NullMarked
package patina.algorithm.raster;

import org.jspecify.annotations.NullMarked;
