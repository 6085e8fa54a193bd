/** Colour adjustments and compositing. */
@NullMarked
package patina.algorithm.color;

import org.jspecify.annotations.NullMarked;
